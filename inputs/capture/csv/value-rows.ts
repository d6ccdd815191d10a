// Tells a row of values from the titles, settings and headings that may stand above it.
import { timeHeading } from './time-column.js';

export const DELIMITERS = [...',;\t| '].map((character) => character.charCodeAt(0));
const VALUE =
  /^([+−-]?\d*[.,]?\d+(e[+-]?\d+)?|0x[\da-f]+|0b[01]+|h[\da-f]+|x+|[zhl]|true|false|high|low|\d{4}-\d\d-\d\d[t ].+)$/i;
const LONGEST_VALUE = 64;
/** Where the times are in a table that has an oscilloscope's settings beside its samples. */
export const SIDE_TIME_COLUMN = 3;

export interface Line {
  readonly text: string;
  /** The line's cells for each delimiter. */
  readonly cells: readonly string[][];
}

/** The index of the delimiter that makes this line a row of values, or -1. */
export function delimiterOfValues({ text, cells }: Line, above: readonly Line[]): number {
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
