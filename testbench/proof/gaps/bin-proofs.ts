// Proofs that a bin cannot be hit: a quick one, and one that works harder.
import type { Bin } from '../../bins/bin.js';
import type { Check } from '../../properties/property.js';
import { claimsOf } from '../claims.js';
import { ANY_STEP, type Goal } from '../goal.js';
import { learnHelpers, probesOf } from '../helpers/learning.js';
import { combinationsSeen } from '../helpers/samples.js';
import { bitsIn } from '../model/bus.js';
import type { Prover, Refutation } from '../prover.js';
import type { Reachable } from '../reachable.js';
import { type Gap, gapOf } from '../results.js';
import { and, not, or, xor } from '../smt/term.js';
import { conditionsFor, factsBehind, quietBefore } from './bin-conditions.js';
import { isScannedIn, relationsOf, SHARES_OF_DRIVE, steadinessOf } from './glass.js';
import type { Inquiry } from './inquiry.js';
import { examplesNear } from './tries.js';

/** What came of trying to rule out one of a bin's goals. */
export interface Attempt {
  readonly goal: Goal;
  /** The buses on which it may still be met. */
  readonly open: readonly Reachable[];
  readonly parts: readonly Omit<Refutation, 'open'>[];
  /** Sentences on what the proof relies on. */
  readonly notes: readonly string[];
}

const IN_ORDER =
  'The proof relies on the simulator taking a serial clock edge ahead of a deselect in the same instant.';
const STEADY = 'It was proved first that each pixel is fully on or fully off.';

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

export function attempt(goal: Goal, prover: Prover, buses = prover.buses): Attempt {
  const plain = prover.refute(goal, buses);
  const needsOrder = plain.open.length > 0 && goal.events.includes(ANY_STEP);
  const last = needsOrder ? prover.refute(inOrder(goal), buses) : plain;
  return { goal, open: last.open, parts: [last], notes: needsOrder ? [IN_ORDER] : [] };
}

/** The same goal, with what is known of the glass. Its facts are otherwise left open. */
function onGlass({ goal }: Attempt, bin: Bin, prover: Prover): Attempt {
  const facts = factsBehind(bin.goal);
  const attemptWith = (steadiness: readonly Refutation[] = []): Attempt => {
    const isSteady = steadiness.length > 0;
    const related = narrowed(goal, (bus, { state }) => relationsOf(facts, isScannedIn(bus, state), isSteady));
    const { open, parts } = attempt(related, prover);
    const measured = { assumptions: ['measured glass' as const], helpers: [], smt: '' };
    return { goal, open, parts: [...steadiness, ...parts, measured], notes: isSteady ? [STEADY] : [] };
  };
  const first = attemptWith();
  const mayHelp = first.open.length > 0 && SHARES_OF_DRIVE.some((name) => name in facts);
  return mayHelp ? attemptWith(steadinessOf(prover)) : first;
}

/** The same goal, with helpers that are learnt for it on each bus that needs them. */
function withLearning(earlier: Attempt, bin: Bin, { subject, prover }: Inquiry, deadline: number): Attempt {
  const { goal } = earlier;
  const buses: Reachable[] = [];
  const inductions: Attempt['parts'][number][] = [];
  for (const reachable of prover.buses) {
    if (attempt(goal, prover, [reachable]).open.length === 0) {
      buses.push(reachable);
      continue;
    }
    const probes = probesOf(reachable.bus);
    const examples = examplesNear(bin, subject);
    const samples = combinationsSeen(subject, reachable.bus.name, probes, examples, goal.before?.rule);
    const guesses = learnHelpers(reachable, inOrder(goal), { probes, samples }, prover.solver, deadline);
    if (!guesses) return earlier;
    const { stronger, smt } = prover.strengthen(reachable, guesses, goal);
    buses.push(stronger);
    inductions.push({ assumptions: [], helpers: [], smt });
  }
  const later = attempt(goal, prover, buses);
  return later.open.length > 0 ? earlier : { ...later, parts: [...inductions, ...later.parts] };
}

export function harderAttempt(earlier: Attempt, bin: Bin, inquiry: Inquiry, deadline: number): Attempt {
  if (earlier.open.length === 0) return earlier;
  const isOnGlass = Object.keys(factsBehind(bin.goal)).length > 0;
  return isOnGlass ? onGlass(earlier, bin, inquiry.prover) : withLearning(earlier, bin, inquiry, deadline);
}

export const queriesOf = (attempts: readonly Attempt[]): string =>
  attempts.flatMap(({ parts }) => parts.flatMap(({ smt }) => smt || [])).join('\n');

/** The verdict `unreachable`, if every goal has been ruled out. */
export function proofOf({ name, goal }: Bin, attempts: readonly Attempt[]): Gap | undefined {
  if (attempts.length === 0 || attempts.some(({ open }) => open.length > 0)) return undefined;
  const parts = attempts.flatMap((each) => each.parts);
  // Only an invariant has a `past`, which is all that this assumption speaks of.
  const applies = (assumption: string): boolean => assumption !== 'one step' || goal.kind === 'invariant';
  return {
    ...gapOf(name, 'unreachable', [...new Set(attempts.flatMap(({ notes }) => notes))].join(' ') || undefined),
    assumptions: [...new Set(parts.flatMap(({ assumptions }) => assumptions))].filter(applies),
    helpers: [...new Set(parts.flatMap(({ helpers }) => helpers))],
    smt: queriesOf(attempts),
  };
}
