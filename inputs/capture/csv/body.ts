import { InputError } from '../../../sim/text/input-error.js';
import { MAX_TIME_PS } from '../../../sim/text/quantities.js';
import type { CaptureEnd, ChangeSink } from '../capture.js';
import { LEVELS, NOT_A_LEVEL, SPACE } from '../levels.js';
import { PAST_TIME_LIMIT } from '../limits.js';
import { CR, LF, type LineWindow } from '../line-window.js';
import type { TextBody } from '../text-body.js';
import { type Columns, parseBusValue, parseLevel } from './columns.js';
import { CsvRow } from './row.js';
import { StampReader } from './time-column.js';

const HASH = 0x23;
const SEMICOLON = 0x3b;

/** How a row's stamp, or its number where there are no stamps, becomes a time. */
export interface TimeScale {
  readonly origin: number;
  readonly unitPs: number;
}

/** Scans the rows of a table of levels. */
export class CsvBody implements TextBody {
  private readonly row: CsvRow;
  private readonly stamps?: StampReader;
  private readonly needed: number;
  private readonly allowed: number;
  private readonly values: Float64Array;
  private readonly lastValues: Float64Array;
  private rows = 0;
  private timePs = 0;
  private changed = false;

  constructor(
    private readonly window: LineWindow,
    delimiter: number,
    private readonly columns: Columns,
    private readonly scale: TimeScale,
    private readonly sink: ChangeSink,
  ) {
    const { time, pins, others } = columns;
    const read = [...pins.map(({ signal }) => signal.channel), ...(time ? [time.index] : [])];
    this.row = new CsvRow(window, delimiter);
    this.stamps = time && new StampReader(time.index);
    this.needed = Math.max(...read) + 1;
    this.allowed = Math.max(this.needed, ...others.map(({ channel }) => channel + 1));
    this.values = new Float64Array(pins.length);
    this.lastValues = new Float64Array(pins.length).fill(Number.NaN);
  }

  scan(): void {
    const { window, row } = this;
    while (window.at < window.end) {
      const first = window.bytes[window.at];
      if (first === LF || first === CR) window.at++;
      else {
        row.split();
        // The space tells a comment from a spreadsheet's #DIV/0!, and from an empty first cell.
        const isComment = (first === HASH || first === SEMICOLON) && window.bytes[window.at + 1] <= SPACE;
        if (row.count > 0 && !isComment) this.readRow();
        window.at = row.next;
      }
    }
  }

  finish(): CaptureEnd {
    if (this.changed) this.sink.instant(this.timePs);
    return { timePs: this.timePs };
  }

  private readRow(): void {
    const { row, values, lastValues, sink } = this;
    const { pins } = this.columns;
    if (row.count < this.needed || row.count > this.allowed)
      throw new InputError(`the table has ${this.allowed} columns, and this row fills ${row.count}.`);
    const stamp = this.stamps ? this.stamps.read(row) : this.rows;
    const timePs = Math.round((stamp - this.scale.origin) * this.scale.unitPs);
    if (timePs < this.timePs) throw new InputError('time goes backwards. The rows must be in order of time.');
    if (timePs > MAX_TIME_PS) throw new InputError(PAST_TIME_LIMIT);
    // The whole row is read before any of it is handed on, in case it was cut off.
    for (let pin = 0; pin < pins.length; pin++) values[pin] = this.readCell(pin);

    if (timePs > this.timePs && this.changed) {
      sink.instant(this.timePs);
      this.changed = false;
    }
    this.rows++;
    this.timePs = timePs;
    for (let pin = 0; pin < pins.length; pin++) {
      const value = values[pin];
      if (value === lastValues[pin]) continue;
      lastValues[pin] = value;
      this.changed = true;
      const { channel, width } = pins[pin].signal;
      if (width === 1) sink.change(channel, value & 1, (value >> 1) & 1, value >> 2, 0);
      else sink.change(channel, value < 0 ? 0 : value | 0, value < 0 ? -1 : 0, 0, 0);
    }
  }

  private readCell(pin: number): number {
    const { row } = this;
    const column = this.columns.pins[pin];
    const { channel, width } = column.signal;
    if (width > 1) return parseBusValue(row.text(channel), column);
    const start = row.starts[channel];
    const level = row.ends[channel] === start + 1 ? LEVELS[this.window.bytes[start]] : NOT_A_LEVEL;
    return level === NOT_A_LEVEL ? parseLevel(row.text(channel), column) : level;
  }
}
