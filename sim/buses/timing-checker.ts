import type { Measure } from '../contract.js';
import type { Findings } from '../findings/findings.js';
import { formatTime } from '../text/quantities.js';
import type { Limit, Limits } from './limits.js';

/** What each minimum measures, and the way to meet it. */
const WORDS = {
  'clock-cycle': ['The SCLK period', 'Slow the clock.'],
  'clock-high': ["SCLK's high time", 'Slow the clock, or hold it high for longer.'],
  'clock-low': ["SCLK's low time", 'Slow the clock, or hold it low for longer.'],
  'select-setup': ['The time from chip select to the first SCLK edge', 'Wait after lowering chip select.'],
  'select-hold': ['The time from the last SCLK edge to deselect', 'Wait before raising chip select.'],
  'address-setup': ['The setup time of RS', 'Set RS earlier. On the 6800 bus, set RW earlier too.'],
  'address-hold': ['The hold time of RS', 'Change RS later. On the 6800 bus, change RW later too.'],
  'data-setup': ['The setup time of the data', 'Put the data out earlier. On SPI, use mode 0 or 3.'],
  'data-hold': ['The hold time of the data', 'Change the data later. On SPI, use mode 0 or 3.'],
  'write-cycle': ['A write cycle', 'Leave more time between accesses.'],
  'write-pulse': ['A write pulse', 'Make the strobe longer.'],
  'write-gap': ['The pause after a write pulse', 'Leave more time between accesses.'],
  'read-cycle': ['A read cycle', 'Leave more time between accesses.'],
  'read-pulse': ['A read pulse', 'Make the strobe longer.'],
  'read-gap': ['The pause after a read pulse', 'Leave more time between accesses.'],
  'reset-pulse': ['The RESETB pulse', 'Hold RESETB low for longer.'],
} as const satisfies Partial<Record<Measure, readonly [string, string]>>;

/** One minimum. A port compares with `safe` itself and calls `judge` only below it, which keeps a pin change cheap. */
export interface Minimum {
  /** An interval at least this long certainly passes. */
  safe: number;
  readonly measure: keyof typeof WORDS;
  readonly limit?: Limit;
}

export class TimingChecker {
  private readonly minimums: Minimum[] = [];
  private readonly unjudged = new Set<string>();
  samplePeriod = 0;

  constructor(
    readonly limits: Limits,
    private readonly findings: Findings,
    private readonly label: string,
  ) {}

  minimum(measure: Minimum['measure']): Minimum {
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

  private judge({ measure, limit }: Minimum, measured: number): void {
    if (!limit) return;
    const period = this.samplePeriod;
    if (period > 0 && measured + period > limit.ps) {
      if (!this.unjudged.has(limit.symbol)) this.noteUnjudged(limit);
      return;
    }
    this.findings.add(`${this.label}timing ${measure}`, () => ({
      rule: 'timing',
      parameter: limit.symbol,
      severity: 'error',
      message: `${this.label}${WORDS[measure][0]} was ${formatTime(measured)}${period ? ` ± ${formatTime(period)}` : ''}, and ${limit.symbol} requires ${formatTime(limit.ps)}.`,
      fix: WORDS[measure][1],
      source: limit.source,
      measuredNs: measured / 1000,
      requiredNs: limit.ps / 1000,
    }));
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
