// The spec language's operators and plain functions, on terms.
import type { Type } from '../../../codegen/language/expression.js';
import type { BinaryOperator } from '../../../codegen/language/parser.js';
import { asReal, below, divided, minus, plus, real, rounded, same, squareRoot, times } from '../smt/reals.js';
import { and, ite, not, or, type Term, xor } from '../smt/term.js';
import { arithmetic, asBool, asWhole, bitwise, equal, less } from '../smt/wholes.js';

const hasReal = (...terms: Term[]): boolean => terms.some(({ sort }) => sort === 'real');

/** A one-bit value may be a truth or a number. This gives the sort that a value of the type can always take. */
export const asType = (term: Term, { kind }: Type): Term => (kind === 'real' ? asReal(term) : asWhole(term));

export function isLess(a: Term, b: Term): Term {
  return hasReal(a, b) ? below(asReal(a), asReal(b)) : less(asWhole(a), asWhole(b));
}

export function isEqual(a: Term, b: Term): Term {
  if (a.sort === 'bool' && b.sort === 'bool') return not(xor(a, b));
  return hasReal(a, b) ? same(asReal(a), asReal(b)) : equal(asWhole(a), asWhole(b));
}

export function choice(condition: Term, a: Term, b: Term): Term {
  const convert = a.sort === b.sort ? (term: Term): Term => term : hasReal(a, b) ? asReal : asWhole;
  return ite(asBool(condition), convert(a), convert(b));
}

export function operate(operator: BinaryOperator, a: Term, b: Term): Term {
  switch (operator) {
    case 'and':
      return and(asBool(a), asBool(b));
    case 'or':
      return or(asBool(a), asBool(b));
    case '==':
      return isEqual(a, b);
    case '!=':
      return not(isEqual(a, b));
    case '<':
      return isLess(a, b);
    case '>':
      return isLess(b, a);
    case '<=':
      return not(isLess(b, a));
    case '>=':
      return not(isLess(a, b));
    case '&':
    case '|':
    case '^':
      return bitwise(operator, asWhole(a), asWhole(b));
    case '/':
      return divided(a, b);
    default:
      if (!hasReal(a, b)) return arithmetic(operator, asWhole(a), asWhole(b));
      return (operator === '+' ? plus : operator === '-' ? minus : times)(asReal(a), asReal(b));
  }
}

const gap = (a: Term, b: Term): Term => minus(asReal(a), asReal(b));
const NEAR = real(1e-6);

export const FUNCTIONS: Readonly<Record<string, (...args: Term[]) => Term>> = {
  min: (...args) => args.reduce((a, b) => choice(isLess(b, a), b, a)),
  max: (...args) => args.reduce((a, b) => choice(isLess(a, b), b, a)),
  abs: (x) => ite(isLess(x, real(0)), gap(real(0), x), asReal(x)),
  sqrt: (x) => squareRoot(asReal(x)),
  round: (x) => rounded(asReal(x)),
  near: (a, b) => and(below(gap(a, b), NEAR), below(gap(b, a), NEAR)),
};
