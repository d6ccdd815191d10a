import { InputError } from '../../../sim/text/input-error.js';
import { CR, LF, SPACE } from '../characters.js';
import { MAX_COLUMNS } from '../limits.js';
import type { LineWindow } from '../line-window.js';

const QUOTE = 0x22;
const HASH = 0x23;
const SEMICOLON = 0x3b;

/** One line of a table, as the bounds of its cells in the window. It is used again for each line. */
export class CsvRow {
  readonly starts = new Int32Array(MAX_COLUMNS);
  readonly ends = new Int32Array(MAX_COLUMNS);
  /** Empty cells at the end are not counted, so a blank row has none. */
  count = 0;
  /** Where the next line starts. */
  next = 0;

  constructor(
    readonly window: LineWindow,
    private readonly delimiter: number,
  ) {}

  /** Splits the line at the window's `at`, and strips spaces and quotes from each cell. */
  split(): void {
    const { delimiter, starts, ends } = this;
    const { bytes } = this.window;
    let at = this.window.at;
    this.count = 0;
    for (let cell = 0; ; cell++) {
      if (cell === MAX_COLUMNS) throw new InputError(`this row is past the limit of ${MAX_COLUMNS} columns.`);
      while (bytes[at] === SPACE) at++;
      let start = at;
      let byte = bytes[at];
      for (let quoted = false; byte !== LF && byte !== CR && (quoted || byte !== delimiter); byte = bytes[++at])
        if (byte === QUOTE) quoted = !quoted;
      let end = at++;
      while (start < end && (bytes[start] <= SPACE || bytes[start] === QUOTE)) start++;
      while (start < end && (bytes[end - 1] <= SPACE || bytes[end - 1] === QUOTE)) end--;
      starts[cell] = start;
      ends[cell] = end;
      if (start < end) this.count = cell + 1;
      if (byte !== delimiter) break;
    }
    this.next = at;
  }

  /** Splits the line, and says whether it is a row of values and not blank or a comment. */
  splitValues(): boolean {
    const { bytes, at } = this.window;
    this.split();
    // The space tells a comment from a spreadsheet's #DIV/0!, and from an empty first cell.
    const isComment = (bytes[at] === HASH || bytes[at] === SEMICOLON) && bytes[at + 1] <= SPACE;
    return this.count > 0 && !isComment;
  }

  text(cell: number): string {
    return this.window.text(this.starts[cell], this.ends[cell]).trim();
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, cell) => this.text(cell));
  }
}
