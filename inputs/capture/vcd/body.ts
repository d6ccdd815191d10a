import { InputError, quote } from '../../../sim/text/input-error.js';
import { formatTime, MAX_TIME_PS } from '../../../sim/text/quantities.js';
import { BitRun, MOST_RUN_CHANNELS, RUN_CAPACITY } from '../bit-run.js';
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
  private readonly view: DataView;
  private readonly run: BitRun;
  /** The levels of the channels that can be in a run. */
  private word = 0;
  /** For each code of one character, its bit in `word`. It is 0 unless the code has one, and its value is 0 or 1. */
  private readonly bitOfCode = new Int32Array(256);

  constructor(
    private readonly window: LineWindow,
    private readonly ids: IdTable,
    private readonly tickPs: number,
    private readonly sink: ChangeSink,
  ) {
    this.view = new DataView(window.bytes.buffer);
    this.run = new BitRun(sink);
  }

  scan(): void {
    const { window } = this;
    const { bytes, end } = window;
    while (window.at < end) {
      if (this.expecting === ANYTHING && this.openKeyword === '') this.scanCommonWords();
      while (window.at < end && bytes[window.at] <= SPACE) window.at++;
      let at = window.at;
      if (at === end) return;
      while (bytes[at] > SPACE) at++;
      this.readWord(window.at, at);
      window.at = at;
    }
  }

  /** Reads the two commonest words, a later whole time stamp and a bit with a short code, until it meets another. */
  private scanCommonWords(): void {
    const { window, view, tickPs, bitOfCode, run } = this;
    const { bytes, end } = window;
    const { times, words } = run;
    let { word, changed } = this;
    // The plus signs keep these unboxed in the loop.
    let stamp = +this.stamp;
    let timePs = +this.timePs;
    let { at } = window;
    let count = 0;
    while (at < end && count < RUN_CAPACITY) {
      const first = bytes[at];
      if (first === HASH) {
        let next = at + 1;
        let later = 0;
        for (let four = fourDigitsAt(view, next); four >= 0; four = fourDigitsAt(view, next)) {
          later = later * 10_000 + four;
          next += 4;
        }
        for (let digit = bytes[next] ^ ZERO; digit <= 9; digit = bytes[++next] ^ ZERO) later = later * 10 + digit;
        const laterPs = Math.round(later * tickPs);
        if (bytes[next] > SPACE || later <= stamp || laterPs > MAX_TIME_PS) break;
        times[count] = timePs;
        words[count] = word;
        if (changed) count++;
        changed = false;
        stamp = later;
        timePs = laterPs;
        at = next + 1;
      } else if ((first ^ ZERO) <= 1) {
        const bit = bitOfCode[bytes[at + 1]];
        if (bit === 0 || bytes[at + 2] > SPACE) break;
        word ^= (word ^ -(first & 1)) & bit;
        changed = true;
        at += 3;
      } else if (first <= SPACE) at++;
      else break;
    }
    const before = this.word;
    window.at = at;
    this.stamp = stamp;
    this.timePs = timePs;
    this.word = word;
    this.changed = changed;
    run.deliver(before, count, word);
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
    else if (first === HASH) this.readStamp(this.window.text(start, end));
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

  private readStamp(word: string): void {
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
    const { levels, unknown, floating, digest } = this;
    this.sink.change(channel, levels, unknown, floating, digest);
    const isBit = ((levels >>> 1) | unknown | digest) === 0;
    if (end === start + 1 && channel < MOST_RUN_CHANNELS) {
      const bit = 1 << channel;
      this.bitOfCode[this.window.bytes[start]] = isBit ? bit : 0;
      this.word = levels & 1 ? this.word | bit : this.word & ~bit;
    }
    this.changed = true;
    this.expecting = ANYTHING;
  }
}
