import { InputError } from '../../../sim/text/input-error.js';
import { formatTime, MAX_TIME_PS } from '../../../sim/text/quantities.js';
import { BitRun, RUN_CAPACITY } from '../bit-run.js';
import type { CaptureEnd, ChangeSink } from '../capture.js';
import { HIGH, LEVELS, NOT_A_LEVEL, UNKNOWN } from '../levels.js';
import { PAST_TIME_LIMIT } from '../limits.js';
import type { LineWindow } from '../line-window.js';
import type { TextBody } from '../text-body.js';
import { FLOATING_WORD, parseLevel, parseOddWord, parseVolts, UNKNOWN_WORD } from './cells.js';
import { decimalAt, wordAt } from './numbers.js';
import { PlainRows } from './plain-rows.js';
import { CsvRow } from './row.js';
import type { CsvTable } from './table.js';
import { StampReader } from './time-column.js';

/** Scans the rows of a table of levels. */
export class CsvBody implements TextBody {
  private readonly row: CsvRow;
  private readonly stamps?: StampReader;
  private readonly plain?: PlainRows;
  private readonly needed: number;
  private readonly allowed: number;
  private readonly values: Float64Array;
  private readonly lastValues: Float64Array;
  private readonly run: BitRun;
  private rows = 0;
  private timePs = 0;
  private changed = false;
  private started = false;
  /** Samples are missing before the next row. */
  private skipped = false;
  private loss?: string;

  constructor(
    private readonly window: LineWindow,
    private readonly table: CsvTable,
    private readonly sink: ChangeSink,
  ) {
    const { time, pins } = table.columns;
    const read = [...pins.map(({ signal }) => signal.channel), ...(time ? [time.index] : [])];
    this.row = new CsvRow(window, table.delimiter);
    this.stamps = time && new StampReader(time.index);
    this.plain = PlainRows.of(table, window.bytes);
    this.run = new BitRun(sink, time ? 1 : 0);
    this.needed = Math.max(...read) + 1;
    this.allowed = table.layout.headings.length;
    this.values = new Float64Array(pins.length);
    this.lastValues = new Float64Array(pins.length).fill(Number.NaN);
  }

  scan(): void {
    const { window, row } = this;
    while (window.at < window.end) {
      if (this.plain) this.scanPlainRows(this.plain);
      if (window.at === window.end) return;
      if (row.splitValues()) this.readRow();
      window.at = row.next;
    }
  }

  finish(): CaptureEnd {
    if (this.changed) this.sink.instant(this.timePs);
    return { timePs: this.timePs, loss: this.loss };
  }

  /** Reads rows for as long as they are plain and in order, once every pin has a level of 0 or 1. */
  private scanPlainRows(plain: PlainRows): void {
    const { window, lastValues, run } = this;
    const { end } = window;
    const { times, words } = run;
    const { origin, unitPs } = this.table.scale;
    let before = 0;
    for (let pin = 0; pin < lastValues.length; pin++) {
      if (!(lastValues[pin] <= HIGH)) return;
      before |= lastValues[pin] << pin;
    }
    let { timePs, changed, rows } = this;
    let start = window.at;
    let word = before;
    let count = 0;
    while (start < end && count < RUN_CAPACITY) {
      const next = plain.read(start, end);
      const laterPs = Math.round(((plain.isTimed ? plain.stamp : rows) - origin) * unitPs);
      if (next < 0 || laterPs < timePs || laterPs > MAX_TIME_PS) break;
      if (changed && laterPs > timePs) {
        times[count] = timePs;
        words[count++] = word;
        changed = false;
      }
      // Most samples repeat the one before. The last of a run is read again, so that its time counts.
      const skipped = plain.isTimed || plain.word !== word ? 0 : Math.max(plain.repeats(start, next, end) - 1, 0);
      changed ||= plain.word !== word;
      word = plain.word;
      timePs = laterPs;
      rows += 1 + skipped;
      start = next + skipped * (next - start);
    }
    for (let pin = 0; pin < lastValues.length; pin++) lastValues[pin] = (word >> pin) & 1;
    window.at = start;
    this.timePs = timePs;
    this.changed = changed;
    this.rows = rows;
    run.deliver(before, count, word);
  }

  private readRow(): void {
    const { row, values, lastValues, sink } = this;
    const { layout, columns } = this.table;
    const { pins } = columns;
    // An oscilloscope leaves its channels empty at the edges of its screen.
    if (row.count === 1 && this.needed > 1 && layout.isOscilloscope && !this.window.endsMidLine) return;
    if (row.count < this.needed || row.count > this.allowed)
      throw new InputError(`the table has ${this.allowed} columns, and this row fills ${row.count}.`);
    const timePs = this.timeOf(this.stamps ? this.stamps.read(row) : this.rows);
    // The whole row is read before any of it is handed on, in case it was cut off.
    for (let pin = 0; pin < pins.length; pin++) values[pin] = this.readCell(pin);
    this.rows++;
    if ((layout.skipsUnknownRows || layout.windowColumn !== undefined) && this.skipsRow(timePs)) return;

    this.moveTo(timePs);
    for (let pin = 0; pin < pins.length; pin++) {
      const value = values[pin];
      if (value === lastValues[pin]) continue;
      lastValues[pin] = value;
      this.changed = true;
      const { channel, width } = pins[pin].signal;
      if (width === 1) sink.change(channel, value & 1, (value >> 1) & 1, value >> 2, 0);
      else sink.change(channel, value < 0 ? 0 : value | 0, value < 0 ? -1 : 0, value === FLOATING_WORD ? -1 : 0, 0);
    }
  }

  private timeOf(stamp: number): number {
    const { origin, unitPs } = this.table.scale;
    const timePs = Math.round((stamp - origin) * unitPs);
    if (timePs < this.timePs) throw new InputError('time goes backwards. The rows must be in order of time.');
    if (timePs > MAX_TIME_PS) throw new InputError(PAST_TIME_LIMIT);
    return timePs;
  }

  private moveTo(timePs: number): void {
    if (timePs > this.timePs && this.changed) {
      this.sink.instant(this.timePs);
      this.changed = false;
    }
    this.timePs = timePs;
  }

  /** Notes where an FPGA's analyser broke off its recording, and says whether this row holds no sample. */
  private skipsRow(timePs: number): boolean {
    const { row, values } = this;
    const { layout, columns } = this.table;
    const { windowColumn: column, skipsUnknownRows = false } = layout;
    let isEmpty = skipsUnknownRows;
    for (let pin = 0; isEmpty && pin < values.length; pin++)
      isEmpty = values[pin] === (columns.pins[pin].signal.width === 1 ? UNKNOWN : UNKNOWN_WORD);
    const opensWindow =
      column !== undefined && decimalAt(this.window.bytes, row.starts[column], row.ends[column]) === 0;
    if (this.started && !isEmpty && (this.skipped || opensWindow))
      this.loss ??= `The analyser stored nothing for a while before ${formatTime(timePs)}.`;
    this.started ||= !isEmpty;
    this.skipped = isEmpty;
    return isEmpty;
  }

  private readCell(pin: number): number {
    const { row } = this;
    const { bytes } = this.window;
    const { signal, radix, threshold } = this.table.columns.pins[pin];
    const start = row.starts[signal.channel];
    const end = row.ends[signal.channel];
    if (threshold) {
      let volts = decimalAt(bytes, start, end);
      if (Number.isNaN(volts)) volts = parseVolts(row.text(signal.channel), signal);
      const last = this.lastValues[pin];
      const limit = last === HIGH ? threshold.low : last === 0 ? threshold.high : (threshold.low + threshold.high) / 2;
      return volts > limit ? HIGH : 0;
    }
    if (signal.width > 1) {
      const word = wordAt(bytes, start, end, radix);
      const count = 2 ** signal.width;
      // A negative number is in two's complement.
      if (Number.isInteger(word) && word >= -count / 2 && word < count) return word < 0 ? word + count : word;
      return parseOddWord(row.text(signal.channel), signal, radix);
    }
    const level = end === start + 1 ? LEVELS[bytes[start]] : NOT_A_LEVEL;
    return level === NOT_A_LEVEL ? parseLevel(row.text(signal.channel), signal) : level;
  }
}
