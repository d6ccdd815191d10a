import type { Span } from '../diagnostics/source.js';
import type { Expr, Type, WholeType } from './expression.js';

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
  return types.reduce((a, b) => whole(Math.min(a.min, b.min), Math.max(a.max, b.max), Math.max(a.width, b.width)));
}
