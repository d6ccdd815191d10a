import type { Board } from '../board/board.js';
import { toPicoseconds } from '../buses/pin-changes.js';
import { maskOf, type PinRange } from '../buses/pin-layout.js';
import { MAX_TIME_PS } from '../text/quantities.js';
import type { HeldPins } from './held-pins.js';
import type { Host } from './host.js';
import { checkLevel, checkTime, type PinLevel } from './levels.js';

/** One input pin, or a bus of them such as DB. */
export interface Pin {
  /**
   * Sets the level, now or at a later time in nanoseconds. Calls in one instant act in their order.
   * @throws InputError if the pin cannot take the level or the time is in the past. Nothing changes then.
   */
  set(level: number | 'x' | 'z', atNs?: number): void;
}

export class PinHandle implements Pin {
  readonly mask: number;
  readonly bit: number;
  readonly width: number;
  private readonly largest: number;
  /** The mask again if the name stands for the opposite of the pin's level, and otherwise 0. */
  private readonly inversion: number;
  private readonly board: Board;

  constructor(
    private readonly host: Host,
    private readonly held: HeldPins,
    readonly name: string,
    range: PinRange,
  ) {
    this.board = host.board;
    this.mask = maskOf(range);
    this.bit = range.bit;
    this.width = range.width;
    this.largest = this.mask >>> range.bit;
    this.inversion = range.isInverted ? this.mask : 0;
  }

  /** Whether this is a number that the pin can take. */
  fits(level: unknown): level is number {
    return typeof level === 'number' && (level & this.largest) === level;
  }

  /** The level in its place in the pin word. */
  bitsOf(level: number): number {
    return (level << this.bit) ^ this.inversion;
  }

  set(level: PinLevel, atNs?: number): void {
    const { held } = this;
    const time = typeof atNs === 'number' ? toPicoseconds(atNs) : -1;
    if (this.fits(level) && time >= held.earliest && time <= MAX_TIME_PS)
      held.add(time, (held.levels & ~this.mask) | this.bitsOf(level));
    else this.setAtOnce(level, atNs);
  }

  private setAtOnce(level: PinLevel, atNs: number | undefined): void {
    const { board, held } = this;
    held.release();
    const time = typeof atNs === 'number' ? toPicoseconds(atNs) : -1;
    if (this.fits(level) && board.isQuietUntil(time) && time <= MAX_TIME_PS) {
      board.now = this.host.setByHandAt = time;
      board.driveNow((board.levels & ~this.mask) | this.bitsOf(level));
    } else this.setAnyLevel(level, atNs);
    held.allow();
  }

  private setAnyLevel(given: unknown, atNs: unknown): void {
    const { board, mask } = this;
    const level = this.fits(given) ? given : checkLevel(this.name, this, given);
    const time = checkTime(atNs, board.now);
    this.host.setByHandAt = time;
    if (typeof level === 'number')
      board.drive(time, (board.levels & ~mask) | this.bitsOf(level), board.unknown & ~mask, board.floating & ~mask);
    else board.drive(time, board.levels, board.unknown | mask, (board.floating & ~mask) | (level === 'z' ? mask : 0));
  }
}
