import type { Rule } from '../declarations.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { Expr, Type } from '../language/expression.js';
import { REAL, unsigned } from '../language/types.js';
import { spanInside, type Text } from '../load/tree.js';
import { checkCondition, checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { needNumber } from './operands.js';
import { named, type Scope } from './scope.js';

/** What the simulator measures on the final picture. */
export const PICTURE_FACTS: Readonly<Record<string, readonly [type: Type, help: string]>> = {
  frame_hz: [REAL, 'The frame rate, or 0.'],
  data_shown: [unsigned(16), 'Bit n is set if some pixel shows SEG data n.'],
  undefined_pixels: [unsigned(21), 'How many pixels show RAM that was never written.'],
  scanned_pixels: [unsigned(21), 'How many pixels of the glass are scanned.'],
  glass_dc: [REAL, 'The largest DC voltage on a scanned pixel whose RAM was written.'],
  written_width: [unsigned(11), 'The width of what was written, if that is one full rectangle, or 0.'],
  written_height: [unsigned(11), 'The height of what was written, if that is one full rectangle, or 0.'],
  lightest: [REAL, 'The least share of full drive.'],
  darkest: [REAL, 'The greatest share of full drive.'],
  rows_without_glass: [unsigned(11), 'How many scanned rows are not on the glass.'],
  glass_rows_not_scanned: [unsigned(11), 'How many rows of the glass are not scanned.'],
  glass_first_seg: [unsigned(11), 'The lowest SEG pin on the glass.'],
  glass_last_seg: [unsigned(11), 'The highest SEG pin on the glass.'],
  written_first_seg: [unsigned(11), 'The lowest SEG pin that shows written RAM.'],
  written_last_seg: [unsigned(11), 'The highest SEG pin that shows written RAM.'],
  glass_v0: [REAL, 'The V0 that suits the glass at the bias in use, or 0.'],
  on_shade: [REAL, 'The shade of a pixel that is on.'],
  off_shade: [REAL, 'The shade of a pixel that is off.'],
};

/** Phrases that the simulator words itself. */
const PHRASES = [
  'instruction',
  'legal',
  'pending',
  'bytes',
  'unknown',
  'floating',
  'contrast',
  'undefined_pixels',
  'rows_without_glass',
  'glass_rows_not_scanned',
  'made_for',
];

/** Turns each `{expression}` into `{index}`, and adds the expression to `values`. */
function checkWording(text: Text, values: Expr[], scope: Scope): string {
  return text.text.replace(/\{([^{}]*)\}/g, (whole, inside: string, offset: number) => {
    const [start, end] = [offset + 1, offset + whole.length - 1];
    if (inside.startsWith('$')) {
      if (!PHRASES.includes(inside.slice(1))) {
        scope.problems.add(
          spanInside(text, start, end),
          `unknown phrase '${inside}'`,
          didYouMean(
            inside,
            PHRASES.map((name) => `$${name}`),
          ),
        );
      }
      return whole;
    }
    const format = /^(time|hex)\(.*\)$/.exec(inside)?.[1];
    values.push(needNumber(checkExpression(text, scope, start + (format?.length ?? 0), end), scope.problems));
    return `{${values.length - 1}${format ? `:${format}` : ''}}`;
  });
}

export function checkRule(item: Item, settings: readonly string[], outer: Scope): Rule {
  const when = item.child('when')?.scalar;
  if (item.child('at')) item.need('when');
  const moment = when ? (item.need('at').scalar.text as Rule['moment']) : 'report';
  const scope = outer.inner();
  if (moment === 'end') {
    for (const [name, [type]] of Object.entries(PICTURE_FACTS)) scope.declare(name, item.at, named(name, 'fact', type));
  }
  const values: Expr[] = [];
  const fix = item.child('fix')?.scalar;
  return {
    ...item.cited,
    severity: item.need('severity').scalar.text,
    assumedSeverity: item.text('assumed-severity'),
    moment,
    when: when && checkCondition(when, scope),
    message: checkWording(item.need('message').scalar, values, scope),
    fix: fix ? checkWording(fix, values, scope) : '',
    values,
    phrases: PHRASES.filter((name) => item.text('message')?.includes(`{$${name}}`)),
    assumes: item.items('assumes').map((entry) => ({
      name: item.oneOf(entry.key, settings, 'setting'),
      value: checkCondition(entry.scalar, scope),
    })),
  };
}
