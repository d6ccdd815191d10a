// The work that both sides get: a KS0741 at the fastest legal timing.
import { Board } from '../sim/board/board.js';
import type { PinLayout } from '../sim/buses/pin-layout.js';
import type { PinChanges } from '../sim/buses/port.js';
import type { Chip } from '../sim/contract.js';
import { Host } from '../sim/host/host.js';

export const PAGES = 16;
export const PAGE_BYTES = 256;

/** Oscillator, supplies, a four-gray palette, and display on. */
export const SET_UP = [
  0xab, 0x66, 0x27, 0x81, 0x20, 0x8a, 0x33, 0x8b, 0x33, 0x8c, 0x66, 0x8d, 0x66, 0x8e, 0x99, 0x8f, 0x99, 0x2f, 0xaf,
];

/** Pin changes. The first gives the levels at the start, and the last only marks the end. */
export interface Workload extends PinChanges {
  readonly pins: PinLayout;
  /** The oscillator's first cycle, and its period, in picoseconds. */
  readonly firstTick: number;
  readonly period: number;
}

/** Returns a function that gives the next bytes of one fixed, random-looking sequence. */
export function noise(): (length: number) => Uint8Array {
  let state = 1;
  return (length) =>
    Uint8Array.from({ length }, () => {
      state = (Math.imul(state, 1103515245) + 12345) | 0;
      return state >>> 23;
    });
}

export const addressing = (page: number): number[] => [0xb0 | page, 0x10, 0x00];

export type BusName = 'spi4' | '8080';

interface TrafficOptions {
  readonly bus?: BusName;
  more?(host: Host): void;
}

/** Records a reset, the set-up, `frames` whole frames of data, and then whatever `more` does. */
export function recordTraffic(chip: Chip, frames: number, { bus, more }: TrafficOptions = {}): Workload {
  const board = new Board(chip, { bus });
  const host = new Host(board);
  const [times, levels] = [[0], [board.levels]];
  const note = (time: number): void => {
    times.push(time);
    levels.push(board.levels);
  };
  board.listeners.push({
    pins: (time) => {
      if (board.levels !== levels.at(-1)) note(time);
    },
  });
  host.wait(1e6);
  host.reset();
  host.command(SET_UP[0]);
  const { nextAt: firstTick, period } = board.scan;
  host.command(...SET_UP.slice(1));
  const bytes = noise();
  for (let page = 0; page < frames * PAGES; page++) {
    host.command(...addressing(page % PAGES));
    host.data(bytes(PAGE_BYTES));
  }
  more?.(host);
  note(board.now);
  return { pins: board.pins, times: Float64Array.from(times), levels: Int32Array.from(levels), firstTick, period };
}
