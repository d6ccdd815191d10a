import type { TableHead } from '../table-head.js';
import { type TimeHeading, timeHeading } from '../time-column.js';

/** The end of `CH1 (V)`, `CH1V`, `C1 in mV` or `V DC`. */
const VOLTS = /(?:^|[[(]| in |(?<=^CH\d))(m?)V(?:olts?| [AD]C)?[\])]?$/i;

/** What a table's header says about one column. */
export interface Heading {
  readonly text: string;
  readonly time?: TimeHeading;
  /** A `skipped` column is no signal. An `unread` one is listed as a signal, but has no bits. */
  readonly use?: 'skipped' | 'unread';
  readonly radix?: number;
  /** The column holds a voltage, in units of this many volts. */
  readonly unitVolts?: number;
  /** The start of the text that names a place in a design, without the character that ends it. */
  readonly scope?: string;
  /** A second name for the signal. */
  readonly alias?: string;
}

/** A table's header, with all that is peculiar to the tool that wrote it worked out. */
export interface Layout {
  readonly format: string;
  /** One for each column. */
  readonly headings: readonly Heading[];
  readonly sampleRate?: number;
  /** The time of the first row, where the rows only count samples. */
  readonly startPs?: number;
  /** Why the file's times may be wrong. */
  readonly timeDoubt?: string;
  /** Voltages are the signals, even beside columns of 0 and 1. */
  readonly isOscilloscope?: boolean;
  /** Any column of numbers other than 0 and 1 is a bus, whatever its name. */
  readonly hasUnmarkedBuses?: boolean;
  readonly unknownIsGap?: boolean;
  /** A row of nothing but X is a sample that was not stored. */
  readonly skipsUnknownRows?: boolean;
  /** A column that counts from 0 again wherever the recording was broken off. */
  readonly windowColumn?: number;
}

/** Gives a table's layout, if the table is of the tool that it knows. `givenRate` is the user's. */
export type LayoutReader = (head: TableHead, givenRate?: number) => Layout | undefined;

/** The headings as they stand, with empty ones for the columns that have none. */
export function plainHeadings({ headings, firstRows }: TableHead, texts = headings): Heading[] {
  return Array.from({ length: Math.max(firstRows[0].length, texts.length) }, (_, index) => {
    const text = texts[index] ?? '';
    const [unit, milli] = VOLTS.exec(text) ?? [];
    if (unit === undefined) return { text, time: timeHeading(text) };
    return { text, unitVolts: milli ? 1e-3 : 1, alias: text.slice(0, -unit.length).trim() || undefined };
  });
}
