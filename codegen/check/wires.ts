// What a chip works out from its state at every moment: wires, voltages, pin levels and the oscillator's rate.
import type { Wire } from '../declarations.js';
import type { Form } from '../form.js';
import type { Expr } from '../language/expression.js';
import { literal, REAL, unsigned } from '../language/types.js';
import { checkCondition, checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { commonType, needFit, needNumber, needUnsigned, needWhole } from './operands.js';
import { hasLevel } from './pins.js';
import { named, type Scope } from './scope.js';

/** A pin that the chip can drive reads as the chip's level then, and as the board's otherwise. */
function checkPinLevel(item: Item, scope: Scope): Expr {
  const drive = item.child('drive');
  const pin = scope.pins.get(item.name);
  const level = checkCondition((drive ?? item).need('level').scalar, scope);
  if (!drive || !pin) return level;
  const outside: Expr = { op: 'pin', pin: { ...pin, name: `${pin.name}_in` }, type: unsigned(1), at: item.at };
  const condition = checkCondition(drive.need('when').scalar, scope);
  return {
    op: 'if',
    condition,
    whenTrue: level,
    whenFalse: outside,
    type: commonType([level, outside], scope.problems),
    at: drive.at,
  };
}

function checkReport(item: Item, value: Expr): Wire['report'] {
  const heading = item.text('reported-as');
  if (heading === undefined) return undefined;
  const words = item.list('words').map(({ text }) => text);
  const { max } = needUnsigned(value, item.problems);
  if (max >= words.length) item.problems.fail(item.at, `${item.name} can be ${max}, but has ${words.length} words`);
  return { heading, words };
}

export function declareWires(spec: Item, scope: Scope): (() => Wire)[] {
  const declare = (item: Item, kind: Wire['kind'], check: () => Expr): (() => Wire) => {
    const wire = scope.lazily(item.name, item.at, (): Wire => {
      const value = check();
      return { ...item.cited, kind, value, report: checkReport(item, value) };
    });
    scope.declare(item.name, item.at, (at) => {
      const { type } = wire().value;
      return named(item.name, 'wire', kind === 'analog' ? REAL : type)(at);
    });
    return wire;
  };
  const value = (item: Item): Expr =>
    checkExpression((item.node.kind === 'text' ? item : item.need('is')).scalar, scope);
  const wholeValue = (item: Item): Expr => {
    const expr = value(item);
    needWhole(expr, scope.problems);
    return expr;
  };
  return [
    ...spec
      .items('pins')
      .filter(hasLevel)
      .map((item) =>
        declare(item, item.text('kind') === 'strap' ? 'wire' : 'output', () => checkPinLevel(item, scope)),
      ),
    ...spec.items('wires').map((item) => declare(item, 'wire', () => wholeValue(item))),
    ...spec.items('analog').map((item) => declare(item, 'analog', () => needNumber(value(item), scope.problems))),
  ];
}

export function checkDataOut(spec: Item, scope: Scope): Form['dataOut'] {
  const drive = spec
    .items('pins')
    .find((pin) => pin.text('role') === 'data')
    ?.child('drive');
  const never = literal(0, spec.at);
  if (!drive) return { when: never, level: never, defined: never };
  return {
    when: checkCondition(drive.need('when').scalar, scope),
    level: needFit(checkExpression(drive.need('level').scalar, scope), 8, 'the data bus', scope.problems),
    defined: checkCondition(drive.need('defined').scalar, scope),
  };
}

/** A chip without an oscillator has its scan clocked from a pin. */
export function checkOscillator(spec: Item, scope: Scope): Form['oscillator'] {
  const item = spec.child('oscillator');
  if (item) return { ...item.cited, hz: needNumber(checkExpression(item.need('hz').scalar, scope), scope.problems) };
  const onOscillator = spec.items('scan').some((process) => process.list('on').some(({ text }) => /\bOSC$/.test(text)));
  if (onOscillator) spec.need('oscillator');
  return { name: 'oscillator', at: spec.at, source: '', hz: literal(0, spec.at) };
}
