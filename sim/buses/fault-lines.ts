// Pieces of script from which the protocols make their faults, and the faults that every bus has.

import { hex } from '../text/quantities.js';
import { maskOf, type PinLayout } from './pin-layout.js';
import type { Choose, Fault } from './protocol.js';

const BYTES = Array.from({ length: 256 }, (_, byte) => hex(byte));

export const anyByte = (choose: Choose): string => choose(...BYTES);

/** One time in five, the pin is at x instead. */
export const orUnknown = (choose: Choose, level: string | number): string | number =>
  choose(level, level, level, level, 'x');

/** Puts a wait after each line. It is longer than any bus limit, so that the fault is the only thing wrong. */
export const slowly = (...lines: string[]): string[] => lines.flatMap((line) => (line ? [line, 'wait 2us'] : []));

/** `pin NAME=level`, or nothing for a pin that the bus does not use. */
export const setPin = (pins: PinLayout, mask: number, level: string | number): string =>
  mask ? `pin ${pins.nameOf(mask)}=${level}` : '';

export function whileSelected(pins: PinLayout, ...lines: string[]): string[] {
  const active = Number((pins.selected & pins.firstSelect) !== 0);
  return slowly(setPin(pins, pins.firstSelect, active), ...lines, setPin(pins, pins.firstSelect, 1 - active));
}

/** What may come in the middle of a transfer. */
export const interruption = (choose: Choose, pins: PinLayout, more = ''): string =>
  choose('', 'reset', setPin(pins, pins.firstSelect, 'x'), more);

function anyAccess(choose: Choose, { framing }: PinLayout): string {
  const writes = [`cmd ${anyByte(choose)}`, `data ${anyByte(choose)}`];
  return framing.canRead ? choose(...writes, choose('status', 'read 1')) : choose(...writes);
}

const duringReset: Fault = (choose, pins) =>
  slowly(setPin(pins, pins.reset, 0), anyAccess(choose, pins), setPin(pins, pins.reset, 1));

const justAfterReset: Fault = (choose, pins) => [
  ...slowly(setPin(pins, pins.reset, 0)),
  setPin(pins, pins.reset, 1),
  ...slowly(anyAccess(choose, pins)),
];

/** An access while a pin that the host does not use is away from its idle level. */
const withSparePin: Fault = (choose, pins) => {
  const inUse = pins.firstSelect | pins.reset | pins.address | pins.data | pins.strobe | pins.direction;
  const wide = [...pins.names.values()].reduce((mask, pin) => (pin.width > 1 ? mask | maskOf(pin) : mask), 0);
  const spare = [...pins.names].filter(([, pin]) => (maskOf(pin) & (inUse | wide)) === 0);
  if (spare.length === 0) return slowly(anyAccess(choose, pins));
  const [name, { bit }] = choose(...spare);
  const idle = (pins.idle >> bit) & 1;
  return slowly(`pin ${name}=${1 - idle}`, anyAccess(choose, pins), `pin ${name}=${idle}`);
};

export const COMMON_FAULTS: readonly Fault[] = [duringReset, justAfterReset, withSparePin];
