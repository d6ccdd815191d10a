import type { Board } from '../board/board.js';
import { PinBatch } from '../board/pin-batch.js';
import type { HostLines } from '../buses/protocol.js';

/** Gathers a host's pin changes into instants. Changes with no time between them reach the board together. */
export class PinDriver implements HostLines {
  /** Extra picoseconds for each pause that the host chooses itself. */
  jitter: (() => number) | undefined = undefined;
  /** The host pins that select the chips which are addressed. */
  addressed: number;
  private time = 0;
  private levels = 0;
  private unknown = 0;
  private floating = 0;
  private waiting = 0;
  private readonly batch: PinBatch;

  constructor(private readonly board: Board) {
    this.addressed = board.pins.firstSelect;
    this.batch = new PinBatch(board);
  }

  /** Picks up where the board stands, since something else may have driven it. */
  resume(): void {
    if (this.waiting) return;
    ({ now: this.time, levels: this.levels, unknown: this.unknown, floating: this.floating } = this.board);
  }

  get now(): number {
    return this.time;
  }

  set(mask: number, levels: number, unknown = 0, floating = 0): void {
    const changed =
      (((levels ^ this.levels) & ~unknown) | (unknown ^ this.unknown) | (floating ^ this.floating)) & mask;
    // A pin that changes twice makes a pulse of no length, which must not vanish.
    if (changed & this.waiting) this.flush();
    this.levels = (this.levels & ~(mask & ~unknown)) | (levels & mask & ~unknown);
    this.unknown = (this.unknown & ~mask) | (unknown & mask);
    this.floating = (this.floating & ~mask) | (floating & mask);
    this.waiting |= changed;
  }

  release(mask: number): void {
    this.set(mask, 0, mask, mask);
  }

  isAt(mask: number, levels: number): boolean {
    return (((this.levels ^ levels) | this.unknown) & mask) === 0;
  }

  select(isActive: boolean): void {
    const { selected, firstSelect } = this.board.pins;
    this.set(this.addressed, isActive === ((selected & firstSelect) !== 0) ? this.addressed : 0);
  }

  answerTo(cycle: () => void): number | null {
    this.board.lastRead = null;
    cycle();
    this.batch.flush();
    return this.board.lastRead;
  }

  private endInstant(): void {
    if (this.waiting) this.batch.add(this.time, this.levels, this.unknown, this.floating);
    this.waiting = 0;
  }

  /** Delivers all changes so far. */
  flush(): void {
    this.endInstant();
    this.batch.flush();
  }

  /** The board may lag behind until the next `flush` or `settle`, unless a pin is at x or z. */
  pause(picoseconds: number): void {
    const length = picoseconds + (this.jitter?.() ?? 0);
    if (length === 0) return;
    this.endInstant();
    this.time += length;
  }

  /** Brings the board up to the driver's time, and `picoseconds` further. */
  settle(picoseconds = 0): void {
    this.flush();
    this.time += picoseconds;
    this.board.advance(this.time);
  }
}
