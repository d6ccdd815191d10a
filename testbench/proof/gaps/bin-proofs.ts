// Proofs that a bin cannot be hit: a quick one, and one that works harder.
import type { Bin } from '../../bins/bin.js';
import type { Check } from '../../properties/property.js';
import { claimsOf } from '../claims.js';
import { ANY_STEP, type Goal } from '../goal.js';
import { learnHelpers, observablesOf } from '../helpers/learning.js';
import { combinationsSeen } from '../helpers/samples.js';
import { bitsIn } from '../model/bus.js';
import type { LocalTerms } from '../model/view.js';
import { type Basis, joined, type Prover, type Refutation } from '../prover.js';
import type { Reachable } from '../reachable.js';
import { type Gap, gapOf } from '../results.js';
import { and, not, or, xor } from '../smt/term.js';
import { conditionsFor, factsBehind, quietBefore } from './bin-conditions.js';
import { knownGlass } from './glass.js';
import type { Inquiry } from './inquiry.js';
import { examplesNear } from './tries.js';

/** What came of trying to rule out one of a bin's goals. */
export interface ProofAttempt extends Refutation {
  readonly goal: Goal;
  readonly needsOrder: boolean;
}

const IN_ORDER =
  'The proof relies on the simulator taking a serial clock edge ahead of a deselect in the same instant.';

/** The bin is hit only if one of these is met. There are none if the prover cannot state it. */
export function goalsOf({ goal }: Bin, confirm: Check, { form, subject, prover }: Inquiry): Goal[] {
  if (goal.kind === 'cross') return [];
  if (goal.kind === 'invariant')
    return claimsOf(subject, prover.buses[0].bus.netlist).flatMap(({ tested, goals }) =>
      goals && tested.name === goal.invariant.name ? { ...goals.use, confirm } : [],
    );
  const conditions = conditionsFor(goal, form);
  return [true, false].flatMap((atRest): Goal[] => {
    const some = conditions.filter(({ isAtRest }) => isAtRest === atRest);
    const isMet: Goal['isMet'] = (bus, happening) => or(...some.map(({ holds }) => holds(bus, happening)));
    const timing = atRest ? { events: [] } : { events: [ANY_STEP], before: quietBefore(goal, form) };
    return some.length > 0 ? [{ ...timing, isMet, confirm }] : [];
  });
}

const narrowed = (goal: Goal, also: Goal['isMet']): Goal => ({
  ...goal,
  isMet: (...moment) => and(goal.isMet(...moment), also(...moment)),
});

/** A proof's step may change any pins together. The simulator never shows a chip a deselect with a serial clock edge. */
function inOrder(goal: Goal): Goal {
  if (!goal.events.includes(ANY_STEP)) return goal;
  return narrowed(goal, (bus, { past, state }) => {
    const { strobe, isSerial } = bus.pins;
    const clocks = or(...bitsIn(isSerial ? strobe : 0).map((bit) => xor(past.levels[bit], state.levels[bit])));
    return not(and(bus.isSelected(past), not(bus.isSelected(state)), clocks));
  });
}

export function attempt(goal: Goal, prover: Prover, buses = prover.buses): ProofAttempt {
  const plain = prover.refute(goal, buses);
  const needsOrder = plain.open.length > 0 && goal.events.includes(ANY_STEP);
  return { goal, needsOrder, ...(needsOrder ? prover.refute(inOrder(goal), buses) : plain) };
}

/** The same goal, with what is known of the glass. Its facts are otherwise left open. */
function onGlass({ goal }: ProofAttempt, facts: LocalTerms, prover: Prover): ProofAttempt {
  const { holdsIn, bases } = knownGlass(facts, prover);
  const later = attempt(
    narrowed(goal, (bus, { state }) => holdsIn(bus, state)),
    prover,
  );
  return { ...later, ...joined([later, ...bases]) };
}

/** The same goal, with helpers that are learnt for it on each bus that needs them. */
function withLearning(earlier: ProofAttempt, bin: Bin, { subject, prover }: Inquiry, deadline: number): ProofAttempt {
  const { goal } = earlier;
  const buses: Reachable[] = [];
  const inductions: Basis[] = [];
  for (const reachable of prover.buses) {
    if (attempt(goal, prover, [reachable]).open.length === 0) {
      buses.push(reachable);
      continue;
    }
    const observables = observablesOf(reachable.bus);
    const examples = examplesNear(bin, subject);
    const samples = combinationsSeen(subject, reachable.bus.name, observables, examples, goal.before?.rule);
    const guesses = learnHelpers(reachable, inOrder(goal), { observables, samples }, prover.solver, deadline);
    if (!guesses) return earlier;
    const { stronger, smt } = prover.strengthen(reachable, guesses, goal);
    buses.push(stronger);
    inductions.push({ assumptions: [], helpers: [], smt });
  }
  const later = attempt(goal, prover, buses);
  return later.open.length > 0 ? earlier : { ...later, ...joined([...inductions, later]) };
}

export function harderAttempt(earlier: ProofAttempt, bin: Bin, inquiry: Inquiry, deadline: number): ProofAttempt {
  if (earlier.open.length === 0) return earlier;
  const facts = factsBehind(bin.goal);
  if (Object.keys(facts).length > 0) return onGlass(earlier, facts, inquiry.prover);
  return withLearning(earlier, bin, inquiry, deadline);
}

/** The verdict `unreachable`, if every goal has been ruled out. */
export function proofOf({ name, goal }: Bin, attempts: readonly ProofAttempt[]): Gap | undefined {
  if (attempts.length === 0 || attempts.some(({ open }) => open.length > 0)) return undefined;
  const basis = joined(attempts);
  return {
    ...gapOf(name, 'unreachable', attempts.some(({ needsOrder }) => needsOrder) ? IN_ORDER : undefined),
    ...basis,
    // Only an invariant has a `past`, which is all that this assumption speaks of.
    assumptions: basis.assumptions.filter((assumption) => assumption !== 'one step' || goal.kind === 'invariant'),
  };
}
