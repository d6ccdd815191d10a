import type { Expr, Type, WholeType } from '../form.js';
import type { BinaryOperator } from '../language/parser.js';
import type { Span } from '../problems.js';

export const REAL: Type = { kind: 'real' };

export function bitsFor(value: number): number {
  return Math.max(1, Math.ceil(Math.log2(Math.abs(value) + 1)));
}

export function whole(min: number, max: number, width = Math.max(bitsFor(min), bitsFor(max))): WholeType {
  return { kind: 'whole', min, max, width };
}

export function unsigned(width: number): WholeType {
  return whole(0, 2 ** width - 1, width);
}

export const BIT = unsigned(1);

/** The value of an expression, if it can have only one. */
export function constantOf({ type }: Expr): number | undefined {
  if (type.kind === 'whole') return type.min === type.max ? type.min : undefined;
  return type.kind === 'real' ? type.constant : undefined;
}

export function literal(value: number, at: Span): Expr {
  return { op: 'number', value, text: String(value), type: whole(value, value), at };
}

/** The type of a value that is any one of these numbers. */
export function unionOf(types: readonly Type[]): Type {
  if (!types.every((type) => type.kind === 'whole')) return REAL;
  const over = (pick: (type: WholeType) => number): number[] => types.map(pick);
  return whole(
    Math.min(...over(({ min }) => min)),
    Math.max(...over(({ max }) => max)),
    Math.max(...over(({ width }) => width)),
  );
}

/** The range of a whole-number operation. Bit operators get operands that are not negative, but for one of `&`. */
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
