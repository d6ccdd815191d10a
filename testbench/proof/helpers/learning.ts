// Guesses helpers for one goal. The solver shows a state from which the goal is met, or a guess is broken. Some values in
// that state are to blame, and if the simulator never had those together, the next guess is that they never come together.
import { ANY_STEP, type Question } from '../goal.js';
import type { OpenBus } from '../model/bus.js';
import { isEqual } from '../model/operators.js';
import { registerOf, type State } from '../model/state.js';
import { type Reachable, standing } from '../reachable.js';
import type { Session, Solver } from '../smt/solver.js';
import { and, not, or, partsOf, type Term, TRUE } from '../smt/term.js';
import { whole } from '../smt/wholes.js';
import type { Helper } from './candidates.js';

/** A pin or a narrow register. */
export interface Observable {
  readonly name: string;
  inModel(state: State): Term;
  inCore(registers: Readonly<Record<string, number>>, levels: number, unknown: number): number;
}

/** The values of some observables. */
export type Combination = ReadonlyMap<Observable, number>;

const WIDEST = 4;
const MOST_ROUNDS = 200;

export function observablesOf({ machine, netlist, pins }: OpenBus): Observable[] {
  const ofPins = [...machine.pinNames.keys()].flatMap((bit): Observable[] => {
    const name = pins.nameOf(1 << bit);
    return [
      { name: `unknown(${name})`, inModel: ({ unknown }) => unknown[bit], inCore: (_, __, word) => (word >> bit) & 1 },
      { name, inModel: ({ levels }) => levels[bit], inCore: (_, word) => (word >> bit) & 1 },
    ];
  });
  const ofRegisters = netlist.registers
    .filter(({ width }) => width > 0 && width <= WIDEST)
    .map(({ name }): Observable => ({ name, inModel: (state) => registerOf(state, name), inCore: (all) => all[name] }));
  return [...ofPins, ...ofRegisters];
}

const isIn = (state: State, combination: Combination): Term =>
  and(...[...combination].map(([observable, value]) => isEqual(observable.inModel(state), whole(value))));

function helperAgainst(combination: Combination, until?: string): Helper {
  const words = [...combination].map(([{ name }, value]) => `${name} != ${value}`).join(' or ');
  return {
    text: until ? `${words}, until ${until} is reported` : words,
    holds: ({ state }) => not(isIn(state, combination)),
  };
}

/** A term is settled by its unknowns. Reals cannot be read back exactly, so their comparisons stand in for them. */
const inputsOf = (term: Term): Term[] =>
  partsOf([term]).filter(
    ({ op, sort, args }) => sort !== 'real' && (op === 'variable' || op === 'apply' || args[0]?.sort === 'real'),
  );

/** After `sat`: the values in `state` that make the term true, given all else in the solver's answer. */
function blameFor(term: Term, session: Session, state: State, observables: readonly Observable[]): Combination {
  const inputs = inputsOf(term);
  const values = session.values(inputs);
  const facts = inputs.map((input, at) => isEqual(input, whole(values[at])));
  session.check(not(term), ...facts);
  const core = session.core();
  return new Map(
    observables.flatMap((observable) => {
      const at = inputs.indexOf(observable.inModel(state));
      return core.includes(facts[at]) ? [[observable, values[at]]] : [];
    }),
  );
}

/** As few of the values as have still never come together. There are none if they all have. */
function unseenPart(blamed: Combination, seen: readonly Combination[]): Combination | undefined {
  const left = new Map(blamed);
  const isSeen = (): boolean => {
    const wanted = [...left];
    return seen.some((sample) => wanted.every(([observable, value]) => sample.get(observable) === value));
  };
  if (isSeen()) return undefined;
  for (const [observable, value] of blamed) if (left.delete(observable) && isSeen()) left.set(observable, value);
  return left;
}

/** Guesses that together rule the goal out, if it finds any. No proof rests on them until `induce` has checked them. */
export function learnHelpers(
  reachable: Reachable,
  goal: Question,
  { observables, samples }: { observables: readonly Observable[]; samples: readonly Combination[] },
  solver: Solver,
  deadline: number,
): Helper[] | undefined {
  const { bus, any } = reachable;
  if (goal.events.some((event) => event !== ANY_STEP)) return undefined;
  const [start, step] = [bus.anyStart, reachable.happening(ANY_STEP)];
  const isMet = goal.isMet(bus, goal.events.length > 0 ? step : standing(any), ANY_STEP);
  const isQuiet = goal.before?.isQuiet(bus, step) ?? TRUE;
  const seen = [...samples];
  return solver.session((session) => {
    session.assert(bus.machine.settings.areValid, step.when, ...reachable.helpersIn(any));
    let guesses: Combination[] = [];
    for (let round = 0; round < MOST_ROUNDS && performance.now() < deadline; round++) {
      const faults = [isMet, ...guesses.map((guess) => and(isQuiet, isIn(step.state, guess)))];
      session.define(faults);
      const answer = session.check(...guesses.map((guess) => not(isIn(any, guess))), or(...faults));
      if (answer === 'unsat') return guesses.map((guess) => helperAgainst(guess, goal.before?.rule));
      if (answer === 'unknown') return undefined;
      const at = session.values(faults).lastIndexOf(1);
      const guess = unseenPart(blameFor(faults[at], session, any, observables), seen);
      if (guess) (session.check(isIn(start, guess)) === 'unsat' ? guesses : seen).push(guess);
      else if (at === 0) return undefined;
      else {
        // A state like one that has been seen breaks this guess, so its values count as seen too.
        seen.push(guesses[at - 1]);
        guesses = guesses.toSpliced(at - 1, 1);
      }
    }
  });
}
