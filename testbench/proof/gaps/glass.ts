// What a proof may take as known about the facts that are measured on the glass.
import type { Register } from '../../../codegen/declarations.js';
import { LEVELS } from '../../../codegen/language/operators.js';
import { type Question, SCAN_STEP } from '../goal.js';
import type { OpenBus } from '../model/bus.js';
import { anyValue } from '../model/machine.js';
import { isEqual, isLess } from '../model/operators.js';
import { registerOf, type State, withRegisters } from '../model/state.js';
import { type LocalTerms, View } from '../model/view.js';
import type { Prover, Refutation } from '../prover.js';
import { and, flag, implies, not, or, type Term, TRUE, xor } from '../smt/term.js';
import { asBool, isValue, whole } from '../smt/wholes.js';
import { anyPinOf } from './unknowns.js';

/** Each list of facts and numbers never falls. */
const ORDERS = [
  [0, 'lightest', 'darkest', 1],
  [0, 'on_shade', 1],
  [0, 'off_shade', 1],
  [0, 'frame_hz'],
  [0, 'glass_dc'],
  [0, 'glass_v0'],
  ['undefined_pixels', 'scanned_pixels'],
  ['glass_first_seg', 'glass_last_seg'],
  ['written_first_seg', 'written_last_seg'],
];

/** The facts of a glass that nothing scans. */
const UNSCANNED = {
  frame_hz: 0,
  data_shown: 0,
  undefined_pixels: 0,
  scanned_pixels: 0,
  glass_dc: 0,
  lightest: 0,
  darkest: 1,
  on_shade: 1,
  off_shade: 0,
};

export const SHARES_OF_DRIVE = ['lightest', 'darkest'];

/** What holds of these facts by the way in which they are measured. */
export function relationsOf(facts: LocalTerms, isScanned: Term, isSteady: boolean): Term {
  const is = (name: string, value: number): Term => (name in facts ? isEqual(facts[name], whole(value)) : TRUE);
  const orders = ORDERS.map((order) =>
    order.flatMap((item) => (typeof item === 'number' ? whole(item) : (facts[item] ?? []))),
  );
  return and(
    ...orders.flatMap((order) => order.slice(1).map((next, at) => not(isLess(next, order[at])))),
    or(isScanned, and(...Object.entries(UNSCANNED).map(([name, value]) => is(name, value)))),
    ...(isSteady ? SHARES_OF_DRIVE.map((name) => or(is(name, 0), is(name, 1))) : []),
  );
}

export function isScannedIn(bus: OpenBus, state: State): Term {
  return and(bus.scans(state), not(asBool(bus.machine.view(state).valueNamed('power_save'))));
}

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

/** That a step of the scan changes more than the scan's registers, or leaves the SEG latch behind the line's data. */
function upsetsPicture(still: readonly Register[]): Question {
  const isMet: Question['isMet'] = ({ machine, netlist }, { past, state }) => {
    const pin = anyPinOf(netlist.seg);
    const isFresh = (each: State): Term =>
      isEqual(machine.view(each).segData(pin), machine.view(reloaded(each)).segData(pin));
    const loads = state.loads.slice(past.loads.length).map(({ when }) => when);
    const hasSettled = and(...still.map(({ name }) => keeps(name, past, state)));
    return not(
      and(
        ...netlist.registers.flatMap(({ name, group }) => (group === 'scan' ? [] : keeps(name, past, state))),
        new View(machine, state, past).isRamUnchanged,
        implies(and(hasSettled, or(isFresh(past), ...loads)), isFresh(state)),
      ),
    );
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

/** The proof that each pixel is fully on or fully off once the scan repeats. A gray chip has none. */
export function steadinessOf(prover: Prover): Refutation[] | undefined {
  const scan = prover.buses[0].bus.netlist.registers.filter(({ group }) => group === 'scan');
  const settling = scan.map(({ name }) => prover.refute(takesTwoValues(name, scan)));
  const isDone = ({ open }: Refutation): boolean => open.length === 0;
  const still = scan.filter((_, at) => isDone(settling[at]));
  const moving = scan.filter((register) => !still.includes(register));
  const proofs = [drivesInPart(moving), upsetsPicture(still)].map((question) => prover.refute(question));
  return proofs.every(isDone) ? [...settling.filter(isDone), ...proofs] : undefined;
}
