import { InputError, quote } from '../../../sim/text/input-error.js';
import type { CaptureSignal } from '../capture.js';
import { MAX_NAME_LENGTH, MAX_SIGNALS } from '../limits.js';
import type { LineWindow } from '../line-window.js';
import { statedSampleRate } from '../sample-rate.js';
import { parseTimescale } from '../settings.js';

const NOT_BITS = /^(real|realtime|shortreal|real_parameter|string)$/i;
/** How many words of a declaration are kept. Comments may be longer. */
const KEPT_WORDS = 200;

/** The declarations of a VCD file. Reading them leaves the window at the first value change. */
export class VcdHeader {
  readonly signals: CaptureSignal[] = [];
  /** The channel of each identifier code, in order. */
  readonly channels = new Map<string, number>();
  tickPs?: number;
  sampleRate?: number;

  private readonly scopes: string[] = [];
  private start = 0;

  constructor(private readonly window: LineWindow) {
    try {
      for (let keyword = this.skipTitle(); this.declare(keyword.toLowerCase()); ) keyword = this.nextKeyword();
      if (this.signals.length === 0) throw new InputError('the file declares no signal: it has no $var.');
    } catch (error) {
      throw window.placed(error, this.start);
    }
  }

  /** sigrok-cli can print its rate above the header, and people add titles. */
  private skipTitle(): string {
    let previous = '';
    for (let word = this.nextWord(); ; word = this.nextWord()) {
      this.start = this.window.offset;
      if (/^\$[a-z]+$/i.test(word)) return word;
      this.sampleRate ??= statedSampleRate(`${previous} ${word}`);
      previous = word;
    }
  }

  private nextKeyword(): string {
    const word = this.nextWord();
    this.start = this.window.offset;
    if (word.startsWith('$')) return word;
    throw new InputError(`expected a declaration such as $var, or $enddefinitions, but found ${quote(word)}.`);
  }

  private nextWord(): string {
    const word = this.window.word();
    if (word === undefined) throw new InputError('the file ends in its header, before $enddefinitions $end.');
    return word;
  }

  /** Reads one declaration, and says whether more follow. */
  private declare(keyword: string): boolean {
    if (keyword === '$end') return true;
    // Some writers go straight on to the values, with no $enddefinitions.
    if (keyword === '$dumpvars') return false;
    const words: string[] = [];
    for (let word = this.nextWord(); word.toLowerCase() !== '$end'; word = this.nextWord()) {
      if (keyword !== '$comment' && /^\$(var|scope|upscope|enddefinitions)$/i.test(word))
        throw new InputError(`this ${quote(keyword)} has no $end.`);
      if (words.length < KEPT_WORDS) words.push(word);
    }
    if (keyword === '$var') this.declareSignal(words);
    else if (keyword === '$scope') this.scopes.push(this.inScope(words.slice(words.length > 1 ? 1 : 0).join(' ')));
    else if (keyword === '$upscope') this.scopes.pop();
    else if (keyword === '$timescale') this.tickPs = parseTimescale(words.join(''));
    else if (keyword === '$comment') this.sampleRate ??= statedSampleRate(words.join(' '));
    return keyword !== '$enddefinitions';
  }

  private declareSignal([type, size, code, ...reference]: readonly string[]): void {
    if (reference.length === 0 || !/^\d{1,9}$/.test(size))
      throw new InputError('a $var needs a type, a width, a code and a name, as in $var wire 1 ! CS $end.');
    if (this.signals.length === MAX_SIGNALS)
      throw new InputError(`the file is past the limit of ${MAX_SIGNALS} signals. Dump fewer scopes.`);
    const width = NOT_BITS.test(type) ? 0 : Number(size);
    const name = this.inScope(reference.join(' ').replace(/^\\/, '').replaceAll(' [', '['));
    const [range = '', left = Math.max(width - 1, 0), right = 0] = /\[(-?\d+): ?(-?\d+)\]$/.exec(name) ?? [];
    if (!this.channels.has(code)) this.channels.set(code, this.channels.size);
    this.signals.push({
      name: name.slice(0, name.length - range.length),
      scope: this.scopes.at(-1) ?? '',
      width,
      channel: this.channels.get(code) as number,
      left: Number(left),
      right: Number(right),
    });
  }

  private inScope(name: string): string {
    const scope = this.scopes.at(-1);
    const full = scope ? `${scope}.${name}` : name;
    if (full.length <= MAX_NAME_LENGTH) return full;
    throw new InputError(`this name, with its scopes, is past the limit of ${MAX_NAME_LENGTH} characters.`);
  }
}
