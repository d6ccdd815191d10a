import type { Field } from '../declarations.js';
import type { Expr } from '../language/expression.js';
import { literal, unsigned } from '../language/types.js';

/** A field's value, from the instruction's bytes. */
export function fieldFrom({ pieces, width: total }: Field, bytes: readonly Expr[]): Expr {
  const args = pieces.map(({ byte, low, width }): Expr => {
    const { at } = bytes[byte];
    return width === 8
      ? bytes[byte]
      : { op: 'bits', operand: bytes[byte], low: literal(low, at), width, type: unsigned(width), at };
  });
  return args.length === 1 ? args[0] : { op: 'call', name: 'cat', args, type: unsigned(total), at: args[0].at };
}
