import type { BitInstants, ChangeSink } from '../capture.js';
import { SECOND } from '../time-units.js';

/** Analysers print times to the nanosecond at worst. */
const ROUNDING_PS = 1000;

/** The periods of rates with two digits, from 1 kHz to 400 MHz, longest first. Faster ones would fit any stamps. */
const ROUND_PERIODS = [1e2, 1e3, 1e4, 1e5, 1e6, 1e7]
  .flatMap((decade) => Array.from({ length: 90 }, (_, step) => SECOND / ((step + 10) * decade)))
  .filter((period) => period >= 2.5 * ROUNDING_PS);

/**
 * Finds the longest sample period that fits a capture's changes. The common divisor of the stamps is not enough:
 * at 24 MHz they are rounded to the nanosecond, which would pass for a rate of 1 GHz.
 */
export class PeriodFinder implements ChangeSink {
  readonly done = false;
  private instantsSeen = 0;
  private firstChangePs = 0;
  private divisor = 0;
  private readonly candidates = Float64Array.from(ROUND_PERIODS);
  private fitting = ROUND_PERIODS.length;
  /** Each period that still fits goes a whole number of times into the divisor. */
  private allDivide = false;

  /** 0 when there are too few changes to tell. */
  get period(): number {
    if (this.divisor === 0) return 0;
    const rounded = this.fitting > 0 ? this.candidates[0] : 0;
    return rounded > this.divisor + ROUNDING_PS ? rounded : this.divisor;
  }

  change(): void {}

  instants({ count, times }: BitInstants): void {
    for (let index = 0; index < count; index++) this.instant(times[index]);
  }

  instant(timePs: number): void {
    // An export may start anywhere, between two samples too, so its first row does not count.
    if (++this.instantsSeen <= 2) {
      this.firstChangePs = timePs;
      return;
    }
    const elapsed = timePs - this.firstChangePs;
    if (this.allDivide && Math.round(elapsed / this.divisor) * this.divisor === elapsed) return;
    for (let rest = elapsed; rest > 0; ) {
      const remainder = this.divisor % rest;
      this.divisor = rest;
      rest = remainder;
    }
    let kept = 0;
    this.allDivide = this.divisor > 0;
    for (let i = 0; i < this.fitting; i++) {
      const period = this.candidates[i];
      if (Math.abs(elapsed - Math.round(elapsed / period) * period) >= ROUNDING_PS - 1) continue;
      this.candidates[kept++] = period;
      this.allDivide &&= Math.abs(this.divisor / period - Math.round(this.divisor / period)) < 1e-9;
    }
    this.fitting = kept;
  }
}
