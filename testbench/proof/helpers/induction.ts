// Houdini's method: assume every candidate, drop those that one step can break, and repeat until none can be.
import type { Happening, OpenBus } from '../model/bus.js';
import { anyValue } from '../model/machine.js';
import { isEqual } from '../model/operators.js';
import { registerOf, type State, withRegisters } from '../model/state.js';
import type { Session, Solver } from '../smt/solver.js';
import { and, not, type Term, TRUE } from '../smt/term.js';
import type { Helper } from './candidates.js';

export interface Induction {
  /** Each holds at power-up, and no step breaks one while they all hold. */
  readonly helpers: readonly Helper[];
  readonly failed: readonly Helper[];
  /** The two queries that show it. */
  readonly queries: readonly Term[];
}

const WIDEST_LISTED = 12;

function weeded(
  session: Session,
  helpers: readonly Helper[],
  before: Map<Helper, Term>,
  after: Map<Helper, Term>,
): Helper[] {
  session.define([...after.values()]);
  for (let left = [...helpers]; ; ) {
    const claims = left.map((helper) => after.get(helper) as Term);
    const answer = session.check(...left.flatMap((helper) => before.get(helper) ?? []), not(and(...claims)));
    if (answer !== 'sat') return answer === 'unsat' ? left : [];
    const holds = session.values(claims);
    left = left.filter((_, at) => holds[at]);
  }
}

/** Leaves out what the bounds that come earlier already say. */
function strongest(helpers: readonly Helper[], { netlist }: OpenBus): Helper[] {
  const widths = new Map(netlist.registers.map(({ name, width }) => [name, width]));
  const allowed = new Map<string, number[]>();
  return helpers.filter(({ register, allows }) => {
    const width = widths.get(register ?? '') ?? Infinity;
    if (!register || width > WIDEST_LISTED) return true;
    const values = allowed.get(register) ?? [...Array(2 ** width).keys()];
    allowed.set(register, allows ? values.filter(allows) : values);
    return allows ? !values.every(allows) : values.some((value) => value > 0);
  });
}

/** With `isAllowed`, the helpers hold only for as long as every step has been an allowed one. */
export function induce(
  bus: OpenBus,
  candidates: readonly Helper[],
  solver: Solver,
  isAllowed: (bus: OpenBus, step: Happening) => Term = () => TRUE,
): Induction {
  const { machine, netlist } = bus;
  const termsIn = (state: State, helpers: readonly Helper[]): Map<Helper, Term> =>
    new Map(helpers.map((helper) => [helper, helper.holds(machine.view(state))]));
  const [first, any] = [bus.anyStart, machine.anyState()];
  const step = bus.anyStep(any, 'next');
  const isTaken = and(step.when, isAllowed(bus, step));
  // With a name for each new value, asking which candidates broke does not work the whole step out again.
  const registers = netlist.registers.filter(({ width }) => width > 0);
  const named = withRegisters(
    step.state,
    registers.map((each) => [each.name, anyValue(`next ${each.name}`, each)]),
  );
  const atFirst = solver.session((session) => {
    session.assert(machine.settings.areValid);
    return weeded(session, candidates, new Map(), termsIn(first, candidates));
  });
  const kept = solver.session((session) => {
    const naming = registers.map(({ name }) => isEqual(registerOf(named, name), registerOf(step.state, name)));
    session.assert(machine.settings.areValid, isTaken, ...naming);
    return weeded(session, atFirst, termsIn(any, atFirst), termsIn(named, atFirst));
  });
  const helpers = strongest(kept, bus);
  const allIn = (state: State): Term => and(...termsIn(state, helpers).values());
  return {
    helpers,
    failed: candidates.filter((helper) => !kept.includes(helper)),
    queries: [not(allIn(first)), and(allIn(any), isTaken, not(allIn(step.state)))],
  };
}
