import type { Body, Expr, Statement } from './form.js';

function operandsOf(expr: Expr): readonly Expr[] {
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

/** Statements and those in their branches, without entering actions. */
export function* substatements(body: readonly Statement[]): Generator<Statement> {
  for (const statement of body) {
    yield statement;
    if (statement.op === 'if') yield* substatements([...statement.whenTrue, ...statement.whenFalse]);
  }
}

/** The expressions that one statement works out itself. */
export function expressionsOf(statement: Statement): readonly Expr[] {
  switch (statement.op) {
    case 'transfer':
      return [statement.value];
    case 'store':
      return [statement.page, statement.column, statement.value];
    case 'if':
      return [statement.condition];
    case 'call':
      return statement.args;
    case 'report':
      return [];
    default:
      return [statement.byte];
  }
}

export function partsOf(body: Body | undefined): Expr[] {
  return body ? [...body.lets.map(({ value }) => value), body.value] : [];
}
