import type { Measure } from '../contract.js';
import type { Findings } from '../findings/findings.js';
import { formatTime } from '../text/quantities.js';
import type { Limit, Limits } from './limits.js';
import type { PinLayout } from './pin-layout.js';

/** For each AC minimum: what is measured, and the way to meet it. */
export type MeasureWords = Partial<Record<Measure, readonly [what: string, fix: string]>>;

/** One minimum. A port compares with `safe` itself and calls `judge` only below it, which keeps a pin change cheap. */
export interface Minimum {
  /** An interval at least this long gives nothing to report. */
  safe: number;
  readonly measure: Measure;
  readonly limit?: Limit;
}

export class TimingChecker {
  private readonly minimums: Minimum[] = [];
  private readonly unjudged = new Set<string>();
  private readonly words: MeasureWords;
  samplePeriod = 0;

  constructor(
    readonly limits: Limits,
    pins: PinLayout,
    busWords: MeasureWords,
    private readonly findings: Findings,
    private readonly chipTitle: string,
  ) {
    const reset = pins.nameOf(pins.reset);
    this.words = { ...busWords, 'reset-pulse': [`The ${reset} pulse`, `Hold ${reset} low for longer.`] };
  }

  minimum(measure: Measure): Minimum {
    const limit = this.limits.byMeasure.get(measure);
    const minimum = { safe: limit ? limit.ps + this.samplePeriod : -Infinity, measure, limit };
    this.minimums.push(minimum);
    return minimum;
  }

  /** From now on, each interval is known only to within this many picoseconds. */
  sampleEvery(period: number): void {
    this.samplePeriod = period;
    for (const minimum of this.minimums) if (minimum.limit) minimum.safe = minimum.limit.ps + period;
  }

  check(minimum: Minimum, measured: number): void {
    if (measured < minimum.safe) this.judge(minimum, measured);
  }

  private judge(minimum: Minimum, measured: number): void {
    const { measure, limit } = minimum;
    if (!limit) return;
    const period = this.samplePeriod;
    if (period > 0 && measured + period > limit.ps) {
      if (!this.unjudged.has(limit.symbol)) this.noteUnjudged(limit);
      // The note is given once, so from now on only a certain miss matters.
      minimum.safe = Math.floor(limit.ps - period) + 1;
      return;
    }
    const [what, fix] = this.words[measure] ?? [measure, ''];
    const finding = this.findings.addFor(this.chipTitle, `timing ${measure}`, () => ({
      rule: 'timing',
      parameter: limit.symbol,
      measure,
      severity: 'error',
      message: `${what} was ${formatTime(measured)}${period ? ` ± ${formatTime(period)}` : ''}, and ${limit.symbol} requires ${formatTime(limit.ps)}.`,
      fix,
      source: limit.source,
      measuredNs: measured / 1000,
      requiredNs: limit.ps / 1000,
    }));
    if (measured / 1000 >= (finding.worstNs ?? Infinity)) return;
    finding.worstNs = measured / 1000;
    finding.worstAtNs = this.findings.nowNs;
  }

  private noteUnjudged({ symbol, source }: Limit): void {
    this.unjudged.add(symbol);
    const note = this.findings.add('undersampled', () => ({
      rule: 'undersampled',
      severity: 'note',
      message: '',
      fix: 'Capture at a higher rate to check them.',
      source,
    }));
    note.message = `Samples ${formatTime(this.samplePeriod)} apart are too coarse to judge ${[...this.unjudged].join(', ')}.`;
  }
}
