import type { Statement } from './form.js';
import type { Expr } from './language/expression.js';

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
    case 'reset':
      return [];
    default:
      return [statement.byte];
  }
}
