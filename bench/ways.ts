// The library's ways to drive pins. Each lays the traffic out in memory first, as Verilator's driver does.
import type { Simulation } from 'stnsim';
import { maskOf } from '../sim/buses/pin-layout.js';
import type { Workload } from './traffic.js';

export type PlayInto = (lcd: Simulation) => void;

/** The arguments of `playPins`. */
interface UserTraffic {
  readonly names: readonly string[];
  readonly timesNs: Float64Array;
  readonly levels: Int32Array;
}

export function userTraffic({ pins, times, levels }: Workload): UserTraffic {
  const names = pins.isSerial ? ['RESETB', 'CSB', 'RS', 'SCLK', 'SID'] : ['RESETB', 'CSB', 'RS', '/WR', 'DB'];
  const ranges = names.map((name) => pins.find(name)).map((pin) => ({ ...pin, mask: maskOf(pin) }));
  const packed = (word: number): number =>
    ranges.reduceRight((sum, { mask, bit, width }) => (sum << width) | ((word & mask) >> bit), 0);
  return { names, timesNs: times.map((time) => time / 1000), levels: levels.map(packed) };
}

export const inOneBatch =
  ({ names, timesNs, levels }: UserTraffic): PlayInto =>
  (lcd) =>
    lcd.playPins(names, timesNs, levels);

export const withOnByte =
  (traffic: UserTraffic): PlayInto =>
  (lcd) => {
    let sum = 0;
    lcd.onByte(({ byte }) => {
      sum += byte ?? 0;
    });
    inOneBatch(traffic)(lcd);
    if (sum === 0) throw new Error('onByte heard nothing.');
  };

/** An instant in which two pins change takes two calls. The last call only brings the time to the end. */
export function throughHandles({ names, timesNs, levels }: UserTraffic): PlayInto {
  const [times, moves]: number[][] = [[], []];
  for (let index = 1; index < levels.length; index++) {
    const changed = levels[index] ^ levels[index - 1] || 1;
    for (let pin = 0; pin < names.length; pin++) {
      if (((changed >> pin) & 1) === 0) continue;
      times.push(timesNs[index]);
      moves.push((pin << 1) | ((levels[index] >> pin) & 1));
    }
  }
  const [at, calls] = [Float64Array.from(times), Uint8Array.from(moves)];
  return (lcd) => {
    const pins = names.map((name) => lcd.pin(name));
    for (let index = 0; index < calls.length; index++) pins[calls[index] >> 1].set(calls[index] & 1, at[index]);
  };
}

/** Each call builds an object with all five pins, as an emulator would from a port's register. */
export const throughSetPins =
  ({ timesNs, levels }: UserTraffic): PlayInto =>
  (lcd) => {
    for (let index = 0; index < levels.length; index++) {
      const port = levels[index];
      lcd.setPins(
        { RESETB: port & 1, CSB: (port >> 1) & 1, RS: (port >> 2) & 1, SCLK: (port >> 3) & 1, SID: port >> 4 },
        timesNs[index],
      );
    }
  };
