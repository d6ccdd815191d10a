import { InputError } from '../../../sim/text/input-error.js';
import type { ByteSource } from '../capture.js';
import { LineWindow } from '../line-window.js';
import { decimalAt } from './numbers.js';
import { CsvRow } from './row.js';
import type { TableHead } from './table-head.js';

/** Looks at every cell of one column, before the table is played. */
export interface ColumnSurvey {
  readonly index: number;
  take(bytes: Uint8Array, start: number, end: number): void;
}

export function surveyColumns(source: ByteSource, head: TableHead, surveys: readonly ColumnSurvey[]): void {
  if (surveys.length === 0) return;
  const window = new LineWindow(source, head.firstRowOffset);
  const row = new CsvRow(window, head.delimiter);
  try {
    // A last line with no line end may have been cut inside a value.
    for (let rows = 0; window.hasText() && !(window.endsMidLine && rows > 0); window.at = row.next) {
      if (!row.splitValues()) continue;
      rows++;
      for (const survey of surveys)
        if (survey.index < row.count) survey.take(window.bytes, row.starts[survey.index], row.ends[survey.index]);
    }
  } catch (error) {
    // The fault is reported, with its own line, when the body is read.
    if (!(error instanceof InputError)) throw error;
  }
}

/** Finds out whether the rows are evenly spaced in time, as an oscilloscope's are. */
export class StepSurvey implements ColumnSurvey {
  private rows = 0;
  private repeats = 0;
  private first = 0;
  private last = 0;
  private longest = 0;

  constructor(readonly index: number) {}

  /** The times have too few digits to tell the rows apart. */
  get isBlurred(): boolean {
    return this.repeats > this.rows / 10;
  }

  /** The time from one row to the next in the column's unit, if that is even. */
  get step(): number | undefined {
    const mean = (this.last - this.first) / (this.rows - 1);
    return mean > 0 && (this.isBlurred || this.longest < 1.5 * mean) ? Number(mean.toPrecision(6)) : undefined;
  }

  take(bytes: Uint8Array, start: number, end: number): void {
    const stamp = decimalAt(bytes, start, end);
    if (Number.isNaN(stamp)) return;
    if (this.rows++ === 0) this.first = stamp;
    else if (stamp === this.last) this.repeats++;
    else this.longest = Math.max(this.longest, stamp - this.last);
    this.last = stamp;
  }
}
