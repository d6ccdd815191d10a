import { InputError } from '../../../sim/text/input-error.js';
import type { ByteSource } from '../capture.js';
import { LineWindow } from '../line-window.js';
import { statedSampleRate } from '../sample-rate.js';
import { CsvRow } from './row.js';
import { timeHeading } from './time-column.js';

const DELIMITERS = [...',;\t| '].map((character) => character.charCodeAt(0));
const VALUE =
  /^([+−-]?\d*[.,]?\d+(e[+-]?\d+)?|0x[\da-f]+|0b[01]+|h[\da-f]+|x+|[zhl]|true|false|high|low|\d{4}-\d\d-\d\d[t ].+)$/i;
const DECODED_HEADING = /^(start_time|analy[sz]er name|decoded protocol result|packet id|(parity|framing) error)$/i;
const MAX_LINES_ABOVE = 2000;
const LONGEST_VALUE = 64;
const ROWS_LOOKED_AT = 256;
const BYTES_LOOKED_AT = 2 ** 18;
/** Where the times are in a table that has an oscilloscope's settings beside its samples. */
export const SIDE_TIME_COLUMN = 3;

/** What stands above a table's first row of values. */
export interface TableHead {
  readonly delimiter: number;
  /** Empty when there is no header row. */
  readonly headings: readonly string[];
  /** The cells of the lines above the values, the header among them. */
  readonly above: readonly (readonly string[])[];
  /** The cells of the first few hundred rows of values. */
  readonly firstRows: readonly (readonly string[])[];
  readonly firstRowOffset: number;
  /** From sigrok's comments. */
  readonly channelNames: readonly string[];
  readonly sampleRate?: number;
}

interface Line {
  readonly text: string;
  /** The line's cells for each delimiter. */
  readonly cells: readonly string[][];
}

/** Finds the header and the first values, past any titles, comments and blank rows. */
export function readTableHead(source: ByteSource): TableHead {
  const window = new LineWindow(source);
  const rows = DELIMITERS.map((delimiter) => new CsvRow(window, delimiter));
  const above: Line[] = [];
  let channelNames: string[] = [];
  let sampleRate: number | undefined;
  try {
    for (let count = 0; count < MAX_LINES_ABOVE && window.hasText(); count++, window.at = rows[0].next) {
      for (const row of rows) row.split();
      const line = { text: window.text(window.at, rows[0].next).trim(), cells: rows.map((row) => row.texts()) };
      refuseDecodedTable(line);
      const best = delimiterOfValues(line, above);
      // Channels may be called 0, 1, 2…, which makes a header that looks like values.
      const namesAgain = above.length === 0 && line.cells[best]?.join() === channelNames.join();
      if (best >= 0 && !namesAgain) {
        const firstRowOffset = window.offset;
        return {
          delimiter: DELIMITERS[best],
          headings: findHeadings(above, best, line.cells[best].length),
          above: above.map(({ cells }) => cells[best]).filter((cells) => cells.length > 0),
          firstRows: [line.cells[best], ...rowsAfter(rows[best])],
          firstRowOffset,
          channelNames,
          sampleRate,
        };
      }
      sampleRate ??= statedSampleRate(line.text);
      const [, names] = /channels \(\d+\/\d+\):(.*)/i.exec(line.text) ?? [];
      if (names) channelNames = names.split(/[,;\t|]/).flatMap((name) => name.replaceAll('"', '').trim() || []);
      else if (/[\p{L}\d]/u.test(line.text) && !/^"?; /.test(line.text)) above.push(line);
    }
  } catch (error) {
    if (!(error instanceof InputError) || error.place.file !== undefined) throw error;
    throw new InputError(error.reason, window.place());
  }
  const reason = 'the table has no row of pin levels. Export the raw digital channels as CSV, a column for each.';
  throw new InputError(reason, { file: source.name, line: 1 });
}

function refuseDecodedTable({ cells }: Line): void {
  if (!cells.some((row) => row.some((cell) => DECODED_HEADING.test(cell)))) return;
  throw new InputError(
    "this is an analyser's table of decoded bytes, and it has no pin data. Export the raw digital channels instead: " +
      'in Saleae Logic, Export Data (or Export Raw Data) as CSV; in PulseView, save the session as .sr.',
  );
}

/** The rows that follow the one at the window's `at`. */
function rowsAfter(row: CsvRow): string[][] {
  const { window } = row;
  const end = window.offset + BYTES_LOOKED_AT;
  const rows: string[][] = [];
  try {
    for (
      window.at = row.next;
      rows.length < ROWS_LOOKED_AT && window.offset < end && window.hasText();
      window.at = row.next
    )
      if (row.splitValues() && !window.endsMidLine) rows.push(row.texts());
  } catch (error) {
    // The fault is reported, with its own line, when the body is read.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

/** The index of the delimiter that makes this line a row of values, or -1. */
function delimiterOfValues({ text, cells }: Line, above: readonly Line[]): number {
  if (/^"?[#;] /.test(text)) return -1;
  // WaveForms' raw export has a single column.
  if (/^\d+$/.test(text) && above.some((line) => /^#digilent/i.test(line.text))) return 0;
  const shares = cells.map((row) => {
    const filled = row.filter(Boolean);
    return filled.length < 2 || filled.some(timeHeading) ? 0 : filled.filter(isValue).length / filled.length;
  });
  const best = shares.indexOf(Math.max(...shares));
  if (shares[best] === 0) return -1;
  const row = cells[best];
  const rows = above.map((line) => line.cells[best]).filter((cells) => cells.length > 1);
  const header = rows.findLast((cells) => cells.some(timeHeading));
  // A title such as "Run 2 of 3" splits at spaces into a good share of numbers.
  if (best === DELIMITERS.length - 1) return shares[best] === 1 || isTimed(row, header) ? best : -1;
  if (isTimed(row, header) || isSideBySide(rows, row)) return best;
  return shares[best] >= 0.5 && (header || !isSetting(row, rows)) ? best : -1;
}

function isValue(cell: string): boolean {
  return cell.length < LONGEST_VALUE && VALUE.test(cell);
}

/** Whether a row is as long as the header, and has a time where that says. Its other cells may then be anything. */
function isTimed(row: readonly string[], header?: readonly string[]): boolean {
  return row.length > 2 && row.length === header?.length && isValue(row[header.findIndex(timeHeading)]);
}

/** Whether a row has both one of an oscilloscope's settings and, beside that, a sample. */
export function isSideBySide(above: readonly (readonly string[])[], row: readonly string[]): boolean {
  const [unit = '', time = '', volts = ''] = row.slice(SIDE_TIME_COLUMN - 1);
  const hasSettings = [...above, row].some(([first]) => /^record length$/i.test(first));
  const isSample = unit === '' || /^points$/i.test(unit);
  return hasSettings && !isValue(row[0]) && isSample && isValue(time) && isValue(volts);
}

/** Whether a row is an instrument's setting, such as `Vertical Scale,2,2`, and not values under a plain header. */
function isSetting(row: readonly string[], above: readonly (readonly string[])[]): boolean {
  if (/^sequence$/i.test(row[0])) return true;
  if (!/\p{L}/u.test(row[0]) || isValue(row[0]) || /^[\da-f]+$/i.test(row[0])) return false;
  const alike = above.filter(({ length }) => length === row.length);
  return !(row.length > 2 && above.length === 1 && alike.length === 1);
}

function findHeadings(above: readonly Line[], delimiter: number, count: number): string[] {
  const rows = above.map(({ cells }) => cells[delimiter]).filter((row) => row.length > 1);
  return rows.findLast((row) => row.some(timeHeading)) ?? rows.findLast((row) => row.length >= count) ?? [];
}
