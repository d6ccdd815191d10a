import type { Board } from '../board/board.js';

// Each entry is a word of flags and changed levels, the time since the last, and then what the flags announce.
const IS_PRESET = 1;
const HAS_UNKNOWN = 2;
const HAS_LINE = 4;
const FLAG_VALUES = 8;
/** Five numbers of up to eight bytes. */
const LONGEST_ENTRY = 40;

type HostPins = Pick<Board, 'levels' | 'unknown' | 'floating' | 'line'>;

/** Packs a host's pin changes as variable-length differences, which compress well. */
export class PinLogWriter {
  count = 0;
  private buffer = new Uint8Array(2 ** 16);
  private length = 0;
  private time = 0;
  private levels = 0;
  private unknown = 0;
  private floating = 0;
  private line = 0;

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  add(time: number, { levels, unknown, floating, line = 0 }: HostPins, isPreset: boolean): void {
    const hasUnknown = unknown !== this.unknown || floating !== this.floating;
    const flags = (isPreset ? IS_PRESET : 0) | (hasUnknown ? HAS_UNKNOWN : 0) | (line !== this.line ? HAS_LINE : 0);
    if (flags === 0 && levels === this.levels && this.count > 0) return;
    if (this.length + LONGEST_ENTRY > this.buffer.length) {
      const larger = new Uint8Array(2 * this.buffer.length);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.put(((levels ^ this.levels) >>> 0) * FLAG_VALUES + flags);
    this.put(time - this.time);
    if (hasUnknown) {
      this.put(unknown >>> 0);
      this.put(floating >>> 0);
    }
    if (flags & HAS_LINE) this.put(line);
    this.time = time;
    this.levels = levels;
    this.unknown = unknown;
    this.floating = floating;
    this.line = line;
    this.count++;
  }

  private put(value: number): void {
    let left = value;
    for (; left >= 128; left = Math.floor(left / 128)) this.buffer[this.length++] = 128 + (left % 128);
    this.buffer[this.length++] = left;
  }
}

/** A host's pin changes, unpacked. */
export class PinLog {
  readonly times: Float64Array;
  /** The script line of each change, or 0. */
  readonly lines: Int32Array;
  private readonly words: Int32Array;
  private readonly presets: Uint8Array;

  constructor(
    bytes: Uint8Array,
    readonly count: number,
  ) {
    this.times = new Float64Array(count);
    this.lines = new Int32Array(count);
    this.words = new Int32Array(3 * count);
    this.presets = new Uint8Array(count);
    let at = 0;
    const take = (): number => {
      let value = 0;
      let weight = 1;
      for (; bytes[at] >= 128; weight *= 128) value += (bytes[at++] - 128) * weight;
      return value + bytes[at++] * weight;
    };
    let [time, levels, unknown, floating, line] = [0, 0, 0, 0, 0];
    for (let index = 0; index < count; index++) {
      const head = take();
      const flags = head % FLAG_VALUES;
      levels ^= (head - flags) / FLAG_VALUES;
      time += take();
      if (flags & HAS_UNKNOWN) [unknown, floating] = [take(), take()];
      if (flags & HAS_LINE) line = take();
      this.times[index] = time;
      this.lines[index] = line;
      this.words[3 * index] = levels;
      this.words[3 * index + 1] = unknown;
      this.words[3 * index + 2] = floating;
      this.presets[index] = flags & IS_PRESET;
    }
  }

  /** The pins whose level, x or z a change altered. */
  movedBy(index: number): number {
    const { words } = this;
    const differs = (word: number): number => words[3 * index + word] ^ words[3 * index + word - 3];
    return index > 0 ? differs(0) | differs(1) | differs(2) : 0;
  }

  /** Does to a board what the host did. */
  play(index: number, board: Board): void {
    const { words, times } = this;
    board.line = this.lines[index] || undefined;
    if (this.presets[index]) {
      board.advance(times[index]);
      board.preset(words[3 * index], words[3 * index + 1], words[3 * index + 2]);
    } else board.drive(times[index], words[3 * index], words[3 * index + 1], words[3 * index + 2]);
  }
}
