import type { WholeType } from '../language/expression.js';
import type { BinaryOperator } from '../language/parser.js';
import { bitsFor, unsigned, whole } from '../language/types.js';

/**
 * The range of a whole-number operation. The operands of bit operators are never negative, except that one operand of
 * `&` may be.
 */
export function rangeOf(operator: BinaryOperator, a: WholeType, b: WholeType): WholeType {
  const wider = Math.max(a.width, b.width);
  switch (operator) {
    case '+':
      return whole(a.min + b.min, a.max + b.max, wider);
    case '-':
      return whole(a.min - b.max, a.max - b.min, wider);
    case '*': {
      const corners = [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max];
      return whole(Math.min(...corners) + 0, Math.max(...corners) + 0);
    }
    case '%':
      return whole(0, Math.min(a.max, b.max - 1));
    case '<<':
      return whole(a.min * 2 ** b.min, a.max * 2 ** b.max);
    case '>>':
      return whole(Math.floor(a.min / 2 ** b.max), Math.floor(a.max / 2 ** b.min), Math.max(1, a.width - b.min));
    case '&':
      return whole(0, Math.min(...[a, b].filter(({ min }) => min >= 0).map(({ max }) => max)));
    default:
      return unsigned(bitsFor(Math.max(a.max, b.max)));
  }
}

/** The result of a comparison, if the ranges alone settle it. */
export function decide(operator: BinaryOperator, a: WholeType, b: WholeType): number | undefined {
  if (operator === '>' || operator === '>=') return decide(operator === '>' ? '<' : '<=', b, a);
  if (operator === '<') return a.max < b.min ? 1 : a.min >= b.max ? 0 : undefined;
  if (operator === '<=') return a.max <= b.min ? 1 : a.min > b.max ? 0 : undefined;
  return a.max < b.min || b.max < a.min ? Number(operator === '!=') : undefined;
}
