import type { Board } from '../board/board.js';
import { maskOf, type PinRange } from '../buses/pin-layout.js';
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
  private readonly board: Board;

  constructor(
    private readonly host: Host,
    readonly name: string,
    readonly range: PinRange,
  ) {
    this.board = host.board;
    this.mask = maskOf(range);
  }

  /** The level in its place in the pin word. */
  bitsOf(level: number): number {
    return (this.range.isInverted ? 1 - level : level) << this.range.bit;
  }

  set(given: PinLevel, atNs?: number): void {
    const { board, mask } = this;
    const level = checkLevel(this.name, this.range, given);
    const time = checkTime(atNs, board.now);
    this.host.setByHandAt = time;
    if (typeof level === 'number')
      board.drive(time, (board.levels & ~mask) | this.bitsOf(level), board.unknown & ~mask, board.floating & ~mask);
    else board.drive(time, board.levels, board.unknown | mask, (board.floating & ~mask) | (level === 'z' ? mask : 0));
  }
}
