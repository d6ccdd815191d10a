// A batch of pin changes in a user's terms: nanoseconds, and words that hold the pins in the order in which they were named.
import { toPicoseconds } from '../buses/pin-changes.js';
import { InputError, shown } from '../text/input-error.js';
import type { Host } from './host.js';
import { checkTime } from './levels.js';
import type { PinHandle } from './pin-handle.js';

/** Up to this many pins, a table has the pin word for each of the user's words. */
const MOST_PINS_IN_TABLE = 16;

/** For each of a user's words, the bits that it flips in the pin word. */
function tableOf(flips: readonly number[]): Int32Array {
  const table = new Int32Array(2 ** flips.length);
  for (const [place, flip] of flips.entries())
    for (let value = 0; value < 1 << place; value++) table[(1 << place) + value] = table[value] | flip;
  return table;
}

/** The index of the first change whose time is out of order or whose word does not fit, or -1. */
function firstFault(timesNs: ArrayLike<number>, words: ArrayLike<number>, largest: number): number {
  let before = -Infinity;
  for (let index = 0; index < timesNs.length; index++) {
    const time = timesNs[index];
    const word = words[index];
    if (typeof time !== 'number' || typeof word !== 'number' || !(time >= before) || (word & largest) !== word)
      return index;
    before = time;
  }
  return -1;
}

function checkChanges(timesNs: ArrayLike<number>, words: ArrayLike<number>, largest: number, now: number): void {
  if (typeof timesNs?.length !== 'number' || timesNs.length !== words?.length)
    throw new InputError('playPins needs two arrays of the same length: the times, and the levels at each.');
  const bad = firstFault(timesNs, words, largest);
  if (bad >= 0) {
    const [before, time] = [timesNs[bad - 1], timesNs[bad]];
    if (typeof time !== 'number' || Number.isNaN(time))
      throw new InputError(`timesNs[${bad}] is ${shown(time)}, which is not a time.`);
    if (time < before) throw new InputError(`timesNs[${bad}] goes back from ${before} ns to ${time} ns.`);
    throw new InputError(`levels[${bad}] cannot be ${shown(words[bad])}. These pins take 0..${largest}.`);
  }
  checkTime(timesNs[0], now);
  checkTime(timesNs[timesNs.length - 1], now);
}

/** Plays batches for one list of pins. */
export class RecordingPlayer {
  private readonly mask: number;
  private readonly largestWord: number;
  /** The pins' levels for a word of 0. */
  private readonly atZero: number;
  /** The pin that each bit of a word stands for, as a mask. */
  private readonly bits: readonly number[];
  private readonly flips: Int32Array | undefined;

  constructor(
    private readonly host: Host,
    pins: readonly PinHandle[],
  ) {
    const repeated = pins.find((pin, index) => pins.slice(0, index).some(({ mask }) => mask & pin.mask));
    if (repeated) throw new InputError(`playPins lists ${repeated.name} twice, under this name or another.`);
    const bits = pins.flatMap(({ bit, width }) => Array.from({ length: width }, (_, place) => 1 << (bit + place)));
    this.mask = pins.reduce((sum, { mask }) => sum | mask, 0);
    this.atZero = pins.reduce((sum, pin) => sum | pin.bitsOf(0), 0);
    this.largestWord = 2 ** bits.length - 1;
    this.bits = bits;
    this.flips = bits.length <= MOST_PINS_IN_TABLE ? tableOf(bits) : undefined;
  }

  play(timesNs: ArrayLike<number>, words: ArrayLike<number>): void {
    const { host, mask, flips } = this;
    const { board } = host;
    checkChanges(timesNs, words, this.largestWord, board.now);
    if (timesNs.length === 0) return;
    const atZero = (board.levels & ~mask) | this.atZero;
    if (flips && (board.unknown & ~mask) === 0 && toPicoseconds(timesNs[0]) >= board.now) {
      board.driveAll({
        times: timesNs instanceof Float64Array ? timesNs : new Float64Array(timesNs),
        levels: words instanceof Int32Array ? words : new Int32Array(words),
        layout: { atZero, flips },
      });
    } else this.playOneByOne(timesNs, words, atZero);
    host.setByHandAt = board.now;
  }

  private playOneByOne(timesNs: ArrayLike<number>, words: ArrayLike<number>, atZero: number): void {
    const { board } = this.host;
    const [unknown, floating] = [board.unknown & ~this.mask, board.floating & ~this.mask];
    for (let index = 0; index < timesNs.length; index++) {
      const levels = this.bits.reduce((sum, bit, place) => ((words[index] >> place) & 1 ? sum ^ bit : sum), atZero);
      // After half an hour, the present time in nanoseconds can round to a picosecond before it.
      board.drive(Math.max(board.now, toPicoseconds(timesNs[index])), levels, unknown, floating);
    }
  }
}
