import type { Setting, Table } from '../declarations.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { Binding, Type } from '../language/expression.js';
import { REAL, whole } from '../language/types.js';
import { checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { needConstant } from './operands.js';
import { named, type Scope } from './scope.js';

export function declareParams(spec: Item, scope: Scope): (() => Binding)[] {
  return spec.items('params').map((item) => {
    const param = scope.lazily(item.name, item.at, (): Binding => {
      const value = checkExpression(item.scalar, scope);
      needConstant(value, scope.problems);
      return { name: item.name, value };
    });
    scope.declare(item.name, item.at, (at) => named(item.name, 'param', param().value.type)(at));
    return param;
  });
}

export function declareTables(spec: Item, scope: Scope): (() => Table)[] {
  return spec.items('tables').map((item) => {
    const table = scope.lazily(item.name, item.at, (): Table => {
      item.need('values');
      const values = item.list('values').map((text) => checkExpression(text, scope));
      for (const value of values) needConstant(value, scope.problems);
      return { ...item.cited, values };
    });
    scope.declare(item.name, item.at, (at) => scope.problems.fail(at, `'${item.name}' is a table`));
    scope.tables.set(item.name, table);
    return table;
  });
}

function checkSetting(item: Item, names: readonly string[]): Setting {
  const choices = item.child('choices') && item.list('choices').map(({ text }) => text);
  const other = (key: string): string | undefined => {
    const word = item.child(key)?.scalar;
    return word && item.oneOf(word, names, 'setting');
  };
  const setting: Setting = {
    ...item.cited,
    doc: item.text('doc') ?? '',
    unit: item.text('unit'),
    default: choices ? item.need('default').scalar.text : item.number('default'),
    sameAs: other('same-as'),
    choices,
    whole: item.flag('whole') || undefined,
    hex: item.flag('hex') || undefined,
    min: item.flag('whole') ? Number(item.need('min').scalar.text) : item.number('min'),
    max: item.flag('whole') ? Number(item.need('max').scalar.text) : item.number('max'),
    needs: other('needs'),
  };
  const value = setting.default;
  const fits =
    typeof value === 'string'
      ? choices?.includes(value)
      : value === undefined || (value >= (setting.min ?? -Infinity) && value <= (setting.max ?? Infinity));
  if (!fits)
    item.problems.add(
      item.need('default').node.at,
      'the default is not a value that the setting can have',
      choices && didYouMean(String(value), choices),
    );
  return setting;
}

function typeOf({ choices, whole: isWhole, min = 0, max = 0, default: value }: Setting): Type {
  if (choices) return { kind: 'word', choices };
  if (!isWhole) return REAL;
  return value === undefined ? whole(Math.min(min, 0), Math.max(max, 0)) : whole(min, max);
}

/** The settings, and the straps that the user sets in the same way. */
export function declareSettings(spec: Item, scope: Scope): Setting[] {
  const items = spec.items('settings');
  const names = items.map(({ name }) => name);
  const straps = spec.items('pins').filter((pin) => pin.child('default'));
  const settings = [
    ...scope.problems.each(items, (item) => checkSetting(item, names)),
    ...straps.map(
      (pin): Setting => ({
        ...pin.cited,
        doc: pin.text('doc') ?? '',
        default: pin.number('default'),
        whole: true,
        min: 0,
        max: 1,
      }),
    ),
  ];
  for (const setting of settings)
    scope.declare(setting.name.replaceAll('-', '_'), setting.at, named(setting.name, 'setting', typeOf(setting)));
  return settings;
}
