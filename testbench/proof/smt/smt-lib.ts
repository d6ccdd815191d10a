// Writes terms as SMT-LIB, and reads the solver's values back.
import { lemmas, ratioOf } from './reals.js';
import { isConstant, partsOf, type Term } from './term.js';
import { widthOf } from './wholes.js';

/** The width of a function's arguments, which is enough for any RAM address or pin number. */
const ARGUMENT_WIDTH = 24;

/** Unknowns that only lemmas tie to their operands. */
const OPAQUE = ['product', 'inverse', 'sqrt'];

const VECTOR_OPERATORS: Readonly<Record<string, string>> = {
  '+': 'bvadd',
  '-': 'bvsub',
  '*': 'bvmul',
  '%': 'bvsrem',
  '<<': 'bvshl',
  '>>': 'bvashr',
};

const sortOf = (term: Term): string =>
  ({ bool: 'Bool', real: 'Real', whole: `(_ BitVec ${widthOf(term)})` })[term.sort];
const vector = (value: number, width: number): string => `(_ bv${BigInt.asUintN(width, BigInt(value))} ${width})`;

/** A spec's name could be one of the solver's own, such as `div`, so each gets a prefix. */
const symbol = (label: string): string => `|$${label}|`;

export function nameOf(term: Term): string {
  if (!isConstant(term)) return term.op === 'variable' ? symbol(term.label) : `t${term.id}`;
  if (term.sort !== 'real') return term.sort === 'bool' ? String(term.min === 1) : vector(term.min, widthOf(term));
  const [top, bottom] = ratioOf(term);
  const numerator = top < 0n ? `(- ${-top}.0)` : `${top}.0`;
  return bottom === 1n ? numerator : `(/ ${numerator} ${bottom}.0)`;
}

function resized(text: string, from: number, to: number, isSigned: boolean): string {
  if (to === from) return text;
  return to < from
    ? `((_ extract ${to - 1} 0) ${text})`
    : `((_ ${isSigned ? 'sign' : 'zero'}_extend ${to - from}) ${text})`;
}

function atWidth(term: Term, width: number): string {
  return isConstant(term) ? vector(term.min, width) : resized(nameOf(term), widthOf(term), width, term.min < 0);
}

function vectorBody(term: Term): string {
  const { op, args } = term;
  const width = widthOf(term);
  if (op === 'ite') return `(ite ${nameOf(args[0])} ${atWidth(args[1], width)} ${atWidth(args[2], width)})`;
  if (op === 'bits')
    return args.map((bit) => `(ite ${nameOf(bit)} #b1 #b0)`).reduce((low, high) => `(concat ${high} ${low})`);
  // A sum or product is right in the result's width even if its operands are cut to that. The others need them whole.
  const working = '+-*'.includes(op) ? width : 1 + Math.max(width, ...args.map(widthOf));
  return resized(
    `(${VECTOR_OPERATORS[op]} ${args.map((arg) => atWidth(arg, working)).join(' ')})`,
    working,
    width,
    false,
  );
}

function bodyOf(term: Term): string {
  const { op, args, label } = term;
  const names = args.map(nameOf);
  if (op === 'apply') return `(${symbol(label)} ${args.map((arg) => atWidth(arg, ARGUMENT_WIDTH)).join(' ')})`;
  if (term.sort === 'whole') return vectorBody(term);
  if (op === 'bit') return `(= ((_ extract ${label} ${label}) ${names[0]}) #b1)`;
  if (op === 'gated') return `(ite (and ${names.slice(1).join(' ')}) ${names[0]} 0.0)`;
  if (op === 'floor') return `(to_real (to_int ${names[0]}))`;
  if (args[0].sort !== 'whole') return `(${op === 'scale' ? '*' : op} ${names.join(' ')})`;
  const isSigned = args.some(({ min }) => min < 0);
  const width = Math.max(...args.map(widthOf)) + Number(isSigned);
  return `(${op === '=' ? op : isSigned ? 'bvslt' : 'bvult'} ${args.map((arg) => atWidth(arg, width)).join(' ')})`;
}

/** Keeps a whole unknown inside its bounds, where its width allows more. */
function boundsOf(term: Term): string[] {
  const width = widthOf(term);
  if (term.sort !== 'whole' || term.max - term.min + 1 === 2 ** width) return [];
  const [atMost, name] = [term.min < 0 ? 'bvsle' : 'bvule', nameOf(term)];
  return [
    `(assert (and (${atMost} ${vector(term.min, width)} ${name}) (${atMost} ${name} ${vector(term.max, width)})))`,
  ];
}

/** Defines each term once, for one run of the solver. */
export class Definitions {
  private readonly defined = new Set<Term>();
  private readonly functions = new Set<string>();

  /** The lines that the solver still needs before it can be asked about these terms. */
  linesFor(roots: readonly Term[]): string[] {
    const parts = partsOf(roots, this.defined);
    const truths = parts.flatMap((part) => lemmas.get(part) ?? []);
    return [
      ...parts.flatMap((part) => this.define(part)),
      ...(truths.length > 0 ? this.linesFor(truths) : []),
      ...truths.map((truth) => `(assert ${nameOf(truth)})`),
    ];
  }

  private define(term: Term): string[] {
    const { op, label, args } = term;
    if (isConstant(term)) return [];
    if (op === 'variable') return [`(declare-const ${nameOf(term)} ${sortOf(term)})`, ...boundsOf(term)];
    if (OPAQUE.includes(op)) return [`(declare-const ${nameOf(term)} Real) ; ${op} of ${args.map(nameOf).join(' ')}`];
    const definition = `(define-const ${nameOf(term)} ${sortOf(term)} ${bodyOf(term)})`;
    if (op !== 'apply') return [definition];
    const domain = args.map(() => `(_ BitVec ${ARGUMENT_WIDTH})`).join(' ');
    const declaration = this.functions.has(label) ? [] : [`(declare-fun ${symbol(label)} (${domain}) ${sortOf(term)})`];
    this.functions.add(label);
    return [...declaration, definition, ...boundsOf(term)];
  }
}

/** Reads a value such as `true`, `#x2a` or `(- (/ 21.0 10.0))`. */
export function parseValue(text: string, term: Term): number {
  if (term.sort === 'bool') return Number(text === 'true');
  if (term.sort === 'whole') {
    const bits = BigInt(text.replace('#', '0'));
    return Number(term.min < 0 ? BigInt.asIntN(widthOf(term), bits) : bits);
  }
  const [top, bottom = 1] = (text.match(/[\d.]+/g) ?? []).map(Number);
  return ((text.includes('-') ? -1 : 1) * top) / bottom;
}
