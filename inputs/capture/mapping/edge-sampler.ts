import type { CaptureSignal, ChangeSink } from '../capture.js';
import type { SignalBit } from './terminals.js';

const EDGES_WATCHED = 1_000_000;
const PATTERNS_KEPT = 1000;

export interface SampledLine {
  readonly signal: CaptureSignal;
  /** At how many of the strobe's latching edges it was high, and differed from the edge before. */
  high: number;
  flips: number;
  last: number;
}

/** Notes the levels of some lines at each latching edge of a strobe. */
export class EdgeSampler implements ChangeSink {
  readonly lines: SampledLine[];
  /** The levels that the lines had together at some edge, with a bit for each line. */
  readonly patterns = new Set<number>();
  edges = 0;
  private readonly levels: Int32Array;
  private readonly before: Int32Array;
  private strobeWas = 1;

  constructor(
    channels: number,
    private readonly strobe: SignalBit,
    private readonly latchingLevel: number,
    signals: readonly CaptureSignal[],
  ) {
    this.levels = new Int32Array(channels);
    this.before = new Int32Array(signals.length);
    this.lines = signals.map((signal) => ({ signal, high: 0, flips: 0, last: 0 }));
  }

  get done(): boolean {
    return this.edges >= EDGES_WATCHED;
  }

  change(channel: number, levels: number): void {
    this.levels[channel] = levels;
  }

  instant(): void {
    const strobe = Number(((this.levels[this.strobe.signal.channel] >> this.strobe.offset) & 1) === this.latchingLevel);
    const rose = strobe > this.strobeWas;
    this.strobeWas = strobe;
    if (rose) this.edges++;
    let pattern = 0;
    for (let i = 0; i < this.lines.length; i++) {
      const line = this.lines[i];
      // Chip select may rise in the same sample as the last edge, so the level just before it counts.
      const level = this.before[i];
      this.before[i] = this.levels[line.signal.channel] & 1;
      if (!rose) continue;
      line.high += level;
      if (this.edges > 1 && level !== line.last) line.flips++;
      line.last = level;
      pattern |= level << i;
    }
    if (rose && this.patterns.size < PATTERNS_KEPT) this.patterns.add(pattern);
  }
}
