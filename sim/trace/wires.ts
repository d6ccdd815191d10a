import type { Board } from '../board/board.js';
import { maskOf, type PinRange } from '../buses/pin-layout.js';
import type { ChipDrive } from '../buses/port.js';

const DIGITS = '01xz';

/** Packs pins that may be at x or z into one number: the levels, then the unknown bits, then the floating ones. */
function pack({ bit, width }: PinRange, levels: number, unknown: number, floating: number): number {
  const mask = (1 << width) - 1;
  const size = mask + 1;
  return (((levels & ~unknown) >> bit) & mask) + size * (((unknown >> bit) & mask) + size * ((floating >> bit) & mask));
}

/** A packed value, or a plain number, as a digit for each bit. NaN is all x. */
export function bitsOf(value: number, width: number): string {
  if (Number.isNaN(value)) return 'x'.repeat(width);
  const size = 2 ** width;
  if (value < size) return width === 1 ? DIGITS[value] : value.toString(2).padStart(width, '0');
  const [unknown, floating] = [Math.floor(value / size), Math.floor(value / size / size)];
  let text = '';
  for (let bit = width - 1; bit >= 0; bit--)
    text += DIGITS[(floating >> bit) & 1 ? 3 : (unknown >> bit) & 1 ? 2 : (value >> bit) & 1];
  return text;
}

/** The bus as an analyser would see it: the host's pins, and a chip's answer on the data pins wherever the host has let go. */
export class Wires {
  time = 0;
  levels = 0;
  unknown = 0;
  private floating = 0;
  private readonly drives: readonly ChipDrive[];
  /** A copy, since the port's own has moved on by the time that a listener hears of the next change. */
  private readonly answer: ChipDrive = { from: -Infinity, validUntil: -Infinity, until: -Infinity, byte: -1 };

  constructor(private readonly board: Board) {
    this.drives = board.devices.flatMap(({ port }) => port.chipDrive ?? []);
  }

  /** Catches up with the board. */
  follow(time: number): void {
    this.time = time;
    ({ levels: this.levels, unknown: this.unknown, floating: this.floating } = this.board);
    for (const chipDrive of this.drives) if (chipDrive.from >= this.answer.from) Object.assign(this.answer, chipDrive);
    // Chips that answer together with different bytes leave the bus undefined.
    for (const { from, byte } of this.drives)
      if (from === this.answer.from && byte !== this.answer.byte) this.answer.byte = -1;
  }

  /** When the chip's answer next changes by itself. */
  get nextChange(): number {
    const { from, validUntil, until } = this.answer;
    if (until <= this.time) return Infinity;
    return Math.min(until, from > this.time ? from : Infinity, validUntil > this.time ? validUntil : Infinity);
  }

  private get isAnswering(): boolean {
    return this.time >= this.answer.from && this.time < this.answer.until;
  }

  read(pin: PinRange): number {
    if (maskOf(pin) === (this.board.pins.pulledUp & this.board.pins.data & this.levels) && this.isAnswering)
      return this.readAnswer(pin);
    const isReleased = maskOf(pin) === this.board.pins.data && (this.floating & maskOf(pin)) === maskOf(pin);
    return isReleased ? this.readAnswer(pin) : pack(pin, this.levels, this.unknown, this.floating);
  }

  /** What the chips alone put on the data pins. */
  readAnswer(pin: PinRange): number {
    const { time, answer } = this;
    if (!this.isAnswering) return pack(pin, 0, -1, -1);
    return pack(pin, answer.byte << pin.bit, answer.byte < 0 || time >= answer.validUntil ? -1 : 0, 0);
  }
}
