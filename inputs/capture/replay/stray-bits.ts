import type { PinLayout } from '../../../sim/buses/pin-layout.js';
import { EDGES_LOOKED_AHEAD, type PinListener } from './pin-word.js';

/** A wait this much longer than the one before is a pause, and not the jitter of sampling. */
const PAUSE_RATIO = 1.6;
const AGREEMENT = 0.75;

/**
 * Finds how many bits at the start of a serial capture end a byte that began before it. Chip select going high marks
 * a byte's end. Without one, RS changes between bytes, and the clock pauses there.
 */
export class StrayBitFinder implements PinListener {
  done = false;
  private settled?: number;
  private levels = 0;
  private unknown = 0;
  private edges = 0;
  private edgePs = 0;
  private waitPs = Number.POSITIVE_INFINITY;
  private readonly addressChanges: Float64Array;
  private readonly pauses: Float64Array;
  private readonly bits: number;

  constructor(private readonly pins: PinLayout) {
    this.bits = pins.framing.clocksPerByte;
    this.addressChanges = new Float64Array(this.bits);
    this.pauses = new Float64Array(this.bits);
  }

  get strayBits(): number {
    return this.settled ?? winner(this.addressChanges, 1) ?? winner(this.pauses, 2) ?? 0;
  }

  start(levels: number, unknown: number): void {
    this.levels = levels;
    this.unknown = unknown;
    if (!this.pins.isSelected(levels) || ~levels & this.pins.reset) this.settle(0);
  }

  drive(timePs: number, levels: number, unknown: number): void {
    if (this.done) return;
    const { pins } = this;
    const changed = (levels ^ this.levels) & ~this.unknown;
    this.levels = levels;
    this.unknown = unknown;
    if (changed & pins.address && this.edges > 0) this.addressChanges[this.edges % this.bits]++;
    if (changed & levels & pins.strobe) {
      const waitPs = timePs - this.edgePs;
      if (this.edges > 1 && waitPs > this.waitPs * PAUSE_RATIO) this.pauses[this.edges % this.bits]++;
      this.waitPs = waitPs;
      this.edgePs = timePs;
      this.done = ++this.edges >= EDGES_LOOKED_AHEAD;
    }
    if (!pins.isSelected(levels)) this.settle(this.edges % this.bits);
    // Reset clears a byte that is under way, and does not complain of it.
    else if (~levels & pins.reset) this.settle(this.edges < this.bits ? 0 : this.edges % this.bits);
  }

  private settle(bits: number): void {
    this.settled = bits;
    this.done = true;
  }
}

function winner(votes: Float64Array, least: number): number | undefined {
  const most = Math.max(...votes);
  return most >= least && most >= AGREEMENT * votes.reduce((sum, count) => sum + count)
    ? votes.indexOf(most)
    : undefined;
}
