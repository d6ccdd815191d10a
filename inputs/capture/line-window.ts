import { decodeText, detectEncoding } from '../../sim/text/decoding.js';
import { InputError, type Place } from '../../sim/text/input-error.js';
import { type ByteSource, readBytes } from './capture.js';
import { CR, LF, SPACE } from './characters.js';
import { MAX_LINE_BYTES } from './limits.js';

const CHUNK = 2 ** 16;

/** Slides over a text file of any size and encoding, showing some whole lines at a time as 8-bit text. */
export class LineWindow {
  readonly bytes = new Uint8Array(MAX_LINE_BYTES + 3 * CHUNK);
  /** The lines are `bytes[at..end)`, and the last byte is always a line end. */
  at = 0;
  end = 0;
  /** The window holds the file's last line alone, and we supplied its line end. */
  endsMidLine = false;

  private passed = 0;
  private filled = 0;
  private position = 0;
  private readonly utf16?: TextDecoder;

  /** Starts at `offset`, which must come from another window on the same source. */
  constructor(
    private readonly source: ByteSource,
    offset = 0,
  ) {
    const head = readBytes(source, 0, 4);
    const encoding = detectEncoding(head);
    if (encoding !== 'utf-8') this.utf16 = new TextDecoder(encoding);
    else if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) this.position = 3;
    while (this.passed + this.end < offset && this.advance());
    this.at = offset - this.passed;
  }

  get offset(): number {
    return this.passed + this.at;
  }

  /** Whether there is text at `at`. Slides on when the window is used up. */
  hasText(): boolean {
    return this.at < this.end || this.advance();
  }

  /** The next run of characters with no white space. */
  word(): string | undefined {
    const { bytes } = this;
    while (this.hasText() && bytes[this.at] <= SPACE) this.at++;
    if (this.at >= this.end) return undefined;
    const start = this.at;
    while (bytes[this.at] > SPACE) this.at++;
    return this.text(start, this.at);
  }

  text(start: number, end: number): string {
    const part = this.bytes.subarray(start, end);
    const plain = part.length < 200 && part.every((byte) => byte < 0x80);
    return plain ? String.fromCharCode(...part) : decodeText(part);
  }

  /** Lines are counted only when a message needs one, by reading the file again. */
  place(offset = this.offset): Required<Place> {
    const again = new LineWindow(this.source);
    let feeds = 0;
    let returns = 0;
    while (again.passed + again.end < offset && again.advance()) {
      const end = Math.min(again.end, offset - again.passed);
      for (let i = 0; i < end; i++) {
        if (again.bytes[i] === LF) feeds++;
        else if (again.bytes[i] === CR) returns++;
      }
    }
    return { file: this.source.name, line: 1 + (feeds || returns) };
  }

  /** Gives an InputError that does not know its place the line at `offset`. Any other error stays as it is. */
  placed(error: unknown, offset = this.offset): unknown {
    const isUnplaced = error instanceof InputError && error.place.file === undefined;
    return isUnplaced ? new InputError(error.reason, this.place(offset)) : error;
  }

  private advance(): boolean {
    const { bytes } = this;
    bytes.copyWithin(0, this.end, this.filled);
    this.passed += this.end;
    this.filled -= this.end;
    this.at = this.end = 0;
    while (this.end === 0) {
      const before = this.filled;
      if (before > MAX_LINE_BYTES)
        throw new InputError(`this line is past the limit of ${MAX_LINE_BYTES} bytes.`, this.place());
      if (!this.fill()) {
        if (before === 0) return false;
        bytes[this.filled++] = LF;
        this.endsMidLine = true;
      }
      let last = this.filled;
      while (last > before && bytes[last - 1] !== LF && bytes[last - 1] !== CR) last--;
      if (last > before) this.end = last;
    }
    return true;
  }

  private fill(): boolean {
    const room = this.bytes.subarray(this.filled);
    const count = this.source.read(room.subarray(0, CHUNK), this.position);
    this.position += count;
    if (this.utf16) {
      const text = this.utf16.decode(room.subarray(0, count), { stream: true });
      this.filled += new TextEncoder().encodeInto(text, room).written;
    } else this.filled += count;
    return count > 0;
  }
}
