// Exact real numbers, kept linear because the solver can hang on anything else. Products are multiplied out until only
// bits and settings are left. A product of settings is then an unknown of its own, tied down by lemmas about its sign.
// That is enough to prove two forms of an equation equal, but a model of it may be false, and so must be replayed.
import { and, boolean, implies, isConstant, ite, make, not, or, remembered, type Term } from './term.js';
import { asWhole, bitsOf, chosenBy, widthOf } from './wholes.js';

type Ratio = readonly [top: bigint, bottom: bigint];

/** A whole number with no more values than this becomes a choice among them. Wider ones become sums of their bits. */
const FEW_VALUES = 8;
/** Dividing by a sum is not linear, so a divisor is split into many more. */
const MOST_DIVISORS = 256;

/** Truths of arithmetic about a term. The solver is told them wherever the term is used. */
export const lemmas = new Map<Term, readonly Term[]>();

function ratio(top: bigint, bottom: bigint): Term {
  let [divisor, rest] = [top < 0n ? -top : top, bottom < 0n ? -bottom : bottom];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  if (bottom < 0n) divisor = -divisor;
  return make('constant', 'real', [], `${top / divisor}/${bottom / divisor}`);
}

export function ratioOf({ label }: Term): Ratio {
  const [top, bottom] = label.split('/');
  return [BigInt(top), BigInt(bottom)];
}

/** A number as its decimal digits say it, so 2.1 is 21/10 and not the nearest double. */
export function real(value: number): Term {
  const [digits, exponent] = value.toExponential().split('e');
  const [head, tail = ''] = digits.split('.');
  const power = Number(exponent) - tail.length;
  return ratio(BigInt(head + tail) * 10n ** BigInt(Math.max(power, 0)), 10n ** BigInt(Math.max(-power, 0)));
}

const [ZERO, ONE] = [real(0), real(1)];

export const realVariable = (name: string): Term => make('variable', 'real', [], name);

export function plus(a: Term, b: Term): Term {
  if (a === ZERO || b === ZERO) return a === ZERO ? b : a;
  if (!isConstant(a) || !isConstant(b)) return make('+', 'real', [a, b]);
  const [[p, q], [r, s]] = [ratioOf(a), ratioOf(b)];
  return ratio(p * s + r * q, q * s);
}

function scaled(factor: Term, term: Term): Term {
  if (factor === ZERO || factor === ONE) return factor === ONE ? term : ZERO;
  if (!isConstant(term)) return make('scale', 'real', [factor, term]);
  const [[p, q], [r, s]] = [ratioOf(factor), ratioOf(term)];
  return ratio(p * r, q * s);
}

export const minus = (a: Term, b: Term): Term => plus(a, times(real(-1), b));

export function below(a: Term, b: Term): Term {
  if (b.op === 'ite' && b.args.includes(a)) return ite(b.args[0], below(a, b.args[1]), below(a, b.args[2]));
  if (a === b || !isConstant(a) || !isConstant(b)) return a === b ? boolean(false) : make('<', 'bool', [a, b]);
  return boolean(ratioOf(minus(a, b))[0] < 0n);
}

export const same = (a: Term, b: Term): Term => not(or(below(a, b), below(b, a)));

/** `gated` is 0 unless all its bits are set. It is not written as a choice, so that it counts as one factor. */
function productOf(factors: readonly Term[]): Term {
  const sorted = factors.toSorted((a, b) => a.id - b.id);
  const bits = [...new Set(sorted.filter(({ sort }) => sort === 'bool'))];
  const rest = sorted.filter(({ sort }) => sort === 'real');
  const inverse = rest.find(({ op, args }) => op === 'inverse' && rest.includes(args[0]));
  if (inverse) {
    for (const cancelled of [inverse, inverse.args[0]]) rest.splice(rest.indexOf(cancelled), 1);
    return rest.reduce((product, factor) => expanded(product, factor), productOf(bits));
  }
  const product = rest.length > 1 ? make('product', 'real', rest) : (rest[0] ?? ONE);
  return bits.length > 0 ? make('gated', 'real', [product, ...bits]) : product;
}

function factorsOf(term: Term): Term[] {
  return term.op === 'product' || term.op === 'gated' ? term.args.flatMap(factorsOf) : term === ONE ? [] : [term];
}

const expanded: (a: Term, b: Term) => Term = remembered((a, b) => {
  const isSplit = ({ op }: Term): boolean => op === 'ite' || op === '+' || op === 'scale';
  const [x, y] = b.cases < a.cases || (a.cases === Infinity && !isSplit(a)) ? [b, a] : [a, b];
  const [first, second, third] = x.args;
  if (isConstant(x)) return scaled(x, y);
  if (x.op === 'ite') return ite(first, expanded(second, y), expanded(third, y));
  if (x.op === '+') return plus(expanded(first, y), expanded(second, y));
  return x.op === 'scale' ? scaled(first, expanded(second, y)) : productOf([...factorsOf(x), ...factorsOf(y)]);
});

const signsOf = (term: Term): [isPositive: Term, isNegative: Term] => [below(ZERO, term), below(term, ZERO)];

function learn(term: Term, ...truths: Term[]): Term {
  if (!isConstant(term)) lemmas.set(term, [...new Set([...(lemmas.get(term) ?? []), ...truths])]);
  return term;
}

const iff = (a: Term, b: Term): Term => ite(a, b, not(b));

export function times(a: Term, b: Term): Term {
  const product = expanded(a, b);
  if (a.cases < Infinity || b.cases < Infinity) return product;
  const [[aUp, aDown], [bUp, bDown], [up, down]] = [a, b, product].map(signsOf);
  const signs = and(iff(up, or(and(aUp, bUp), and(aDown, bDown))), iff(down, or(and(aUp, bDown), and(aDown, bUp))));
  // Where a divisor is 0, the product has no sign to speak of.
  return learn(product, implies(and(isDefined(a), isDefined(b)), signs));
}

/** That it divides by nothing that is 0. */
const isDefined: (term: Term) => Term = remembered((term) => {
  const { op, args } = term;
  if (term.sort !== 'real') return boolean(true);
  if (op === 'ite') return ite(args[0], isDefined(args[1]), isDefined(args[2]));
  return and(op === 'inverse' ? not(same(args[0], ZERO)) : boolean(true), ...args.map(isDefined));
});

const inverseOf: (term: Term) => Term = remembered((term) => {
  const { op, args } = term;
  if (isConstant(term) && term !== ZERO) return ratio(ratioOf(term)[1], ratioOf(term)[0]);
  if (op === 'ite') return ite(args[0], inverseOf(args[1]), inverseOf(args[2]));
  if (op === 'scale') return scaled(inverseOf(args[0]), inverseOf(args[1]));
  if (op === 'product') return productOf(args.map(inverseOf));
  const inverse = make('inverse', 'real', [term]);
  const [[up, down], [inverseUp, inverseDown]] = [term, inverse].map(signsOf);
  return learn(inverse, implies(up, inverseUp), implies(down, inverseDown));
});

export function squareRoot(term: Term): Term {
  const root = make('sqrt', 'real', [term]);
  return learn(root, implies(not(below(term, ZERO)), and(not(below(root, ZERO)), same(times(root, root), term))));
}

export const rounded = (term: Term): Term => make('floor', 'real', [plus(term, real(0.5))]);

export const asReal: (term: Term) => Term = remembered((given) => {
  if (given.sort === 'real') return given;
  const term = asWhole(given);
  const { op, args } = term;
  // A choice between plain registers keeps its own bits, which two forms of an equation then share.
  if (op === 'ite' && args.slice(1).some((branch) => branch.op !== 'variable'))
    return ite(args[0], asReal(args[1]), asReal(args[2]));
  if (term.max - term.min < FEW_VALUES) return chosenBy(term, real);
  if (op === '+' || op === '-' || op === '*')
    return { '+': plus, '-': minus, '*': times }[op](asReal(args[0]), asReal(args[1]));
  const width = widthOf(term);
  const weightOf = (index: number): Term => real(2 ** index * (term.min < 0 && index === width - 1 ? -1 : 1));
  return bitsOf(term, width)
    .map((bit, index) => scaled(weightOf(index), isConstant(bit) ? real(bit.min) : productOf([bit])))
    .reduce(plus);
});

export function divided(a: Term, b: Term): Term {
  const isSplit = b.sort === 'whole' && b.cases === Infinity && b.max - b.min < MOST_DIVISORS;
  return times(asReal(a), inverseOf(isSplit ? chosenBy(b, real) : asReal(b)));
}
