import { InputError, quote } from '../../../sim/text/input-error.js';
import { PREFIXED_SECONDS } from '../time-units.js';
import { numberIn } from './cells.js';
import { decimalAt } from './numbers.js';
import type { CsvRow } from './row.js';

export interface TimeHeading {
  /** Absent when the heading names no unit, or counts samples. */
  readonly unitPs?: number;
  readonly countsSamples?: boolean;
  /** The heading is one that sigrok writes, so the column may drift. */
  readonly bySigrok?: boolean;
}

const SPELT_OUT: Readonly<Record<string, string>> = { '': '', milli: 'm', micro: 'u', nano: 'n', pico: 'p' };
const DATE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,](\d+))? ?(Z|[+-]\d\d:?\d\d)?$/;

/** What a column's heading says about time, if it heads times at all. */
export function timeHeading(heading: string): TimeHeading | undefined {
  const words = heading
    .toLowerCase()
    .replace(/[\s_()[\]#]+/g, ' ')
    .trim();
  if (/^samples?( (number|index|in buffer))?$/.test(words)) return { countsSamples: true };
  if (/^time ?(stamp)?$/.test(words)) return { bySigrok: true };
  const [, spelt] = /^(?:time )?(milli|micro|nano|pico|)seconds$/.exec(words) ?? [];
  if (spelt !== undefined) return { unitPs: PREFIXED_SECONDS[SPELT_OUT[spelt]], bySigrok: !words.startsWith('time') };
  const [, prefix] = /^(?:t|in|time ?(?:stamp|unit:)?) ([muµμnp]?)s(?:ec)?$/.exec(words) ?? [];
  return prefix === undefined ? undefined : { unitPs: PREFIXED_SECONDS[prefix] };
}

/** Reads the cells of a time column, as numbers in the column's own unit. Dates count seconds from the first. */
export class StampReader {
  /** The whole second of the first date, in milliseconds. */
  private firstDate = Number.NaN;

  constructor(private readonly column: number) {}

  get sawDate(): boolean {
    return !Number.isNaN(this.firstDate);
  }

  read(row: CsvRow): number {
    const stamp = decimalAt(row.window.bytes, row.starts[this.column], row.ends[this.column]);
    return Number.isNaN(stamp) ? this.readText(row.text(this.column)) : stamp;
  }

  private readText(text: string): number {
    const [, day, clock, fraction = '0', zone = 'Z'] = DATE.exec(text.toUpperCase()) ?? [];
    if (day) {
      const date = Date.parse(`${day}T${clock}${zone}`);
      if (!this.sawDate) this.firstDate = date;
      if (!Number.isNaN(date)) return (date - this.firstDate) / 1000 + Number(`0.${fraction}`);
    }
    const value = numberIn(text);
    if (!Number.isFinite(value)) throw new InputError(`${quote(text)} is not a time.`);
    return value;
  }
}
