import type { Body, Expr, NameRole } from './expression.js';

export function operandsOf(expr: Expr): readonly Expr[] {
  switch (expr.op) {
    case 'not':
    case 'negate':
      return [expr.operand];
    case 'binary':
      return [expr.left, expr.right];
    case 'if':
      return [expr.condition, expr.whenTrue, expr.whenFalse];
    case 'bits':
      return [expr.operand, expr.low];
    case 'table':
      return [expr.index];
    case 'ram':
      return [expr.page, expr.column];
    case 'call':
      return expr.args;
    case 'count':
      return [expr.condition];
    default:
      return [];
  }
}

/** An expression and all its parts. */
export function* subexpressions(expr: Expr): Generator<Expr> {
  yield expr;
  for (const operand of operandsOf(expr)) yield* subexpressions(operand);
}

export function partsOf(body: Body | undefined): Expr[] {
  return body ? [...body.lets.map(({ value }) => value), body.value] : [];
}

/** The names of one role that the expressions use themselves, without looking through wires. */
export function namesIn(exprs: readonly Expr[], role: NameRole): Set<string> {
  const parts = exprs.flatMap((expr) => [...subexpressions(expr)]);
  return new Set(parts.flatMap((part) => (part.op === 'name' && part.role === role ? part.name : [])));
}
