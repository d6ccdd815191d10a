// Looks for the shortest script that meets a goal, and believes it only once the simulator has played it.

import type { Failure } from '../../properties/property.js';
import type { Scenario } from '../../stimulus/scenario.js';
import type { Goal } from '../goal.js';
import { isEqual } from '../model/operators.js';
import type { OpenSetting } from '../model/settings.js';
import type { Reachable } from '../reachable.js';
import { real } from '../smt/reals.js';
import type { Session, Solver } from '../smt/solver.js';
import { and, not, type Term, variablesOf } from '../smt/term.js';
import { whole } from '../smt/wholes.js';
import { unlessUnplayable } from '../unplayable.js';
import type { ScriptSlot, Unrolling } from './unrolling.js';
import { scriptsFor } from './waits.js';

export interface Witness {
  readonly failure: Failure;
  /** The solver ruled out every script of fewer statements of the same kinds on that bus. */
  readonly isShortest: boolean;
}

/** The most that the search for one script may take. */
export const SEARCH_MS = 60_000;
const MOST_STATEMENTS = 16;
/** How many of the solver's scripts of one length are replayed before it tries longer ones. */
const MOST_REPLAYS = 6;

/** One answer of the solver, made as plain as it can be. */
class Example {
  private readonly kept: Term[];

  constructor(
    private readonly session: Session,
    target: Term,
  ) {
    this.kept = [target];
  }

  /** Keeps as many of the wishes as can hold. */
  prefer(wishes: readonly Term[]): void {
    let left = [...wishes];
    while (left.length > 0 && this.session.check(...this.kept, ...left) !== 'sat') {
      const conflict = this.session.core().findLast((term) => left.includes(term));
      left = conflict ? left.filter((wish) => wish !== conflict) : [];
    }
    this.kept.push(...left);
    // A core may name more than the conflict needs.
    for (const wish of wishes)
      if (!left.includes(wish) && this.session.check(...this.kept, wish) === 'sat') this.kept.push(wish);
  }

  /** Takes a value with few digits, since the solver likes edges so fine that doubles fall on their other side. */
  round(unknown: Term): void {
    const [value] = this.values([unknown]);
    const size = Math.floor(Math.log10(Math.abs(value) || 1));
    const near = [size + 1, size, size - 1, size - 2, size - 3].flatMap((power) =>
      [Math.floor, Math.ceil].map((way) => Number(`${way(value / 10 ** power)}e${power}`)),
    );
    const wishes = [...new Set(near)].map((each) => isEqual(unknown, real(each)));
    const wish = wishes.find((each) => this.session.check(...this.kept, each) === 'sat');
    if (wish) this.kept.push(wish);
  }

  values(terms: readonly Term[]): number[] {
    this.session.define(terms);
    if (this.session.check(...this.kept) !== 'sat') throw new GaveUp();
    return this.session.values(terms);
  }
}

class GaveUp extends Error {}

function settingsIn(example: Example, settings: readonly OpenSetting[]): Scenario['settings'] {
  example.prefer(settings.map(({ isGiven }) => not(isGiven)));
  const flags = example.values(settings.map(({ isGiven }) => isGiven));
  const given = settings.filter((_, at) => flags[at]);
  example.prefer(given.map(({ isGiven }) => isGiven));
  for (const { value } of given) if (value.sort === 'real') example.round(value);
  const values = example.values(given.map(({ value }) => value));
  return Object.fromEntries(
    given.map(({ setting }, at) => [setting.name, setting.choices?.[values[at]] ?? values[at]]),
  );
}

const hasValue = (term: Term, value: number): Term => isEqual(term, (term.sort === 'real' ? real : whole)(value));

/** Reads one script from the solver and replays it. If it fails to meet the goal, the solver may not offer it again. */
function tryExample(
  session: Session,
  { bus }: Reachable,
  goal: Goal,
  target: Term,
  isMet: Term,
  places: readonly ScriptSlot[],
): Failure | undefined {
  const example = new Example(session, target);
  const open = [...bus.machine.settings.byName.values()];
  const settings = settingsIn(example, open);
  const picks = example.values(places.map(({ chosen }) => chosen));
  example.prefer(places.map(({ chosen }, at) => hasValue(chosen, picks[at])));
  const options = places.map((place, at) => place.options[picks[at]]);
  example.prefer(options.flatMap(({ wishes = [] }) => wishes));
  const relevant = new Set(variablesOf(isMet));
  const choices = options.flatMap((option) => option.choices);
  for (const choice of choices) if (choice.sort === 'real' && relevant.has(choice)) example.round(choice);
  const values = example.values(choices);
  const answerFor = (choice: Term): number => values[choices.indexOf(choice)];
  const plan = options.map((option) => option.plan(option.choices.map(answerFor), (choice) => relevant.has(choice)));
  const failure = unlessUnplayable(() => {
    for (const scenario of scriptsFor(plan, { bus: bus.name, settings, steps: [] }, bus.chip)) {
      const found = goal.confirm(scenario);
      if (found) return found;
    }
  });
  if (failure) return failure;
  const sameStatements = places.map(({ chosen }, at) => hasValue(chosen, picks[at]));
  const sameBoard = open.map(({ isGiven, setting }) => (setting.name in settings ? isGiven : not(isGiven)));
  session.assert(not(and(target, ...sameStatements, ...sameBoard)));
}

/** `deadline` is in the milliseconds of `performance.now()`. */
export function searchOn(
  reachable: Reachable,
  script: Unrolling,
  goal: Goal,
  solver: Solver,
  deadline: number,
): Witness | undefined {
  return solver.session((session) => {
    let isShortest = true;
    session.assert(reachable.bus.machine.settings.areValid);
    for (; script.places.length < MOST_STATEMENTS && performance.now() < deadline; script.lengthen()) {
      const { isMet, places } = script.ending(goal);
      const target = and(script.isPlayable, isMet);
      try {
        for (let replays = 0; replays < MOST_REPLAYS && performance.now() < deadline; replays++) {
          const answer = session.check(target);
          const failure = answer === 'sat' && tryExample(session, reachable, goal, target, isMet, places);
          if (failure) return { failure, isShortest };
          isShortest &&= answer === 'unsat';
          if (answer !== 'sat') break;
        }
      } catch (error) {
        if (!(error instanceof GaveUp)) throw error;
        isShortest = false;
      }
    }
  });
}
