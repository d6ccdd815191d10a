import { MOST_RUN_CHANNELS } from '../bit-run.js';
import { CR, fourDigitsAt, LF, SPACE, ZERO } from '../characters.js';
import type { CsvTable } from './table.js';

const POINT = 0x2e;
const LONGEST_STAMP = 40;

/** Reads the commonest rows in one pass: perhaps a plain time, and then nothing but single 0s and 1s. */
export class PlainRows {
  /** The last row's time, and its levels with the first pin in the lowest bit. */
  stamp = 0;
  word = 0;
  private readonly view: DataView;
  private readonly twoZeros: number;

  private constructor(
    private readonly bytes: Uint8Array,
    private readonly delimiter: number,
    private readonly pins: number,
    readonly isTimed: boolean,
  ) {
    this.view = new DataView(bytes.buffer);
    this.twoZeros = Math.imul(ZERO | (delimiter << 8), 0x00010001);
  }

  /** Gives nothing for a table whose rows cannot be plain. */
  static of({ delimiter, layout, columns: { time, pins } }: CsvTable, bytes: Uint8Array): PlainRows | undefined {
    const first = time ? 1 : 0;
    const fits =
      pins.length <= MOST_RUN_CHANNELS &&
      layout.headings.length === first + pins.length &&
      !layout.skipsUnknownRows &&
      pins.every(({ signal, threshold }, pin) => signal.width === 1 && signal.channel === first + pin && !threshold);
    return fits ? new PlainRows(bytes, delimiter, pins.length, time !== undefined) : undefined;
  }

  /** Returns where the next row starts, or -1 if the one at `start` is not plain. */
  read(start: number, end: number): number {
    const { bytes, view, delimiter, pins } = this;
    let at = start;
    if (this.isTimed) {
      let whole = 0;
      let fraction = 0;
      let scale = 1;
      let digit = bytes[at] - ZERO;
      for (; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) whole = whole * 10 + digit;
      if (at === start) return -1;
      if (bytes[at] === POINT) {
        at++;
        for (let four = fourDigitsAt(view, at); four >= 0; four = fourDigitsAt(view, at)) {
          fraction = fraction * 10_000 + four;
          scale *= 10_000;
          at += 4;
        }
        for (digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) {
          fraction = fraction * 10 + digit;
          scale *= 10;
        }
      }
      if (at - start > LONGEST_STAMP || bytes[at++] !== delimiter) return -1;
      this.stamp = whole + fraction / scale;
    }
    let word = 0;
    let pin = 0;
    // Two cells with their delimiters are four bytes, which can be checked together.
    for (; pin + 2 < pins; pin += 2, at += 4) {
      const cells = view.getInt32(at, true);
      if ((cells & ~0x00010001) !== this.twoZeros) break;
      word |= ((cells & 1) | ((cells >> 15) & 2)) << pin;
    }
    for (const first = pin; pin < pins; pin++) {
      if (pin > first && bytes[at++] !== delimiter) return -1;
      if (bytes[at] === SPACE) at++;
      const level = bytes[at++] ^ ZERO;
      if (level > 1) return -1;
      word |= level << pin;
    }
    this.word = word;
    if (bytes[at] === CR && at + 1 < end && bytes[at + 1] === LF) at++;
    return bytes[at] === LF || bytes[at] === CR ? at + 1 : -1;
  }

  /** How many whole times the text from `start` to `next` is repeated straight after itself, before `end`. */
  repeats(start: number, next: number, end: number): number {
    const { view } = this;
    const length = next - start;
    let at = next;
    while (at + 4 <= end && view.getInt32(at, true) === view.getInt32(at - length, true)) at += 4;
    while (at < end && this.bytes[at] === this.bytes[at - length]) at++;
    return ((at - next) / length) | 0;
  }
}
