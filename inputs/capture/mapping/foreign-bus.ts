// Recognises I2C and 9-bit SPI whatever buses the chip has.
import { layoutOf } from '../../../sim/buses/index.js';
import type { Pinout } from '../../../sim/buses/pin-layout.js';
import { COMMON_ROLES } from '../../../sim/buses/roles.js';
import type { Bus, Instruction } from '../../../sim/contract.js';
import { makesMoreSense, senseFor } from '../../identify/sense.js';
import type { Capture } from '../capture.js';
import { readSelections, runsOf } from '../replay/miswiring/selections.js';
import { wholeShare } from './by-traffic.js';
import { type Source, type Terminal, terminalsOf, type Wired } from './terminals.js';

const EIGHT_BIT_SPI: Bus = { name: 'spi4', protocol: 'serial', source: '', roles: { SCLK: 0, SID: 1 } };
export const NINE_BIT_SPI: Bus = { ...EIGHT_BIT_SPI, name: 'spi9', hasLeadingBit: true };
const I2C: Bus = { name: 'i2c', protocol: 'i2c', source: '', roles: { SCL: 0, SDA: 1 } };

/** The pins of no chip in particular, with every serial bus on them. */
export const ANY_SERIAL_CHIP: Pinout = {
  name: 'serial chip',
  buses: [EIGHT_BIT_SPI, NINE_BIT_SPI, I2C],
  inputs: [
    { name: 'SCLK', bit: 0, width: 1, idle: 0 },
    { name: 'SID', bit: 1, width: 1, idle: 0 },
    { name: COMMON_ROLES.select.name, bit: 2, width: 1, idle: 1, role: 'select', active: 0 },
    { name: COMMON_ROLES.address.name, bit: 3, width: 1, idle: 0, role: 'address' },
    { name: COMMON_ROLES.reset.name, bit: 4, width: 1, idle: 1, role: 'reset' },
  ],
};

/** Signals on the terminals of a bus of `ANY_SERIAL_CHIP`. */
export interface ForeignBus extends Wired {
  readonly bus: Bus;
}

/** The share of whole transfers that proves a bus. A capture may cut its first and last. */
export const NEARLY_ALL_WHOLE = 0.75;

/** The same signals on other terminals, each on the first that has the same job. */
export function carriedOver(from: Wired, terminals: readonly Terminal[]): Wired {
  const wires = new Map<Terminal, Source>();
  for (const [{ job }, source] of from.wires) {
    const terminal = terminals.find((each) => each.job === job);
    if (terminal && job !== 'other' && !wires.has(terminal)) wires.set(terminal, source);
  }
  return { terminals, wires };
}

/** A serial bus with the signals of its clock and its data exchanged. */
export function exchanged<Each extends Wired>(wired: Each): Each {
  const [clock, data] = ['strobe', 'data'].map((job) => wired.terminals.find((terminal) => terminal.job === job));
  const other = (terminal: Terminal): Terminal => (terminal === clock ? data : terminal === data && clock) || terminal;
  return { ...wired, wires: new Map([...wired.wires].map(([terminal, source]) => [other(terminal), source])) };
}

/** The bus of nine-clock bytes that the traffic on these serial lines proves, if there is one. */
export function foreignBusOf(capture: Capture, lines: Wired): ForeignBus | undefined {
  const on = (bus: Bus): ForeignBus => ({ bus, ...carriedOver(lines, terminalsOf(ANY_SERIAL_CHIP, bus)) });
  const shareOn = (bus: Bus): number => wholeShare(capture, ANY_SERIAL_CHIP, on(bus)) ?? 0;
  const plainShare = shareOn(EIGHT_BIT_SPI);
  const proved = [NINE_BIT_SPI, I2C].find((bus) => {
    const share = shareOn(bus);
    return share >= NEARLY_ALL_WHOLE && share > plainShare;
  });
  return proved && on(proved);
}

/**
 * Recognises 9-bit SPI by its commands making more sense than in bytes of eight. Its frames prove nothing if chip select
 * is tied, or if each word is padded to two bytes.
 */
export function nineBitBySense(
  capture: Capture,
  lines: Wired,
  instructions: readonly Instruction[],
): ForeignBus | undefined {
  const found = { bus: NINE_BIT_SPI, ...carriedOver(lines, terminalsOf(ANY_SERIAL_CHIP, NINE_BIT_SPI)) };
  const { selections } = readSelections(capture, found, layoutOf(ANY_SERIAL_CHIP, NINE_BIT_SPI));
  const [inNines, inEights] = [9, 8].map((clocks) => runsOf(selections, { clocks })).map(senseFor(instructions));
  return makesMoreSense(inNines, inEights) ? found : undefined;
}
