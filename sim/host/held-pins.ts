import { PinBatch } from '../board/pin-batch.js';
import type { Host } from './host.js';

/**
 * Holds back the changes that pin handles make, so that the board can take them in bursts. Whatever else looks at the
 * board or drives it must call `release` first.
 */
export class HeldPins {
  /** The time of the last change, or Infinity while changes may not be held. */
  earliest = Infinity;
  levels = 0;
  private readonly batch: PinBatch;

  constructor(private readonly host: Host) {
    this.batch = new PinBatch(host.board);
  }

  /** Call it just after a handle has driven the board. A listener must hear each change in the call that makes it. */
  allow(): void {
    const { now, levels, unknown, listeners } = this.host.board;
    if (unknown !== 0 || listeners.length > 0) return;
    this.earliest = now;
    this.levels = levels;
  }

  add(time: number, levels: number): void {
    this.earliest = time;
    this.levels = levels;
    this.batch.add(time, levels, 0, 0);
  }

  release(): void {
    if (this.earliest === Infinity) return;
    this.host.setByHandAt = this.earliest;
    this.earliest = Infinity;
    this.batch.flush();
  }
}
