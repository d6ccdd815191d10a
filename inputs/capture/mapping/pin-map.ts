import { framingOf } from '../../../sim/buses/index.js';
import type { Bus } from '../../../sim/contract.js';
import type { Match } from './by-name.js';
import type { ForeignBus } from './foreign-bus.js';
import type { Connections, Terminal } from './terminals.js';

/** Which signal is on which pin. */
export interface PinMap {
  readonly bus: Bus;
  readonly terminals: readonly Terminal[];
  readonly wires: Connections;
  /** The part of `wires` that the user gave. */
  readonly given: Connections;
  /** Why names and `--map` do not settle it, if they do not, and the terminals whose wires are then guesses. */
  readonly doubt?: string;
  readonly guessed: readonly Terminal[];
  /** Set if the traffic is certainly of another bus than `bus`. */
  readonly foreign?: ForeignBus;
}

/** One of the chip's buses, wired as the names suggest. */
export type BusOption = PinMap & Match;

export const hasNinthClock = (bus: Bus): boolean => framingOf(bus).clocksPerByte > 8;
export const isSerial = (bus: Bus): boolean => framingOf(bus).clocksPerByte > 1;
export const hasAddressPin = (bus: Bus): boolean => framingOf(bus).hasAddressPin;

/** The terminals that have no signal and cannot be tied. */
export function missingFrom({ terminals, wires }: PinMap): Terminal[] {
  return terminals.filter((terminal) => terminal.tie === undefined && !wires.has(terminal));
}
