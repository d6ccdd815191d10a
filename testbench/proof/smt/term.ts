// Formulas for the solver. Equal terms are one object, so `===` compares them and shared parts are written once.

type Sort = 'bool' | 'whole' | 'real';

export interface Term {
  readonly id: number;
  readonly op: string;
  readonly sort: Sort;
  readonly args: readonly Term[];
  /** The name of a variable or function, the digits of a real constant, or the number of a bit. */
  readonly label: string;
  /** The bounds of a whole number. They decide its width, and settle many comparisons with no solver. */
  readonly min: number;
  readonly max: number;
  /** How many constants it chooses among, if it is nothing but such a choice. Otherwise Infinity. */
  readonly cases: number;
}

const terms = new Map<string, Term>();

export function make(op: string, sort: Sort, args: readonly Term[], label = '', min = 0, max = 1): Term {
  const key = `${op} ${sort} ${args.map(({ id }) => id)} ${min} ${max} ${label}`;
  const known = terms.get(key);
  if (known) return known;
  const cases = op === 'constant' ? 1 : op === 'ite' ? args[1].cases + args[2].cases : Infinity;
  const term = { id: terms.size, op, sort, args, label, min, max, cases };
  terms.set(key, term);
  return term;
}

export const FALSE = make('constant', 'bool', [], '', 0, 0);
export const TRUE = make('constant', 'bool', [], '', 1, 1);

export const isConstant = ({ op }: Term): boolean => op === 'constant';
export const boolean = (value: boolean | number): Term => (value ? TRUE : FALSE);
export const flag = (name: string): Term => make('variable', 'bool', [], name);

export function not(term: Term): Term {
  if (isConstant(term)) return boolean(term === FALSE);
  return term.op === 'not' ? term.args[0] : make('not', 'bool', [term]);
}

function junction(op: 'and' | 'or', parts: readonly Term[]): Term {
  const decisive = boolean(op === 'or');
  const open = new Set(parts);
  open.delete(not(decisive));
  for (const part of open) if (part === decisive || (part.op === 'not' && open.has(part.args[0]))) return decisive;
  const args = [...open].sort((a, b) => a.id - b.id);
  return args.length > 1 ? make(op, 'bool', args) : (args[0] ?? not(decisive));
}

export const and = (...parts: Term[]): Term => junction('and', parts);
export const or = (...parts: Term[]): Term => junction('or', parts);
export const implies = (condition: Term, claim: Term): Term => or(not(condition), claim);
export const xor = (a: Term, b: Term): Term => ite(a, not(b), b);

/** Both branches have the same sort. */
export function ite(condition: Term, whenTrue: Term, whenFalse: Term): Term {
  if (isConstant(condition)) return condition === TRUE ? whenTrue : whenFalse;
  if (condition.op === 'not') return ite(condition.args[0], whenFalse, whenTrue);
  const given = (branch: Term, holds: boolean): Term => {
    if (branch === condition) return boolean(holds);
    if (branch.op === 'not' && branch.args[0] === condition) return boolean(!holds);
    return branch.op === 'ite' && branch.args[0] === condition ? branch.args[holds ? 1 : 2] : branch;
  };
  const [a, b] = [given(whenTrue, true), given(whenFalse, false)];
  if (a === b) return a;
  if (a.sort === 'bool' && isConstant(a)) return a === TRUE ? or(condition, b) : and(not(condition), b);
  if (a.sort === 'bool' && isConstant(b)) return b === TRUE ? implies(condition, a) : and(condition, a);
  return make('ite', a.sort, [condition, a, b], '', Math.min(a.min, b.min), Math.max(a.max, b.max));
}

/** Applies `change` to each branch of a choice, which often leaves only constants. */
export function inBranches(term: Term, change: (branch: Term) => Term): Term {
  if (term.op !== 'ite') return change(term);
  return ite(term.args[0], inBranches(term.args[1], change), inBranches(term.args[2], change));
}

/** The term where `condition` has this value, made simpler down to some depth. */
export function assuming(condition: Term, value: Term, term: Term, depth = 3): Term {
  if (term === condition) return value;
  const rebuild = ({ and, or, not, ite } as Partial<Record<string, (...args: Term[]) => Term>>)[term.op];
  return rebuild && depth > 0 ? rebuild(...term.args.map((arg) => assuming(condition, value, arg, depth - 1))) : term;
}

/** Every part of the terms, each once and after its own parts. It skips, and adds to, those in `seen`. */
export function partsOf(roots: readonly Term[], seen = new Set<Term>()): Term[] {
  const order: Term[] = [];
  // A long script nests too deeply for recursion.
  for (const stack = [...roots]; stack.length > 0; ) {
    const term = stack[stack.length - 1];
    const missing = seen.has(term) ? [] : term.args.filter((arg) => !seen.has(arg));
    if (missing.length > 0) stack.push(...missing);
    else {
      stack.pop();
      if (!seen.has(term)) order.push(term);
      seen.add(term);
    }
  }
  return order;
}

export const variablesOf = (...roots: Term[]): Term[] => partsOf(roots).filter(({ op }) => op === 'variable');

/** Remembers a function's results, so that a part which is shared is worked on once. */
export function remembered<Args extends (Term | number)[]>(work: (...args: Args) => Term): (...args: Args) => Term {
  const results = new Map<string, Term>();
  return (...args) => {
    const key = args.map((arg) => (typeof arg === 'number' ? arg : arg.id)).join();
    const result = results.get(key) ?? work(...args);
    results.set(key, result);
    return result;
  };
}
