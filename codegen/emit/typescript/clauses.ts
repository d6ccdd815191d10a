// Splits an invariant into the clauses that a failure can name, and chooses the values to show with each.
import type { Invariant } from '../../declarations.js';
import { textOf } from '../../diagnostics/source.js';
import { type Binding, type Expr, PICTURE_FUNCTIONS } from '../../language/expression.js';
import { constantOf } from '../../language/types.js';
import { letsFor, operandsOf, subexpressions } from '../../language/walk.js';

interface Clause {
  readonly value: Expr;
  /** As the spec has it. */
  readonly text: string;
}

export interface ShownValue extends Clause {
  readonly isByte: boolean;
}

/** An expression's source on one line. Its span may leave out a bracket at either end. */
function sourceOf({ at }: Expr): string {
  const text = textOf(at).replace(/\s+/g, ' ');
  let [depth, unopened] = [0, 0];
  for (const letter of text) {
    depth += Number(letter === '(') - Number(letter === ')');
    unopened = Math.max(unopened, -depth);
  }
  return '('.repeat(unopened) + text + ')'.repeat(depth + unopened);
}

function conjunctsOf(expr: Expr): Expr[] {
  return expr.op === 'binary' && expr.operator === 'and' ? [expr.left, expr.right].flatMap(conjunctsOf) : [expr];
}

/** The parts between the `and`s, but for those that are always true. */
export function clausesOf({ holds }: Invariant): Clause[] {
  return holds
    .flatMap((claim) => {
      const parts = conjunctsOf(claim.value);
      return parts.length > 1 ? parts.map((value) => ({ value, text: sourceOf(value) })) : claim;
    })
    .filter(({ value }) => constantOf(value) !== 1);
}

const isPast = (expr: Expr): expr is Extract<Expr, { op: 'call' }> & { name: 'past' } =>
  expr.op === 'call' && expr.name === 'past';

function isByte(expr: Expr): boolean {
  if (isPast(expr)) return isByte(expr.args[0]);
  return (
    expr.op === 'ram' || (expr.op === 'name' && expr.name === 'byte') || (expr.op === 'pin' && expr.pin.width === 8)
  );
}

/** The values that an expression can pass on as they are. */
function outcomesOf(expr: Expr): Expr[] {
  return expr.op === 'if' ? [expr.whenTrue, expr.whenFalse].flatMap(outcomesOf) : [expr];
}

/** What an expression reads from the chip and the board. */
function readingsOf(expr: Expr): Expr[] {
  // The parts of these belong to another time, or to a loop.
  if (isPast(expr) || expr.op === 'count') return [expr];
  const isReading =
    ['name', 'pin', 'unknown', 'given', 'ram'].includes(expr.op) ||
    (expr.op === 'call' && ['written', 'SEG', 'COM', ...PICTURE_FUNCTIONS].includes(expr.name));
  return [...(isReading ? [expr] : []), ...operandsOf(expr).flatMap(readingsOf)];
}

/** What a clause reads, itself and through `let` names. A value counts as a byte where it is compared with one. */
export function valuesOf({ value }: Clause, lets: readonly Binding[]): ShownValue[] {
  const exprs = [
    value,
    ...letsFor([value], lets)
      .map((binding) => binding.value)
      .reverse(),
  ];
  const besideBytes = [...subexpressions(value)].flatMap((part) => {
    const sides =
      part.op === 'binary' && ['==', '!='].includes(part.operator) ? [part.left, part.right].flatMap(outcomesOf) : [];
    return sides.some(isByte) ? sides : [];
  });
  const shown = exprs.flatMap(readingsOf).map((reading) => ({
    value: reading,
    text: isPast(reading)
      ? `past(${sourceOf(reading.args[0])})`
      : reading.op === 'name'
        ? reading.name
        : sourceOf(reading),
    isByte: isByte(reading) || (besideBytes.includes(reading) && reading.type.kind === 'whole'),
  }));
  return shown.filter(({ text }, index) => shown.findIndex((other) => other.text === text) === index);
}
