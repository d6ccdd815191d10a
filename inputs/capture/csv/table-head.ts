import { InputError } from '../../../sim/text/input-error.js';
import type { ByteSource } from '../capture.js';
import { LineWindow } from '../line-window.js';
import { statedSampleRate } from '../sample-rate.js';
import { CsvRow } from './row.js';
import { timeHeading } from './time-column.js';

const DELIMITERS = [...',;\t| '].map((character) => character.charCodeAt(0));
const VALUE = /^([+−-]?\d*[.,]?\d+(e[+-]?\d+)?|0x[\da-f]+|0b[01]+|[xzhl]|true|false|high|low|\d{4}-\d\d-\d\d[t ].+)$/i;
const DECODED_HEADING = /^(start_time|analy[sz]er name|decoded protocol result|packet id|(parity|framing) error)$/i;
const MAX_LINES_ABOVE = 2000;
const LONGEST_VALUE = 64;

/** What stands above a table's first row of values. */
export interface TableHead {
  readonly delimiter: number;
  /** Empty when there is no header row. */
  readonly headings: readonly string[];
  readonly firstRow: readonly string[];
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
      const best = delimiterOfValues(line);
      // Channels may be called 0, 1, 2…, which makes a header that looks like values.
      const namesAgain = above.length === 0 && line.cells[best]?.join() === channelNames.join();
      if (best >= 0 && !namesAgain) {
        const firstRow = line.cells[best];
        const headings = findHeadings(above, best, firstRow.length);
        return {
          delimiter: DELIMITERS[best],
          headings,
          firstRow,
          firstRowOffset: window.offset,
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

/** The index of the delimiter that makes this line a row of values, or -1. */
function delimiterOfValues({ text, cells }: Line): number {
  if (/^"?[#;] /.test(text)) return -1;
  const shares = cells.map((row) => {
    const filled = row.filter(Boolean);
    if (filled.length < 2 || filled.some(timeHeading)) return 0;
    return filled.filter((cell) => cell.length < LONGEST_VALUE && VALUE.test(cell)).length / filled.length;
  });
  const best = shares.indexOf(Math.max(...shares));
  // A title such as "Run 2 of 3" splits at spaces into a good share of numbers.
  const needed = best === DELIMITERS.length - 1 ? 1 : 0.5;
  return shares[best] >= needed ? best : -1;
}

function findHeadings(above: readonly Line[], delimiter: number, count: number): string[] {
  const rows = above.map(({ cells }) => cells[delimiter]).filter((row) => row.length > 1);
  return rows.findLast((row) => row.some(timeHeading)) ?? rows.findLast((row) => row.length >= count) ?? [];
}
