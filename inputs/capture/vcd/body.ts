import { InputError, quote } from '../../../sim/text/input-error.js';
import { formatTime, MAX_TIME_PS } from '../../../sim/text/quantities.js';
import type { CaptureEnd, ChangeSink } from '../capture.js';
import { fourDigitsAt, SPACE, ZERO } from '../characters.js';
import { LEVELS, NOT_A_LEVEL } from '../levels.js';
import { PAST_TIME_LIMIT } from '../limits.js';
import type { LineWindow } from '../line-window.js';
import type { TextBody } from '../text-body.js';
import { digestOf, type IdTable } from './id-table.js';

const HASH = 0x23;
const DOLLAR = 0x24;
const [BINARY, REAL, STRING] = [...'brs'].map((letter) => letter.charCodeAt(0));
const LOWER_CASE = 0x20;

/** What the next word is. */
const ANYTHING = 0;
const CODE = 1;
const SKIPPED = 2;

/** Scans the value changes of a VCD file, byte by byte. */
export class VcdBody implements TextBody {
  private expecting = ANYTHING;
  private openKeyword = '';
  private dumpOffPs = -1;
  private stamp = 0;
  private timePs = 0;
  private changed = false;
  // A value waits here for its code, which may be on the next line.
  private levels = 0;
  private unknown = 0;
  private floating = 0;
  private digest = 0;

  constructor(
    private readonly window: LineWindow,
    private readonly ids: IdTable,
    private readonly tickPs: number,
    private readonly sink: ChangeSink,
  ) {}

  scan(): void {
    const { window, sink } = this;
    const { bytes, end } = window;
    const { short } = this.ids;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = window.at;
    while (at < end) {
      const first = bytes[at];
      if (first <= SPACE) {
        at++;
        continue;
      }
      // The two commonest words, a whole time stamp and a bit with a short code, are read in one pass.
      const start = at++;
      if (this.expecting === ANYTHING) {
        const level = LEVELS[first];
        if (first === HASH) {
          let stamp = 0;
          for (let four = fourDigitsAt(view, at); four >= 0; four = fourDigitsAt(view, at)) {
            stamp = stamp * 10_000 + four;
            at += 4;
          }
          for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO)
            stamp = stamp * 10 + digit;
          if (bytes[at] <= SPACE && at > start + 1) {
            window.at = start;
            this.moveTo(stamp);
            at++;
            continue;
          }
        } else if (level !== NOT_A_LEVEL && short[bytes[at]] >= 0 && bytes[at + 1] <= SPACE) {
          sink.change(short[bytes[at]], level & 1, (level >> 1) & 1, level >> 2, 0);
          this.changed = true;
          at += 2;
          continue;
        }
      }
      while (bytes[at] > SPACE) at++;
      window.at = start;
      this.readWord(start, at);
    }
    window.at = end;
  }

  finish(): CaptureEnd {
    if (this.changed) this.sink.instant(this.timePs);
    return { timePs: this.timePs, loss: this.loss() };
  }

  private loss(): string | undefined {
    if (this.expecting === CODE) return 'The file is cut off inside a value change.';
    if (this.openKeyword) return `The file is cut off inside ${quote(this.openKeyword)}, which has no $end.`;
    if (this.dumpOffPs >= 0 && this.dumpOffPs < this.timePs)
      return `$dumpoff stops the recording at ${formatTime(this.dumpOffPs)}.`;
  }

  private readWord(start: number, end: number): void {
    const { bytes } = this.window;
    const first = bytes[start];
    if (this.expecting === CODE) this.deliver(start, end);
    else if (first === DOLLAR) this.readKeyword(this.window.text(start, end).toLowerCase());
    else if (this.expecting === SKIPPED) return;
    else if (first === HASH) this.readFractionalStamp(this.window.text(start, end));
    else if (LEVELS[first] !== NOT_A_LEVEL) {
      this.readBits(start, start + 1);
      if (end > start + 1) this.deliver(start + 1, end);
    } else if ((first | LOWER_CASE) === BINARY) this.readBits(start + 1, end);
    else if ((first | LOWER_CASE) === REAL || (first | LOWER_CASE) === STRING) {
      this.levels = this.unknown = this.floating = 0;
      this.digest = digestOf(bytes, start, end);
      this.expecting = CODE;
    } else throw new InputError(`${quote(this.window.text(start, end))} is not a time stamp or a value change.`);
  }

  private readKeyword(keyword: string): void {
    if (keyword === '$end') {
      this.openKeyword = '';
      this.expecting = ANYTHING;
    } else if (this.expecting === ANYTHING) {
      if (/^\$(var|scope|enddefinitions|timescale)$/.test(keyword))
        throw new InputError(`${keyword} comes after $enddefinitions. Were two files joined?`);
      if (keyword === '$dumpoff' && this.dumpOffPs < 0) this.dumpOffPs = this.timePs;
      this.openKeyword = keyword;
      // The x values under $dumpoff are not what the pins did.
      if (!/^\$dump(vars|all|on)$/.test(keyword)) this.expecting = SKIPPED;
    }
  }

  private readFractionalStamp(word: string): void {
    if (!/^#\d+([.,]\d*)?(e[+-]?\d+)?$/i.test(word)) throw new InputError(`${quote(word)} is not a time stamp.`);
    this.moveTo(Number(word.slice(1).replace(',', '.')));
  }

  private moveTo(stamp: number): void {
    if (stamp === this.stamp) return;
    if (stamp < this.stamp) throw new InputError(`time goes backwards, from #${this.stamp} to #${stamp}.`);
    const timePs = Math.round(stamp * this.tickPs);
    if (timePs > MAX_TIME_PS) throw new InputError(PAST_TIME_LIMIT);
    if (this.changed) this.sink.instant(this.timePs);
    this.changed = false;
    // Some writers never close $dumpvars.
    this.openKeyword = '';
    this.stamp = stamp;
    this.timePs = timePs;
  }

  private readBits(start: number, end: number): void {
    const { bytes } = this.window;
    // A value shorter than its signal is padded with 0, or with its first bit if that is x or z.
    const padding = end > start ? LEVELS[bytes[start]] : 0;
    let levels = 0;
    let unknown = -((padding >> 1) & 1);
    let floating = -((padding >> 2) & 1);
    for (let i = start; i < end; i++) {
      const level = LEVELS[bytes[i]];
      if (level === NOT_A_LEVEL) throw new InputError(`${quote(this.window.text(start - 1, end))} is not binary.`);
      levels = (levels << 1) | (level & 1);
      unknown = (unknown << 1) | ((level >> 1) & 1);
      floating = (floating << 1) | (level >> 2);
    }
    this.levels = levels;
    this.unknown = unknown;
    this.floating = floating;
    while (start < end && bytes[start] === ZERO) start++;
    this.digest = digestOf(bytes, start, end - 32);
    this.expecting = CODE;
  }

  private deliver(start: number, end: number): void {
    const channel = this.ids.find(this.window.bytes, start, end);
    if (channel < 0) throw new InputError(`no $var declares the code ${quote(this.window.text(start, end))}.`);
    this.sink.change(channel, this.levels, this.unknown, this.floating, this.digest);
    this.changed = true;
    this.expecting = ANYTHING;
  }
}
