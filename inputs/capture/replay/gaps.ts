import type { FindingText } from '../../../sim/findings/findings.js';
import { formatTime } from '../../../sim/text/quantities.js';
import type { PinListener } from './pin-word.js';

/** Carries the pins' last levels across the stretches that an analyser did not record, and counts those stretches. */
export class GapBridge implements PinListener {
  private gaps = 0;
  private firstGapPs = 0;
  private missing = 0;
  /** The levels at the start, held back while some are missing, so that their arrival is not taken for an edge. */
  private opening?: { readonly levels: number; readonly floating: number };

  constructor(private readonly listener: PinListener) {}

  get done(): boolean {
    return this.listener.done;
  }

  start(levels: number, unknown: number, floating: number): void {
    this.count(0, unknown & ~floating);
    if (this.missing) this.opening = { levels, floating };
    else this.listener.start(levels, unknown, floating);
  }

  drive(timePs: number, levels: number, unknown: number, floating: number): void {
    const { opening, missing } = this;
    if (opening) {
      this.listener.start((opening.levels & ~missing) | (levels & missing), opening.floating, opening.floating);
      this.opening = undefined;
    }
    this.count(timePs, unknown & ~floating);
    this.listener.drive(timePs, levels, floating, floating);
  }

  driveAll(timesPs: Float64Array, levels: Int32Array, count: number): boolean {
    return this.missing === 0 && this.listener.driveAll?.(timesPs, levels, count) === true;
  }

  /** `startPs` is the board's time at the capture's time 0. */
  warning(startPs: number): FindingText | undefined {
    if (this.gaps === 0) return undefined;
    const gaps = this.gaps === 1 ? 'a gap' : `${this.gaps} gaps, the first`;
    return {
      rule: 'capture-incomplete',
      severity: 'warning',
      message: `The capture has ${gaps} at ${formatTime(startPs + this.firstGapPs)}: an X means that the analyser recorded nothing. The pins keep their levels across a gap, so bytes may be missing or broken there.`,
      fix: 'Capture again with every channel of the bus switched on, and at a lower sample rate if data was lost.',
      source: '',
    };
  }

  private count(timePs: number, missing: number): void {
    if (missing !== 0 && this.missing === 0 && this.gaps++ === 0) this.firstGapPs = timePs;
    this.missing = missing;
  }
}
