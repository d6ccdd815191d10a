// Builds the expressions that the compiler adds itself. Each takes its source position from its first operand.
import type { Span } from '../diagnostics/source.js';
import type { Expr, NameRole } from './expression.js';
import type { BinaryOperator } from './parser.js';
import { BIT, literal, unsigned } from './types.js';

export function reference({ name, width }: { name: string; width: number }, role: NameRole, at: Span): Expr {
  return { op: 'name', name, role, type: unsigned(width), at };
}

export function hexNumber(value: number, at: Span): Expr {
  return { ...literal(value, at), op: 'number', value, text: `0x${value.toString(16).padStart(2, '0')}` };
}

/** A comparison, `and` or `or`. */
export function compared(left: Expr, operator: BinaryOperator, right: Expr | number): Expr {
  const { at } = left;
  return {
    op: 'binary',
    operator,
    operatorAt: at,
    left,
    right: typeof right === 'number' ? literal(right, at) : right,
    type: BIT,
    at,
  };
}

/** Joins the conditions with `and`. Returns undefined if there are none. */
export function allOf(conditions: readonly Expr[]): Expr | undefined {
  return conditions.length > 0 ? conditions.reduce((all, next) => compared(all, 'and', next)) : undefined;
}

export function masked(byte: Expr, mask: number): Expr {
  return mask === 0xff ? byte : { ...compared(byte, '&', hexNumber(mask, byte.at)), type: unsigned(8) };
}

/** The opposite of a condition, with no double negative. */
export function negated(condition: Expr): Expr {
  return condition.op === 'not'
    ? condition.operand
    : { op: 'not', operand: condition, type: condition.type, at: condition.at };
}

/** The test that an address is inside a RAM of this size. Undefined if it always is. */
export function isInsideRam(page: Expr, column: Expr, size: { pages: number; columns: number }): Expr | undefined {
  const bounds = (index: Expr, count: number): Expr[] => {
    const { min, max } = index.type.kind === 'whole' ? index.type : { min: -1, max: count };
    return [...(min < 0 ? [compared(index, '>=', 0)] : []), ...(max >= count ? [compared(index, '<', count)] : [])];
  };
  return allOf([...bounds(page, size.pages), ...bounds(column, size.columns)]);
}
