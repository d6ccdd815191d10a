import { InputError } from '../../../sim/text/input-error.js';
import type { ByteSource } from '../capture.js';
import { withPlainBrackets } from '../detect.js';
import { LineWindow } from '../line-window.js';
import { statedSampleRate } from '../sample-rate.js';
import { CsvRow } from './row.js';
import { timeHeading } from './time-column.js';
import { DELIMITERS, delimiterOfValues, type Line } from './value-rows.js';

const DECODED_HEADING = /^(start_time|analy[sz]er name|decoded protocol result|packet id|(parity|framing) error)$/i;
const MAX_LINES_ABOVE = 2000;
const ROWS_LOOKED_AT = 256;
const BYTES_LOOKED_AT = 2 ** 18;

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
      const line = {
        text: withPlainBrackets(window.text(window.at, rows[0].next).trim()),
        cells: rows.map((row) => row.texts().map(withPlainBrackets)),
      };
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
    throw window.placed(error);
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

function findHeadings(above: readonly Line[], delimiter: number, count: number): string[] {
  const rows = above.map(({ cells }) => cells[delimiter]).filter((row) => row.length > 1);
  return rows.findLast((row) => row.some(timeHeading)) ?? rows.findLast((row) => row.length >= count) ?? [];
}
