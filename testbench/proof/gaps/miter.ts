// Proves that a mutant changes nothing. Both chips run on the same unknowns, and a set of ties between their registers
// is weeded until no step breaks one. They are equivalent if nothing can be seen to differ while those ties hold.
import type { Register } from '../../../codegen/declarations.js';
import { ANY_STEP } from '../goal.js';
import type { OpenBus } from '../model/bus.js';
import { anyValue } from '../model/machine.js';
import { isEqual } from '../model/operators.js';
import { registerOf, type State, withRegisters } from '../model/state.js';
import type { Prover } from '../prover.js';
import type { Reachable } from '../reachable.js';
import type { Solver } from '../smt/solver.js';
import { and, FALSE, implies, not, or, type Term, TRUE } from '../smt/term.js';
import { whole } from '../smt/wholes.js';
import type { KnownGlass } from './glass.js';
import { heardIn, memoryIn, seenIn, unlike } from './observed.js';

/** A register has the same value in both chips: always, or while another of the original's is 0, or is not. */
interface Tie {
  readonly name: string;
  readonly during?: { readonly name: string; readonly isZero: boolean };
}

type Answer = ReturnType<Prover['discharge']> & { readonly target: Term };

/** A proof of equivalence on one bus. */
interface Miter {
  /** The questions that the solver refuted. */
  readonly answers: readonly Answer[];
  /** In words, the registers that are not always the same. */
  readonly looseRegisters: readonly string[];
}

/** A slip that spreads further than this is seldom harmless, and each register adds many ties to weed. */
const MOST_LOOSE = 4;

function holds({ name, during }: Tie, ours: State, theirs: State): Term {
  const [a, b] = [registerOf(ours, name), registerOf(theirs, name)];
  if (a === b) return TRUE;
  const isZero = during && isEqual(registerOf(ours, during.name), whole(0));
  return implies(isZero ? (during.isZero ? isZero : not(isZero)) : TRUE, isEqual(a, b));
}

/** A register that differs may still be the same whenever it is in use, as an opcode is while an operand is due. */
function weakerTies({ name, during }: Tie, registers: readonly Register[]): Tie[] {
  const others = during ? [] : registers.filter((other) => other.name !== name && other.width > 0);
  return others.flatMap((other) => [true, false].map((isZero) => ({ name, during: { name: other.name, isZero } })));
}

function describe(name: string, ties: readonly Tie[]): string {
  const times = ties.flatMap((tie) =>
    tie.name === name && tie.during ? `${tie.during.name} ${tie.during.isZero ? '==' : '!='} 0` : [],
  );
  return `${name} may differ${times.length > 0 ? `, but not while ${times.join(' or ')}` : ''}`;
}

/** Which of the claims follow from `given`. There is no answer if the solver gives up. */
function weeded(solver: Solver, given: Term, claims: readonly Term[]): boolean[] | undefined {
  let kept = claims.map(() => true);
  const broken = (): Term => not(and(...claims.filter((_, at) => kept[at])));
  if (broken() === FALSE) return kept;
  return solver.session((session) => {
    session.assert(given);
    session.define(claims);
    for (let answer = session.check(broken()); answer !== 'unsat'; answer = session.check(broken())) {
      if (answer === 'unknown') return undefined;
      const values = session.values(claims);
      kept = kept.map((isKept, at) => isKept && values[at] === 1);
    }
    return kept;
  });
}

export function miterOf(reachable: Reachable, twin: OpenBus, prover: Prover, glass?: KnownGlass): Miter | undefined {
  const { bus, any } = reachable;
  const [{ registers }, step] = [bus.netlist, reachable.happening(ANY_STEP)];
  const { areValid } = bus.machine.settings;
  const widthOf = (name: string): number | undefined => registers.find((each) => each.name === name)?.width;
  const shared = twin.netlist.registers.filter(({ name }) => widthOf(name) !== undefined);
  const [start, twinStart] = [bus.anyStart, twin.anyStart];
  const refute = (target: Term): Answer => ({
    target,
    ...prover.discharge(reachable, { target, from: any, kind: 'step' }),
  });

  for (let ties: Tie[] = shared.map(({ name }) => ({ name })); ; ) {
    const isTied = (name: string): boolean => ties.some((tie) => tie.name === name && !tie.during);
    const loose = shared.filter(({ name }) => !isTied(name));
    const other = withRegisters(
      any,
      twin.netlist.registers
        .filter(({ name, width }) => !isTied(name) || width !== widthOf(name))
        .map((register) => [register.name, anyValue(`mutant ${register.name}`, register)]),
    );
    const twinStep = twin.anyStep(other, 'next');
    const before = and(...ties.map((tie) => holds(tie, any, other)));
    // Ties only grow weaker, so a difference that can be seen now will never be ruled out.
    const atRest = refute(and(before, glass?.holdsIn(bus, any) ?? TRUE, unlike(seenIn(bus, any), seenIn(twin, other))));
    if (!atRest.helpers) return undefined;
    const differs = or(
      unlike(heardIn(bus, step), heardIn(twin, twinStep)),
      unlike(memoryIn(bus, step.state), memoryIn(twin, twinStep.state)),
    );
    const inStep = refute(and(before, step.when, differs));
    if (!inStep.helpers) return undefined;

    const atStart = weeded(
      prover.solver,
      areValid,
      ties.map((tie) => holds(tie, start, twinStart)),
    );
    const after = ties.map((tie) => holds(tie, step.state, twinStep.state));
    const facts = and(areValid, before, step.when, ...reachable.helpersIn(any));
    const kept = atStart?.every(Boolean) ? weeded(prover.solver, facts, after) : atStart;
    if (!kept) return undefined;
    if (kept.every(Boolean)) {
      const staysTied = refute(and(before, step.when, not(and(...after))));
      const looseRegisters = loose.map(({ name }) => describe(name, ties));
      return staysTied.helpers && { answers: [atRest, inStep, staysTied], looseRegisters };
    }
    const hasRoom = loose.length < MOST_LOOSE;
    ties = ties.flatMap((tie, at) => (kept[at] ? tie : hasRoom ? weakerTies(tie, registers) : []));
  }
}
