// FR either pulses once a frame or changes its level once a frame. The frame rate is measured from its rises, so the
// simulator must be told which.
import type { Form } from '../form.js';
import type { Expr } from '../language/expression.js';
import type { Reads } from '../language/reads.js';
import { constantOf } from '../language/types.js';
import { substatements } from '../walk.js';

/** These can give the opposite of a bit, as in `M ^ last_line`, `1 - M` or `M + 1`. */
const INVERTING_OPERATORS = ['^', '+', '-', '==', '!='];

/** Whether a register's next value can be the opposite of its present one, in its lowest bit. */
function canInvert(next: Expr, register: string, flow: Reads): boolean {
  const isPresent = (expr: Expr): boolean => expr.op === 'name' && flow.reads([expr]).has(register);
  if (next.op === 'if') return [next.whenTrue, next.whenFalse].some((branch) => canInvert(branch, register, flow));
  if (next.op === 'not') return isPresent(next.operand);
  return next.op === 'binary' && INVERTING_OPERATORS.includes(next.operator) && [next.left, next.right].some(isPresent);
}

/**
 * The frames from one rise of FR to the next. It is 2 if all that FR reads of the scan is bits that the scan inverts.
 * Otherwise FR is made from a count of lines, and it is 1.
 */
export function framesPerMark({ wires, processes }: Form, flow: Reads): number {
  const mark = wires.find(({ name }) => name === 'FR')?.value;
  const reads = mark ? flow.reads([mark]) : new Set(['FR']);
  const takesLowestBit = mark?.op === 'bits' && mark.width === 1 && constantOf(mark.low) === 0;
  const transfers = [...substatements(processes.flatMap(({ scan, body }) => (scan ? body : [])))].flatMap(
    (statement) => (statement.op === 'transfer' && reads.has(statement.register.name) ? statement : []),
  );
  const inverted = new Set(
    transfers
      .filter(
        ({ register, value }) => (register.width === 1 || takesLowestBit) && canInvert(value, register.name, flow),
      )
      .map(({ register }) => register.name),
  );
  return transfers.length > 0 && transfers.every(({ register }) => inverted.has(register.name)) ? 2 : 1;
}
