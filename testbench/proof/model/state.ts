// A chip at one moment, as terms.
import { and, assuming, FALSE, ite, not, type Term } from '../smt/term.js';

export interface Store {
  readonly when: Term;
  readonly page: Term;
  readonly column: Term;
  readonly value: Term;
}

/** A moment at which the SEG latch took its data. */
interface Load {
  readonly when: Term;
  readonly from: State;
}

export interface State {
  /** Picoseconds. */
  readonly now: Term;
  /** A truth for each bit of the pin word: its level, and whether it is at x or z. */
  readonly levels: readonly Term[];
  readonly unknown: readonly Term[];
  readonly registers: ReadonlyMap<string, Term>;
  /** Whether the RAM and the latch were empty ahead of these stores and loads. If not, they could hold anything. */
  readonly startedEmpty: boolean;
  readonly stores: readonly Store[];
  readonly loads: readonly Load[];
}

export function registerOf(state: State, name: string): Term {
  return state.registers.get(name) as Term;
}

export function withRegisters(state: State, changes: Iterable<readonly [string, Term]>): State {
  return { ...state, registers: new Map([...state.registers, ...changes]) };
}

/** What each list has beyond their shared start, under the condition of its own branch. */
function joined<Event extends { when: Term }>(condition: Term, a: readonly Event[], b: readonly Event[]): Event[] {
  const differs = a.findIndex((event, index) => event !== b[index]);
  const shared = differs < 0 ? a.length : differs;
  const under = (guard: Term, events: readonly Event[]): Event[] =>
    events.slice(shared).map((event) => ({ ...event, when: and(guard, event.when) }));
  const rest = [...under(not(condition), b), ...under(condition, a)];
  return [...a.slice(0, shared), ...rest.filter(({ when }) => when !== FALSE)];
}

/** One state or the other. Both come from the same start. */
export function either(condition: Term, a: State, b: State): State {
  const pick = (x: readonly Term[], y: readonly Term[]): Term[] => x.map((term, at) => ite(condition, term, y[at]));
  return {
    now: ite(condition, a.now, b.now),
    levels: pick(a.levels, b.levels),
    unknown: pick(a.unknown, b.unknown),
    registers: new Map([...a.registers].map(([name, term]) => [name, ite(condition, term, registerOf(b, name))])),
    startedEmpty: a.startedEmpty,
    stores: joined(condition, a.stores, b.stores),
    loads: joined(condition, a.loads, b.loads),
  };
}

/** The state where `condition` has this value. */
export function given(condition: Term, value: Term, state: State): State {
  const simpler = (term: Term): Term => assuming(condition, value, term);
  const registers = new Map([...state.registers].map(([name, term]) => [name, simpler(term)]));
  return { ...state, levels: state.levels.map(simpler), registers };
}
