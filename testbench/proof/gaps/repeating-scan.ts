// Proofs about the scan once it repeats, which is when the simulator measures the glass.
import type { Register } from '../../../codegen/declarations.js';
import { LEVELS } from '../../../codegen/language/operators.js';
import { type Question, SCAN_STEP } from '../goal.js';
import type { OpenBus } from '../model/bus.js';
import { anyValue } from '../model/machine.js';
import { isEqual } from '../model/operators.js';
import { registerOf, type State, withRegisters } from '../model/state.js';
import { View } from '../model/view.js';
import type { Prover, Refutation } from '../prover.js';
import { and, flag, not, or, type Term, TRUE, xor } from '../smt/term.js';
import { isValue, whole, wholeVariable } from '../smt/wholes.js';
import { anyPinOf } from './unknowns.js';

const scanRegistersOf = ({ netlist }: OpenBus): Register[] => netlist.registers.filter(({ group }) => group === 'scan');

/** The same chip at another point of its scan, where these registers and the clock pins may be different. */
function elsewhere({ netlist }: OpenBus, state: State, moving: readonly Register[]): State {
  const isClock = (bit: number): boolean => netlist.pins.some((pin) => pin.clock && pin.bit === bit);
  return withRegisters(
    { ...state, levels: state.levels.map((level, bit) => (isClock(bit) ? flag(`other clock ${bit}`) : level)) },
    moving.map((register) => [register.name, anyValue(`other ${register.name}`, register)]),
  );
}

const keeps = (name: string, a: State, b: State): Term => isEqual(registerOf(a, name), registerOf(b, name));
const reloaded = (state: State): State => ({ ...state, loads: [...state.loads, { when: TRUE, from: state }] });

/** That two steps of the scan give the register two new values. If none do, it stands still once the scan repeats. */
function takesTwoValues(name: string, scan: readonly Register[]): Question {
  const isMet: Question['isMet'] = (bus, ours) => {
    const theirs = bus.scanStep(elsewhere(bus, ours.past, scan));
    const changes = [ours, theirs].map(({ past, state }) => not(keeps(name, past, state)));
    return and(...changes, not(keeps(name, ours.state, theirs.state)));
  };
  return { events: [SCAN_STEP], isMet };
}

/** That a step of the scan changes the RAM, or a register that is not the scan's own. */
const UPSETS_CHIP: Question = {
  events: [SCAN_STEP],
  isMet({ machine, netlist }, { past, state }) {
    const moments = [state, ...state.loads.slice(past.loads.length).map(({ from }) => from)];
    const others = netlist.registers.filter(({ group }) => group !== 'scan');
    const kept = moments.flatMap((moment) => others.map(({ name }) => keeps(name, past, moment)));
    return not(and(...kept, new View(machine, state, past).isRamUnchanged));
  },
};

/** That a step leaves the SEG latch behind the line's data, though it loads the latch or finds it up to date. */
function outrunsLatch(still: readonly Register[]): Question {
  const isMet: Question['isMet'] = ({ machine, netlist }, step) => {
    const pin = anyPinOf(netlist.seg);
    const [wasFresh, isFresh] = [step.past, step.state].map((state) =>
      isEqual(machine.view(state).segData(pin), machine.view(reloaded(state)).segData(pin)),
    );
    const loads = step.state.loads.slice(step.past.loads.length).map(({ when }) => when);
    return and(...still.map(({ name }) => keeps(name, step.past, step.state)), or(wasFresh, ...loads), not(isFresh));
  };
  return { events: [SCAN_STEP], isMet };
}

/** That a pixel gets the whole of V0 at one point of the scan and not at another, with its row selected at both. */
function drivesInPart(moving: readonly Register[]): Question {
  const isMet: Question['isMet'] = (bus, { past }) => {
    const { seg, com } = bus.netlist;
    const differs = (states: readonly State[]): Term => {
      const views = states.map((state) => bus.machine.view(state));
      const [a, b] = views.map((view) => {
        const row = view.body(com.level, { data: whole(1) });
        const column = view.body(seg.level, { data: view.segData(anyPinOf(seg)) });
        const [top, bottom] = [LEVELS.indexOf('V0'), LEVELS.indexOf('VSS')];
        return or(and(isValue(row, top), isValue(column, bottom)), and(isValue(row, bottom), isValue(column, top)));
      });
      return and(...views.map((view) => isValue(view.body(com.data, { n: anyPinOf(com) }), 1)), xor(a, b));
    };
    // The latch is up to date, unless the repeating scan never loads it.
    const both = [past, elsewhere(bus, past, moving)];
    return or(differs(both.map(reloaded)), differs(both));
  };
  return { events: [SCAN_STEP], isMet };
}

const isDone = ({ open }: Refutation): boolean => open.length === 0;

/** The proof that each pixel is fully on or fully off. A gray chip has none. */
export function steadinessOf(prover: Prover): Refutation[] | undefined {
  const scan = scanRegistersOf(prover.buses[0].bus);
  const settling = scan.map(({ name }) => prover.refute(takesTwoValues(name, scan)));
  const still = scan.filter((_, at) => isDone(settling[at]));
  const moving = scan.filter((register) => !still.includes(register));
  const proofs = [drivesInPart(moving), outrunsLatch(still), UPSETS_CHIP].map((question) => prover.refute(question));
  return proofs.every(isDone) ? [...settling.filter(isDone), ...proofs] : undefined;
}

/** The proof that the SEG drivers get new data in every line, so that nothing older than the scan stays on the glass. */
export function refreshingOf(prover: Prover): Refutation[] | undefined {
  const { seg, processes, lineClock } = prover.buses[0].bus.netlist;
  const loadsEachLine = processes.some(
    ({ loadsLatch, clocks }) => loadsLatch && clocks.some(({ name }) => name === lineClock),
  );
  const keeping = prover.refute(UPSETS_CHIP);
  return (seg.latch.length === 0 || loadsEachLine) && isDone(keeping) ? [keeping] : undefined;
}

/** That some SEG driver takes undefined data at some point of the scan. Which driver and which point are left open. */
export function takesUndefinedData(bus: OpenBus, state: State): Term {
  const view = bus.machine.view(reloaded(elsewhere(bus, state, scanRegistersOf(bus))));
  return isValue(view.segDefined(wholeVariable('undefined SEG', 0, bus.netlist.seg.count - 1)), 0);
}
