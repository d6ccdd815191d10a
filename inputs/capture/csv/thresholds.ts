// Turns columns of volts into levels.
import { round } from '../../../sim/text/quantities.js';
import type { CaptureSettings } from '../capture.js';
import type { ColumnSurvey } from './column-survey.js';
import { decimalAt } from './numbers.js';

/** A column rises above `high` and falls below `low`. Its first value is judged against the middle. */
export interface Threshold {
  readonly low: number;
  readonly high: number;
}

/** Less than this between a channel's two levels is noise. A 3.3 V signal through a wrongly set 10:1 probe has more. */
const LEAST_SWING = 0.15;
/** A channel that swings less than this share of the widest swing has only picked up its neighbours. */
const CROSSTALK = 0.25;
/** This lies between the levels of both 3.3 V and 5 V logic. */
const USUAL_THRESHOLD = 1.5;
const HYSTERESIS_SHARE = 0.2;
const BINS_PER_VOLT = 200;
/** Values beyond this many volts, either way, share the outermost bins. */
const RANGE = 64;
const MIDDLE_BIN = RANGE * BINS_PER_VOLT;
/** Keysight writes 9.9e37 where it has no value. */
const ABSURD = 1e9;

/** Counts how often a column has each voltage. */
export class VoltsSurvey implements ColumnSurvey {
  private readonly counts = new Float64Array(2 * MIDDLE_BIN + 1);
  /** The column has nothing but 0 and 1, so it holds levels and not volts. */
  onlyBits = true;
  hasOne = false;

  constructor(
    readonly index: number,
    readonly name: string,
    readonly unitVolts: number,
  ) {}

  take(bytes: Uint8Array, start: number, end: number): void {
    const value = decimalAt(bytes, start, end);
    if (!(Math.abs(value) < ABSURD)) return;
    if (value === 1) this.hasOne = true;
    else if (value !== 0) this.onlyBits = false;
    const volts = Math.min(Math.max(value * this.unitVolts, -RANGE), RANGE);
    this.counts[Math.round(volts * BINS_PER_VOLT) + MIDDLE_BIN]++;
  }

  /** The two voltages that the column rests at. They are medians, so ringing and spikes do not move them. */
  levels(): { low: number; high: number } {
    const { counts } = this;
    const total = counts.reduce((sum, count) => sum + count);
    const moment = counts.reduce((sum, count, bin) => sum + count * bin, 0);
    // Otsu's method: the best split leaves the most variance between its two sides.
    let [below, belowMoment, bestVariance, bestBelow] = [0, 0, 0, 0];
    for (let bin = 0; bin < counts.length && below + counts[bin] < total; bin++) {
      below += counts[bin];
      belowMoment += counts[bin] * bin;
      const variance = below * (total - below) * (belowMoment / below - (moment - belowMoment) / (total - below)) ** 2;
      if (variance > bestVariance) [bestVariance, bestBelow] = [variance, below];
    }
    return { low: this.voltsOfRank(bestBelow / 2), high: this.voltsOfRank((bestBelow + total) / 2) };
  }

  private voltsOfRank(rank: number): number {
    let seen = 0;
    const bin = this.counts.findIndex((count) => {
      seen += count;
      return seen > rank;
    });
    return bin < 0 ? 0 : (bin - MIDDLE_BIN) / BINS_PER_VOLT;
  }
}

/** A threshold for each column in its own unit, and the sentence that tells the user of them. */
export function chooseThresholds(
  surveys: readonly VoltsSurvey[],
  given: CaptureSettings,
): { thresholds: Threshold[]; assumption: string } {
  const levels = surveys.map((survey) => survey.levels());
  const widest = levels.reduce((a, b) => (b.high - b.low > a.high - a.low ? b : a));
  const least = Math.max(LEAST_SWING, (widest.high - widest.low) * CROSSTALK);
  const swings = widest.high - widest.low >= least;

  const namesByBand = new Map<string, string[]>();
  const thresholds = surveys.map(({ name, unitVolts }, index) => {
    // A channel that rests at one level is judged like the one that swings most.
    const { low, high } = levels[index].high - levels[index].low < least ? widest : levels[index];
    const middle = given.threshold ?? (swings ? round((low + high) / 2) : USUAL_THRESHOLD);
    // A band that reached either level would never be left.
    const room = Math.max(Math.min(middle - low, high - middle), 0);
    const margin = (given.hysteresis ?? Math.min((high - low) * HYSTERESIS_SHARE, room)) / 2;
    const band = `${round(middle, 3)} V ± ${round(margin)} V`;
    namesByBand.set(band, [...(namesByBand.get(band) ?? []), name]);
    return { low: (middle - margin) / unitVolts, high: (middle + margin) / unitVolts };
  });
  const bands = [...namesByBand].map(([band, names]) => `${band} for ${names.join(', ')}`).join('; ');
  const advice = given.threshold === undefined ? ' To choose another, give --set threshold=VOLTS.' : '';
  const flat = swings ? '' : 'No column swings between two voltages. ';
  return {
    thresholds,
    assumption: `${flat}Volts are read as levels by a threshold, with hysteresis, of ${bands}.${advice}`,
  };
}
