// The names that an expression can use beside the chip's state, each left open.
import type { Declarations, Output } from '../../../codegen/declarations.js';
import type { Expr } from '../../../codegen/language/expression.js';
import { subexpressions } from '../../../codegen/language/walk.js';
import type { LocalTerms } from '../model/view.js';
import { realVariable } from '../smt/reals.js';
import type { Term } from '../smt/term.js';
import { wholeVariable } from '../smt/wholes.js';

/** What is measured on the glass. The prover knows nothing of it, so each fact may have any value. */
export function factsIn(exprs: readonly Expr[]): LocalTerms {
  const facts: Record<string, Term> = {};
  for (const part of exprs.flatMap((expr) => [...subexpressions(expr)])) {
    if (part.op !== 'name' || part.role !== 'fact') continue;
    const [name, { type }] = [`picture ${part.name}`, part];
    facts[part.name] = type.kind === 'whole' ? wholeVariable(name, type.min, type.max) : realVariable(name);
  }
  return facts;
}

export const anyPinOf = ({ name, count }: Output): Term => wholeVariable(`which ${name}`, 0, count - 1);

export function anyDataOf({ name, data: { value } }: Output): Term {
  return wholeVariable(`data of ${name}`, 0, value.type.kind === 'whole' ? value.type.max : 1);
}

export function anyCellOf({ ram }: Declarations): [page: Term, column: Term] {
  return [wholeVariable('which page', 0, ram.pages - 1), wholeVariable('which column', 0, ram.columns - 1)];
}
