// A verdict on a bin that the testbench missed.
import type { Form } from '../../../codegen/form.js';
import type { Bin } from '../../bins/bin.js';
import { findingOf } from '../../bins/rule-terms.js';
import type { Check } from '../../properties/property.js';
import type { Scenario } from '../../stimulus/scenario.js';
import type { Subject } from '../../subject.js';
import { claimsOf } from '../claims.js';
import { ANY_STEP, type Goal } from '../goal.js';
import { bitsIn } from '../model/bus.js';
import { ACCESS_EVENTS } from '../model/moves.js';
import type { State } from '../model/state.js';
import type { Prover } from '../prover.js';
import { type Gap, gapOf } from '../results.js';
import { and, not, or, type Term, xor } from '../smt/term.js';
import { binCheck } from './bin-checks.js';
import { conditionsFor, factsBehind } from './bin-conditions.js';
import { examplesOn, firstFound, triesNear } from './tries.js';

/** A spec with its prover, which must have been made from `markedNetlist`. */
export interface Inquiry {
  readonly form: Form;
  readonly subject: Subject;
  readonly prover: Prover;
}

/** Playing scripts may take half of the time, and the solver has the rest. */
export const halfwayTo = (deadline: number): number => (performance.now() + deadline) / 2;

/** Every way for a script to end. */
export function everyEvent({ instructions }: Form): string[] {
  return [ANY_STEP, ...instructions.map(({ name }) => name), ...ACCESS_EVENTS, 'reset-pulse'];
}

/** The bin is hit only if one of these is met. There are none if the prover cannot state it. */
function goalsOf({ goal }: Bin, confirm: Check, { form, subject, prover }: Inquiry): Goal[] {
  if (goal.kind === 'cross') return [];
  if (goal.kind === 'invariant')
    return claimsOf(subject, prover.buses[0].bus.netlist).flatMap(({ tested, goals }) =>
      goals && tested.name === goal.invariant.name ? { ...goals.use, confirm } : [],
    );
  const conditions = conditionsFor(goal, form);
  return [true, false].flatMap((atRest): Goal[] => {
    const some = conditions.filter(({ isAtRest }) => isAtRest === atRest);
    const isMet: Goal['isMet'] = (bus, happening) => or(...some.map(({ holds }) => holds(bus, happening)));
    return some.length > 0 ? [{ events: atRest ? [] : [ANY_STEP], isMet, confirm }] : [];
  });
}

const IN_ORDER =
  'The proof relies on the simulator taking a serial clock edge ahead of a deselect in the same instant.';

/** A proof's step may change any pins together. The simulator never shows a chip a deselect with a serial clock edge. */
function inOrder(goal: Goal): Goal {
  const isMet: Goal['isMet'] = (bus, happening, event) => {
    const { select, selected, strobe, isSerial } = bus.pins;
    const { past, state } = happening;
    const isSelected = ({ levels }: State): Term =>
      and(...bitsIn(select).map((bit) => ((selected >> bit) & 1 ? levels[bit] : not(levels[bit]))));
    const clocks = or(...bitsIn(isSerial ? strobe : 0).map((bit) => xor(past.levels[bit], state.levels[bit])));
    return and(goal.isMet(bus, happening, event), not(and(isSelected(past), not(isSelected(state)), clocks)));
  };
  return { ...goal, isMet };
}

function triesFor({ goal }: Bin, subject: Subject): Iterable<Scenario> {
  const trigger = goal.kind === 'term' ? goal.trigger : goal.kind === 'rule' ? goal.triggers[0] : undefined;
  const tries = triesNear(trigger ? examplesOn(findingOf(trigger.rule), subject) : [], subject);
  if (goal.kind !== 'cross') return tries;
  const corner = subject.testbench.stimulus.corners[goal.corner];
  return [...tries].map((scenario) => ({ ...scenario, steps: [...scenario.steps, ...corner] }));
}

function whyUnknown({ goal }: Bin, openBuses: readonly string[]): string {
  const facts = factsBehind(goal);
  if (openBuses.length === 0)
    return `The prover cannot state ${goal.kind === 'cross' ? 'a cross' : 'a claim about whole frames'}, and no random script hit it.`;
  if (facts.length > 0)
    return `It depends on what is measured on the glass (${facts.join(', ')}), which the prover leaves open, and no script that was tried hit it.`;
  const earlier =
    goal.kind === 'term'
      ? ' It may need pins to change together, or every way there may give the finding earlier.'
      : '';
  return `The helpers do not rule it out on ${openBuses.join(', ')}, and the search found no script.${earlier}`;
}

export function settleBin(bin: Bin, inquiry: Inquiry, deadline = Infinity): Gap {
  const { form, subject, prover } = inquiry;
  const confirm = binCheck(bin, subject, form);
  const answers = goalsOf(bin, confirm, inquiry).map((goal) => {
    const plain = prover.refute(goal);
    const needsOrder = plain.open.length > 0 && goal.events.includes(ANY_STEP);
    return { goal, needsOrder, ...(needsOrder ? prover.refute(inOrder(goal)) : plain) };
  });
  const left = answers.filter(({ open }) => open.length > 0);
  const smt = answers.map((answer) => answer.smt).join('\n');
  if (answers.length > 0 && left.length === 0) {
    // Only an invariant has a `past`, which is all that this assumption speaks of.
    const applies = (name: string): boolean => name !== 'one step' || bin.goal.kind === 'invariant';
    return {
      ...gapOf(bin.name, 'unreachable', answers.some(({ needsOrder }) => needsOrder) ? IN_ORDER : undefined),
      assumptions: [...new Set(answers.flatMap(({ assumptions }) => assumptions))].filter(applies),
      helpers: [...new Set(answers.flatMap(({ helpers }) => helpers))],
      smt,
    };
  }
  const failure = firstFound(confirm, triesFor(bin, subject), halfwayTo(deadline));
  if (failure) return { ...gapOf(bin.name, 'reached', failure.message), failure };
  for (const { goal, open } of left) {
    const events = goal.events.includes(ANY_STEP) ? everyEvent(form) : goal.events;
    const witness = prover.search({ ...goal, events }, open, deadline);
    if (witness) return { ...gapOf(bin.name, 'reached', witness.failure.message), failure: witness.failure };
  }
  const buses = new Set(left.flatMap(({ open }) => open.map(({ bus }) => bus.name)));
  return { ...gapOf(bin.name, 'unknown', whyUnknown(bin, [...buses])), smt };
}
