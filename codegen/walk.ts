import type { Statement } from './form.js';
import type { Expr } from './language/expression.js';
import { preorder } from './language/walk.js';

/** Statements and those in their branches, without entering actions. */
export function substatements(body: readonly Statement[]): Generator<Statement> {
  return preorder(body, (statement) => (statement.op === 'if' ? [...statement.whenTrue, ...statement.whenFalse] : []));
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
    case 'reset':
      return [];
    default:
      return [statement.byte];
  }
}
