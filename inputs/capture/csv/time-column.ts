import { InputError, quote } from '../../../sim/text/input-error.js';
import { ZERO } from '../levels.js';
import type { CsvRow } from './row.js';

export interface TimeHeading {
  /** Absent when the heading names no unit, or counts samples. */
  readonly unitPs?: number;
  readonly countsSamples?: boolean;
  /** The heading is one that sigrok writes, so the column may drift. */
  readonly bySigrok?: boolean;
}

const UNITS_PS: Readonly<Record<string, number>> = { '': 1e12, m: 1e9, u: 1e6, µ: 1e6, μ: 1e6, n: 1e3, p: 1 };
const SPELT_OUT: Readonly<Record<string, string>> = { '': '', milli: 'm', micro: 'u', nano: 'n', pico: 'p' };
const DATE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,](\d+))? ?(Z|[+-]\d\d:?\d\d)?$/;
const [POINT, COMMA, MINUS] = [...'.,-'].map((character) => character.charCodeAt(0));

/** What a column's heading says about time, if it heads times at all. */
export function timeHeading(heading: string): TimeHeading | undefined {
  const words = heading
    .toLowerCase()
    .replace(/[\s_()[\]#]+/g, ' ')
    .trim();
  if (/^samples?( (number|index))?$/.test(words)) return { countsSamples: true };
  if (/^time ?(stamp)?$/.test(words)) return { bySigrok: true };
  const [, spelt] = /^(?:time )?(milli|micro|nano|pico|)seconds$/.exec(words) ?? [];
  if (spelt !== undefined) return { unitPs: UNITS_PS[SPELT_OUT[spelt]], bySigrok: !words.startsWith('time') };
  const [, prefix] = /^(?:t|time ?(?:stamp)?) ([muµμnp]?)s(?:ec)?$/.exec(words) ?? [];
  return prefix === undefined ? undefined : { unitPs: UNITS_PS[prefix] };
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
    const { bytes } = row.window;
    const end = row.ends[this.column];
    let at = row.starts[this.column];
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0) at++;
    const start = at;
    let whole = 0;
    let fraction = 0;
    let scale = 1;
    for (; at < end && isDigit(bytes[at]); at++) whole = whole * 10 + bytes[at] - ZERO;
    if (at > start && at < end && (bytes[at] === POINT || bytes[at] === COMMA))
      for (at++; at < end && isDigit(bytes[at]); at++, scale *= 10) fraction = fraction * 10 + bytes[at] - ZERO;
    const plain = at === end && at > start && at - start < 40;
    return plain ? sign * (whole + fraction / scale) : this.readText(row.text(this.column));
  }

  private readText(text: string): number {
    const [, day, clock, fraction = '0', zone = 'Z'] = DATE.exec(text.toUpperCase()) ?? [];
    if (day) {
      const date = Date.parse(`${day}T${clock}${zone}`);
      if (!this.sawDate) this.firstDate = date;
      if (!Number.isNaN(date)) return (date - this.firstDate) / 1000 + Number(`0.${fraction}`);
    }
    const value = text === '' ? Number.NaN : Number(text.replace(',', '.').replace('−', '-'));
    if (!Number.isFinite(value)) throw new InputError(`${quote(text)} is not a time.`);
    return value;
  }
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}
