// Whole numbers. They are exact: each is a bit vector just wide enough for its bounds.
import { BINARY } from '../../../codegen/language/operators.js';
import {
  and,
  boolean,
  FALSE,
  inBranches,
  isConstant,
  ite,
  make,
  not,
  or,
  remembered,
  type Term,
  TRUE,
  xor,
} from './term.js';

type Arithmetic = '+' | '-' | '*' | '%' | '<<' | '>>';

/** An operation on choices among constants is done on each pair, up to this many. */
const MOST_CASES = 32;

export const whole = (value: number): Term => make('constant', 'whole', [], '', value + 0, value + 0);

export function bounded(op: string, args: readonly Term[], label: string, min: number, max: number): Term {
  return min === max ? whole(min) : make(op, 'whole', args, label, min, max);
}

export const wholeVariable = (name: string, min: number, max: number): Term => bounded('variable', [], name, min, max);

const lengthOf = (value: number): number => (value > 0 ? value.toString(2).length : 0);

/** A number that can be negative has a sign bit. */
export function widthOf({ min, max }: Term): number {
  return min < 0 ? 1 + Math.max(lengthOf(-1 - min), lengthOf(max)) : Math.max(1, lengthOf(max));
}

/** In two's complement, so the sign repeats for ever. */
export const bitOf: (term: Term, index: number) => Term = remembered((term, index) => {
  const width = widthOf(term);
  if (index >= width) return term.min < 0 ? bitOf(term, width - 1) : FALSE;
  if (isConstant(term)) return boolean(Math.floor(term.min / 2 ** index) % 2);
  if (term.op === 'bits') return term.args[index];
  if (term.op === 'ite') return ite(term.args[0], bitOf(term.args[1], index), bitOf(term.args[2], index));
  return make('bit', 'bool', [term], String(index));
});

export const bitsOf = (term: Term, count: number, low = 0): Term[] =>
  Array.from({ length: count }, (_, index) => bitOf(term, low + index));

/** The lowest bit comes first. Keeping bits apart lets a byte with a known opcode pick its row of the decoder at once. */
export function fromBits(bits: readonly Term[]): Term {
  const args = bits.slice(0, bits.findLastIndex((bit) => bit !== FALSE) + 1);
  const sum = (counts: (bit: Term) => boolean): number =>
    args.reduce((total, bit, index) => total + (counts(bit) ? 2 ** index : 0), 0);
  return bounded(
    'bits',
    args,
    '',
    sum((bit) => bit === TRUE),
    sum((bit) => bit !== FALSE),
  );
}

export const asWhole = (term: Term): Term => (term.sort === 'bool' ? fromBits([term]) : term);
export const asBool = (term: Term): Term => (term.sort === 'bool' ? term : not(equal(term, whole(0))));

export function wrapped(term: Term, width: number): Term {
  if (term.min >= 0 && term.max < 2 ** width) return term;
  return term.cases <= MOST_CASES
    ? inBranches(term, (branch) => fromBits(bitsOf(branch, width)))
    : fromBits(bitsOf(term, width));
}

function byCases(a: Term, b: Term, work: (x: number, y: number) => Term): Term | undefined {
  if (a.cases * b.cases <= MOST_CASES) return inBranches(a, (x) => inBranches(b, (y) => work(x.min, y.min)));
}

export const equal: (a: Term, b: Term) => Term = remembered((a, b) => {
  if (a === b || a.max < b.min || b.max < a.min) return boolean(a === b);
  if (a.op === 'ite' && isConstant(b) && a.args.slice(1).some(({ min, max }) => b.min < min || b.min > max))
    return ite(a.args[0], equal(a.args[1], b), equal(a.args[2], b));
  const [first, second] = a.id < b.id ? [a, b] : [b, a];
  if ([a, b].every((side) => side.min >= 0 && (side.op === 'bits' || isConstant(side))))
    return and(...bitsOf(a, Math.max(widthOf(a), widthOf(b))).map((bit, index) => not(xor(bit, bitOf(b, index)))));
  return byCases(a, b, (x, y) => boolean(x === y)) ?? make('=', 'bool', [first, second]);
});

export function less(a: Term, b: Term): Term {
  if (a === b || a.max < b.min || a.min >= b.max) return boolean(a.max < b.min);
  return byCases(a, b, (x, y) => boolean(x < y)) ?? make('<', 'bool', [a, b]);
}

export const atMost = (a: Term, b: Term): Term => not(less(b, a));
export const isValue = (term: Term, value: number): Term => equal(term, whole(value));

function boundsOf(operator: Arithmetic, a: Term, b: Term): number[] {
  if (operator !== '%') return [a.min, a.max].flatMap((x) => [b.min, b.max].map((y) => BINARY[operator](x, y)));
  const most = b.min > 0 || b.max < 0 ? Math.max(-b.min, b.max) - 1 : Infinity;
  return [0, Math.max(Math.min(a.min, 0), -most), Math.min(Math.max(a.max, 0), most)];
}

export function arithmetic(operator: Arithmetic, a: Term, b: Term): Term {
  // A remainder by 0 can only stand in a branch that is never taken.
  const worked = byCases(a, b, (x, y) => whole(BINARY[operator](x, y) || 0));
  if (worked) return worked;
  if (b === whole(operator === '*' ? 1 : 0)) return a;
  if (operator === '%' && a.min >= 0 && a.max < b.min) return a;
  if (isConstant(b) && a.min >= 0 && b.min > 0) {
    if (operator === '>>') return fromBits(bitsOf(a, Math.max(0, widthOf(a) - b.min), b.min));
    if (operator === '%' && Number.isInteger(Math.log2(b.min))) return wrapped(a, Math.log2(b.min));
  }
  const bounds = boundsOf(operator, a, b);
  return bounded(operator, [a, b], '', Math.min(...bounds), Math.max(...bounds));
}

export function bitwise(operator: '&' | '|' | '^', a: Term, b: Term): Term {
  const join = { '&': and, '|': or, '^': xor }[operator];
  const width = Math.max(widthOf(a), widthOf(b));
  const bits = bitsOf(a, width + 1).map((bit, index) => join(bit, bitOf(b, index)));
  const sign = ite(bits[width], whole(2 ** width), whole(0));
  return arithmetic('-', fromBits(bits.slice(0, width)), sign);
}

/** Adds in pairs, which keeps the adders narrow. */
function sumOf(terms: readonly Term[]): Term {
  if (terms.length < 2) return terms[0] ?? whole(0);
  const half = terms.length >> 1;
  return arithmetic('+', sumOf(terms.slice(0, half)), sumOf(terms.slice(half)));
}

/** How many of the truths hold. None and one are told apart with no adder, as claims about a count mostly ask that. */
export function countOf(truths: readonly Term[]): Term {
  let [some, several] = [FALSE, FALSE];
  for (const truth of truths) [some, several] = [or(some, truth), or(several, and(some, truth))];
  const sum = sumOf(truths.map(asWhole));
  // The sum counts only where it is 2 or more. Saying so lets a comparison with 0 or 1 drop it.
  return ite(several, sum.max < 2 ? sum : bounded('+', [sum, whole(0)], '', 2, sum.max), asWhole(some));
}

/** The option for each value that `index` can have, as a balanced tree of choices. */
export function chosenBy(index: Term, option: (value: number) => Term, min = index.min, max = index.max): Term {
  if (min >= max) return option(min);
  const middle = Math.ceil((min + max) / 2);
  return ite(
    less(index, whole(middle)),
    chosenBy(index, option, min, middle - 1),
    chosenBy(index, option, middle, max),
  );
}
