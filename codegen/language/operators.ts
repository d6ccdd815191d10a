import type { BinaryOperator } from './parser.js';

/** What each operator computes. Whole numbers are exact, and truth is 0 or 1. */
export const BINARY: Readonly<Record<BinaryOperator, (a: number, b: number) => number>> = {
  or: (a, b) => a | b,
  and: (a, b) => a & b,
  '==': (a, b) => Number(a === b),
  '!=': (a, b) => Number(a !== b),
  '<': (a, b) => Number(a < b),
  '<=': (a, b) => Number(a <= b),
  '>': (a, b) => Number(a > b),
  '>=': (a, b) => Number(a >= b),
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '<<': (a, b) => a * 2 ** b,
  '>>': (a, b) => a >> b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

export const COMPARISONS: ReadonlySet<BinaryOperator> = new Set(['==', '!=', '<', '<=', '>', '>=']);

/** The names of the six drive levels, in the order of their codes. */
export const LEVELS: readonly string[] = ['V0', 'V1', 'V2', 'V3', 'V4', 'VSS'];
