// A table with a row for each byte and a column for RS, as people copy from an analyser or type from a datasheet.
import type { Remark, Script, ScriptStatement } from '../../sim/script/parse.js';
import { InputError, quote } from '../../sim/text/input-error.js';

const MAX_ROWS = 2 ** 20;
/** A title may stand above the heading. */
const MAX_TITLE_LINES = 10;
const RS = /^(lcd_?)?(rs|a0|ao|d\/?cx?|c\/?d|d\/i|cmd\/data|type|kind)$/;
const BYTE = /^(data|byte|value|val|hex|dec|decimal|bin|binary|code|mosi|sda|si|sid|db?|db?\[?7[-:.]+(db?)?0\]?)$/;
const STROBE = /^[/!~n]?(wr|rd|e|en|r\/?w|cs\d?|csb|ce|ss|scl|sck|sclk|clk|clock)[b#n]?$/;
const TIME = /time|^t$|^samples?$/;

interface Layout {
  /** The index of the heading's line, or -1. */
  readonly heading: number;
  readonly separator: RegExp;
  readonly rs: number;
  /** One column, or eight from D7 down. */
  readonly byte: readonly number[];
  readonly radix?: number;
}

const cellsOf = (line: string, separator: RegExp): string[] =>
  line.split(separator).map((cell) =>
    cell
      .trim()
      .replace(/^["']|["']$/g, '')
      .trim()
      .normalize('NFKC')
      .toLowerCase()
      .replace(/^(\d+)[.,]0+$/, '$1'),
  );
/** A spreadsheet's `#N/A` or `#DIV/0!` is a bad cell, and no comment. */
const isBlank = (line: string): boolean => /^[\s,;|:+="-]*$|^\s*(#(?![A-Z/0]+[!?]|N\/A)|\/\/)/.test(line);
const separatorOf = (line: string): RegExp => [/\t/, /\|/, /;/, /,/].find((mark) => mark.test(line)) ?? /(?<=\S) +/;
const kindOf = (cell = ''): 'cmd' | 'data' | undefined =>
  /^(0|0x0+|l|low|false|c|cmd|command)$/.test(cell)
    ? 'cmd'
    : /^(1|0x0*1|h|high|true|d|dat|data)$/.test(cell)
      ? 'data'
      : undefined;

function layoutAt(lines: readonly string[], heading: number): Layout | undefined {
  const separator = separatorOf(lines[heading]);
  const full = cellsOf(lines[heading].replace(/^\s*(#|\/\/)/, ''), separator);
  const names = full.map((name) => name.replace(/ ?\(.*\)$/, '').replace(/ (hex|byte|value)$/, ''));
  const rs = names.findIndex((name) => RS.test(name));
  const bits = [7, 6, 5, 4, 3, 2, 1, 0].map((bit) =>
    names.findIndex((name) => name === `d${bit}` || name === `db${bit}`),
  );
  const byte = bits.includes(-1) ? [names.findIndex((name) => BYTE.test(name))] : bits;
  if (rs < 0 || byte[0] < 0) return undefined;
  const rows = lines
    .slice(heading + 1, heading + 500)
    .filter((line) => !isBlank(line))
    .slice(0, -1)
    .map((line) => cellsOf(line, separator));
  // A further column whose level changes is a clock or a strobe, and then the rows are samples of a capture.
  const isPin = (name: string, column: number): boolean => {
    const levels = new Set(rows.map((row) => row[column]));
    const isUsed = column === rs || byte.includes(column);
    return !isUsed && levels.has('0') && levels.has('1') && (levels.size === 2 || STROBE.test(name));
  };
  const isOneLine = byte.length === 1 && rows.every((row) => /^[01xz]$/.test(row[byte[0]] ?? ''));
  const hasTimedPins =
    names.some((name) => TIME.test(name)) && (byte.length > 1 || names.some((name) => STROBE.test(name)));
  if (names.some(isPin) || (isOneLine && rows.length > 0) || hasTimedPins) return undefined;
  // In an analyser's table of frames, `type` says what kind of frame a row is, and has nothing to do with RS.
  if (/^(type|kind)$/.test(names[rs]) && rows.length > 0 && !rows.some((row) => kindOf(row[rs]))) return undefined;
  const radix = [/hex/, /dec/, /bin/].findIndex((word) => word.test(full[byte[0]]));
  return { heading, separator, rs, byte, radix: [16, 10, 2][radix] };
}

function layoutOf(lines: readonly string[]): Layout | undefined {
  const filled = lines
    .flatMap((line, index) => (line.trim() && line.length < 1000 ? index : []))
    .slice(0, MAX_TITLE_LINES);
  for (const index of filled) {
    const layout = layoutAt(lines, index);
    if (layout) return layout;
  }
  // With no heading, each row must be a level or a letter and then a byte.
  const rows = lines.slice(0, 50).filter((line) => !isBlank(line));
  const isBare = rows.length > 2 && rows.every((line) => /^\s*[01cd][\s,;|]+(0x)?[\da-f]{2}h?\s*$/i.test(line));
  return isBare ? { heading: -1, separator: /(?<=\S)[\s,;|]+/, rs: 0, byte: [1] } : undefined;
}

/** `head` is the start of a file, or all of it. */
export const isByteTable = (head: string): boolean => layoutOf(head.split('\n')) !== undefined;

/** The radix that the cells themselves show. */
function radixShown(cells: readonly string[]): number | undefined {
  if (cells.every((cell) => /^[01]{8}$/.test(cell.replace(' ', '')))) return 2;
  const bare = cells.filter((cell) => !/^0x|^0b[01]{8}$|h$/.test(cell));
  if (bare.length === 0 || bare.some((cell) => /[a-f]|^0\d$/.test(cell))) return 16;
  return bare.some((cell) => /^[12]\d\d$/.test(cell)) ? 10 : undefined;
}

function byteOf(cell: string, radix: number): number {
  const [, hex, suffixed, binary] = /^(?:0x([\da-f]+)|([\da-f]+)h|0b([01]{8}))$/.exec(cell) ?? [];
  const digits = hex ?? suffixed ?? binary ?? (radix === 2 ? cell.replace(' ', '') : cell);
  const base = binary ? 2 : (hex ?? suffixed) ? 16 : radix;
  return digits && [...digits].every((digit) => Number.parseInt(digit, 36) < base)
    ? Number.parseInt(digits, base)
    : Number.NaN;
}

export function readByteTable(text: string, file: string): Script {
  const lines = text.split('\n');
  const layout = layoutOf(lines);
  if (!layout) throw new InputError('it has no heading with an RS column and a byte or D7..D0.', { file });
  if (lines.length > MAX_ROWS) throw new InputError(`it has more than the limit of ${MAX_ROWS} rows.`, { file });
  const { heading, separator, rs, byte } = layout;
  const rows = lines.flatMap((row, index) => {
    if (index <= heading || isBlank(row) || row === lines[heading] || row.startsWith('```')) return [];
    const cells = cellsOf(row, separator);
    return [{ line: index + 1, level: cells[rs], cell: byte.map((column) => cells[column] || '?').join('') }];
  });
  if (rows.length === 0) throw new InputError('the table has no rows.', { file });
  const known = byte.length > 1 ? 2 : (layout.radix ?? radixShown(rows.map(({ cell }) => cell)));
  const radix = known ?? 16;
  const statements = rows.map(({ line, level, cell }): ScriptStatement => {
    const [kind, value] = [kindOf(level), byteOf(cell, radix)];
    if (!kind)
      throw new InputError(`RS is ${quote(level ?? '')}. Write 0 for a command or 1 for data.`, { file, line });
    if (!(value <= 0xff) || (byte.length > 1 && cell.length !== 8))
      throw new InputError(`${quote(cell)} is not a byte in base ${radix}.`, { file, line });
    return { kind, runs: [[value, 1]], line };
  });
  const { line } = rows[0];
  const columns = `RS in column ${rs + 1} and ${byte.length > 1 ? 'a column for each bit' : `the byte in column ${byte[0] + 1}, in base ${radix}`}`;
  const message = `Read as a table of bytes, with ${columns}. It shows no pins, so a reset at power-up is assumed and timing is not judged.`;
  const remarks: Remark[] = [{ rule: 'table-read', severity: 'note', message, fix: '', line }];
  if (!known)
    remarks.push({
      rule: 'radix-assumed',
      severity: 'warning',
      message: 'The bytes have only the digits 0 to 9, and are taken for hex.',
      fix: "Head their column 'hex' or 'decimal'.",
      line,
    });
  return { file, settings: [], statements: [{ kind: 'reset', line }, ...statements], remarks };
}
