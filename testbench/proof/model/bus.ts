// What can happen to a chip on one bus, from a single pin change to a whole transfer.
import type { Netlist } from '../../../codegen/lower/netlist.js';
import { findBus, layoutOf } from '../../../sim/buses/index.js';
import type { PinLayout } from '../../../sim/buses/pin-layout.js';
import type { Chip } from '../../../sim/contract.js';
import { realVariable } from '../smt/reals.js';
import { and, boolean, FALSE, flag, isConstant, ite, not, or, type Term, TRUE, xor } from '../smt/term.js';
import { asWhole, bitOf, bitsOf, fromBits, isValue, less, whole } from '../smt/wholes.js';
import { Machine, type Notice, type Stepped } from './machine.js';
import { FUNCTIONS, isLess } from './operators.js';
import { either, given, registerOf, type State, withRegisters } from './state.js';
import { ADDRESS_BITS, type PinChange, type TransferKind, Waveforms } from './waveform.js';

/** Something that happened, as an invariant sees it. */
export interface Happening extends Stepped {
  /** What must hold for it to happen. */
  readonly when: Term;
  readonly past: State;
  /** The byte that was last written or read, or -1. */
  readonly byte: Term;
}

type Played = Stepped & { readonly samples: readonly Term[] };

const MOST_FORKS = 3;

export const NO_BYTE = whole(-1);

export const bitsIn = (mask: number): number[] => [...Array(31).keys()].filter((bit) => (mask >> bit) & 1);

export class OpenBus {
  readonly machine: Machine;
  readonly pins: PinLayout;
  private readonly waveforms: Waveforms;

  constructor(
    readonly netlist: Netlist,
    readonly chip: Chip,
    readonly name: string,
  ) {
    this.machine = new Machine(netlist, name);
    this.pins = layoutOf(chip.description, findBus(chip.description, name));
    this.waveforms = new Waveforms(chip, this.pins);
  }

  /** Any pins change, or the oscillator cycles, at any later time. */
  anyStep(past: State, name: string): Happening {
    const { machine } = this;
    const [ticks, now] = [flag(`${name} is a cycle`), realVariable(`${name} time`)];
    const pins = either(ticks, past, { ...past, ...machine.anyPins(`${name} `) });
    // The simulator hands a chip the changes of lines that are pulled up one at a time, and so do we.
    const [first = FALSE, second = FALSE] = bitsIn(this.pins.pulledUp).map((bit) =>
      xor(past.levels[bit], pins.levels[bit]),
    );
    const when = and(not(isLess(now, past.now)), or(not(ticks), machine.oscillates(past)), not(and(first, second)));
    return { ...this.drive(past, { ...pins, now }, ticks), when, past, byte: NO_BYTE };
  }

  /** The pins that have a clock on them, each with whether the board gives that clock. */
  private get clockPins(): { bit: number; runs: Term }[] {
    const clocked = this.netlist.pins.filter(({ clock }) => clock);
    const runs = clocked.map(({ clock = '' }) => isLess(whole(0), this.machine.settings.named(clock).value));
    return clocked.map(({ bit }, at) => ({ bit, runs: and(runs[at], ...runs.slice(0, at).map(not)) }));
  }

  isSelected({ levels }: State): Term {
    const { select, selected } = this.pins;
    return and(...bitsIn(select).map((bit) => ((selected >> bit) & 1 ? levels[bit] : not(levels[bit]))));
  }

  scans(state: State): Term {
    return or(this.machine.oscillates(state), ...this.clockPins.map(({ runs }) => runs));
  }

  /** A cycle of the oscillator or, if that is stopped, an edge of the board's clock. */
  scanStep(past: State): Happening {
    const ticks = this.machine.oscillates(past);
    const levels = [...past.levels];
    for (const { bit, runs } of this.clockPins) levels[bit] = xor(and(runs, not(ticks)), levels[bit]);
    return { ...this.machine.step(past, { levels }, ticks), when: this.scans(past), past, byte: NO_BYTE };
  }

  /** The pins as a script finds them. */
  get firstPins(): Pick<State, 'levels' | 'unknown'> {
    const { idle, isSerial, data } = this.pins;
    const word = (mask: number): Term[] => this.machine.pinNames.map((_, bit) => boolean((mask >> bit) & 1));
    return { levels: word(idle), unknown: word(isSerial ? 0 : data) };
  }

  /** Power-up with any pins. The simulator gives a reset pin that starts low its edge, so that one starts high. */
  get anyStart(): State {
    const { levels, unknown } = this.machine.anyPins('');
    return this.machine.powerUp({
      levels: levels.map((level, bit) => ((this.pins.reset >> bit) & 1 ? TRUE : level)),
      unknown,
    });
  }

  private get deadlines(): string[] {
    return this.netlist.registers.filter(({ width }) => width === 0).map(({ name }) => name);
  }

  /** The same state with the bus's pins idle, and the condition that they already are and that the chip is ready. */
  idle(state: State): { state: State; when: Term } {
    const { levels: idleLevels } = this.firstPins;
    const [levels, unknown] = [[...state.levels], [...state.unknown]];
    const bits = bitsIn(this.waveforms.idlePins);
    for (const bit of bits) [levels[bit], unknown[bit]] = [idleLevels[bit], FALSE];
    const when = and(
      ...bits.map((bit) => and(not(xor(state.levels[bit], levels[bit])), not(state.unknown[bit]))),
      ...this.deadlines.map((name) => not(isLess(state.now, registerOf(state, name)))),
    );
    // Written so, a test of whether the chip is busy is seen to fail with no solver.
    const passed = this.deadlines.map((name) => [name, FUNCTIONS.min(registerOf(state, name), state.now)] as const);
    return { state: withRegisters({ ...state, levels, unknown }, passed), when };
  }

  /** The same state once any reset time or busy time has run out. */
  ready(state: State): State {
    return { ...state, now: FUNCTIONS.max(state.now, ...this.deadlines.map((name) => registerOf(state, name))) };
  }

  resetPulse(past: State): Happening {
    const pulse = [FALSE, TRUE].map((level) => ({
      mask: this.pins.reset,
      levels: () => level,
      releases: false,
      isAnswer: false,
    }));
    const { state, notices } = this.play(past, pulse);
    return { state: this.ready(state), notices, when: TRUE, past, byte: NO_BYTE };
  }

  /** `bytes` is empty for a read. On a chip with a busy time, the host sends each byte by itself. */
  transfer(past: State, kind: TransferKind, bytes: readonly Term[]): Happening {
    if (this.netlist.busyUntil !== undefined && bytes.length > 1) {
      const first = this.transfer(past, kind, bytes.slice(0, 1));
      const rest = this.transfer(this.ready(first.state), kind, bytes.slice(1));
      return { ...rest, notices: [...first.notices, ...rest.notices], past };
    }
    const { address } = this.pins.bus;
    const target = address ? asWhole(this.machine.view(past).valueNamed(address)) : whole(0);
    const inputs = [...bitsOf(target, ADDRESS_BITS), ...bytes.flatMap((byte) => bitsOf(byte, 8))];
    const { state, notices, samples } = this.play(past, this.waveforms.of(kind, inputs));
    return { state, notices, when: TRUE, past, byte: bytes.at(-1) ?? this.answerFrom(samples) };
  }

  /** The host sets some pins. A line that is pulled up stays low while the chip holds it. */
  drive(past: State, wanted: Pick<State, 'now' | 'levels' | 'unknown'>, ticks: Term = FALSE): Stepped {
    const { machine, pins } = this;
    const { now, levels, unknown } = wanted;
    if (!(pins.pulledUp & pins.data)) return machine.step(past, { now, levels, unknown }, ticks);
    const seenIn = (state: State): Term[] => {
      const sent = machine.view(state).dataOut;
      return levels.with(pins.dataBit, and(levels[pins.dataBit], not(isValue(sent, 0)), not(isValue(sent, -2))));
    };
    const first = machine.step(past, { now, levels: seenIn(past), unknown }, ticks);
    const second = machine.step(first.state, { levels: seenIn(first.state) });
    return { state: second.state, notices: [...first.notices, ...second.notices] };
  }

  /** A condition on which a counter of the bus has just come to depend, such as whether an address was the chip's. */
  private forkAfter(before: State, after: State): Term | undefined {
    const counters = this.netlist.registers.filter(
      ({ name, group }) => group === 'bus' && isConstant(registerOf(before, name)),
    );
    return counters.map(({ name }) => registerOf(after, name)).find(({ cases }) => cases === 2)?.args[0];
  }

  /** `samples` has what the chip drove ahead of each edge of an answer at which a host takes it. */
  private play(past: State, changes: readonly PinChange[], hostLevels = past.levels, forksLeft = MOST_FORKS): Played {
    const { strobe, direction, isSerial } = this.pins;
    const [notices, samples]: [Notice[], Term[]] = [[], []];
    let [state, levels] = [past, hostLevels];
    for (const [at, change] of changes.entries()) {
      const bits = bitsIn(change.mask);
      if (!change.releases) levels = levels.map((level, bit) => (bits.includes(bit) ? change.levels(bit) : level));
      const unknown = state.unknown.map((isUnknown, bit) =>
        bits.includes(bit) ? boolean(change.releases) : isUnknown,
      );
      const isSampled = change.mask & (strobe | direction) && (!isSerial || levels[bits[0]] === TRUE);
      if (change.isAnswer && isSampled) samples.push(this.machine.view(state).dataOut);
      const run = this.drive(state, { now: state.now, levels, unknown });
      const fork = forksLeft > 0 ? this.forkAfter(state, run.state) : undefined;
      state = run.state;
      notices.push(...run.notices);
      if (!fork) continue;
      // Each way keeps its counters constant, which spares the solver a decoder at every later edge.
      const [a, b] = [TRUE, FALSE].map((value) =>
        this.play(given(fork, value, state), changes.slice(at + 1), levels, forksLeft - 1),
      );
      const under = (condition: Term, way: Played): Notice[] =>
        way.notices.map((notice) => ({ ...notice, when: and(condition, notice.when) }));
      return {
        state: either(fork, a.state, b.state),
        notices: [...notices, ...under(fork, a), ...under(not(fork), b)],
        samples: [...samples, ...a.samples.map((sample, index) => ite(fork, sample, b.samples[index]))],
      };
    }
    return { state, notices, samples };
  }

  private answerFrom(samples: readonly Term[]): Term {
    const { isSerial, pulledUp, data } = this.pins;
    const highIfFree = (sample: Term): Term => (pulledUp & data ? ite(isValue(sample, -1), whole(1), sample) : sample);
    const taken = isSerial ? samples.slice(0, 8).map(highIfFree) : samples.slice(-1);
    const byte = isSerial ? fromBits(taken.toReversed().map((sample) => bitOf(sample, 0))) : taken[0];
    return ite(or(...taken.map((sample) => less(sample, whole(0)))), NO_BYTE, byte);
  }
}
