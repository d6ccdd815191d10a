// How well a signal's name says that it is a certain pin.
import { COMMON_ROLES } from '../../../sim/buses/roles.js';
import { SECOND_SELECT, type Terminal } from './terminals.js';

const DISPLAY = /^(g?lcd|lcm|disp|display|oled|tft|stn|screen|panel|glass)$/;
/** Words that may stand around a pin's name: polarity, direction, the bus, a port's or a channel's number. */
const FILLER = /^([nblxoirqd]|io|in|out|pin|pad|reg|sig|bar|low|spi|bus|p[a-l]?|gpio|gp|ch|channel|\d+)$/;

const DATASHEET_NAME = 100;
const USUAL_NAME = 80;
const DOUBTFUL_NAME = 45;
/** SCLK and SID by the names of the data pins that they share. */
export const BORROWED_NAME = 5;
const FILLER_COST = 4;
const PREFIX_COST = 35;
const DISPLAY_BONUS = 30;

/** A signal's name, taken apart. */
export interface NameReading {
  /** The known name inside it, without any polarity mark. */
  readonly stem: string;
  /** The words before that which name some other thing, such as `flash`. */
  readonly prefix: string;
  readonly namesDisplay: boolean;
  /** The name has no words but the known one. */
  readonly bare: boolean;
}

export function wordsOf(name: string): string[] {
  return (
    name
      .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

export function namesDisplay(words: readonly string[]): boolean {
  return words.some((word) => DISPLAY.test(word));
}

/** Knows the names of a chip's pins on all of its buses. */
export class PinNames {
  private readonly scores = new Map<Terminal, Map<string, number>>();
  private readonly known = new Set([SECOND_SELECT.usual]);

  constructor(terminals: readonly Terminal[]) {
    for (const terminal of terminals) {
      const scores = namesOf(terminal);
      this.scores.set(terminal, scores);
      for (const name of scores.keys()) this.known.add(name);
    }
  }

  /** Finds a pin's name in `lcd_cs_n`, `D/C` or `SCK (PB5)`. */
  read(name: string): NameReading | undefined {
    const words = wordsOf(name).slice(-12);
    for (let start = 0; start < words.length; start++) {
      for (let end = Math.min(start + 3, words.length); end > start; end--) {
        const stem = this.stemOf(words.slice(start, end).join(''));
        if (stem === undefined || !words.slice(end).every(isFiller)) continue;
        const prefix = words.slice(0, start).filter((word) => !FILLER.test(word));
        const bare = end - start === words.length;
        return { stem, prefix: prefix.join(' '), namesDisplay: namesDisplay(words), bare };
      }
    }
  }

  stemsOf(terminal: Terminal): string[] {
    return [...(this.scores.get(terminal)?.keys() ?? [])];
  }

  /** 0 when the name is not this terminal's. */
  score(reading: NameReading, terminal: Terminal): number {
    const scores = this.scores.get(terminal);
    const base = scores?.get(reading.stem) ?? 0;
    if (base <= BORROWED_NAME) return base;
    if (reading.namesDisplay) return base + DISPLAY_BONUS;
    return base - (reading.prefix ? PREFIX_COST : reading.bare ? 0 : FILLER_COST);
  }

  private stemOf(spelling: string): string | undefined {
    const unmarked = [spelling.replace(/^n(?=..)/, ''), spelling.replace(/(?<=..)[nblx]$/, '')];
    return [spelling, ...unmarked].find((name) => this.known.has(name));
  }
}

function isFiller(word: string): boolean {
  return FILLER.test(word) || DISPLAY.test(word);
}

function namesOf({ name, pin, alias = '', job, names }: Terminal): Map<string, number> {
  const scores = new Map<string, number>();
  const { usual = '', doubtful = '' } = names ?? {};
  for (const each of doubtful.split(' ')) scores.set(each, DOUBTFUL_NAME);
  for (const each of usual.split(' ')) scores.set(each, USUAL_NAME);
  const index = /\d+$/.exec(pin)?.[0];
  const onDataPin = index !== undefined && (job === 'data' || job === 'strobe');
  const borrowed = onDataPin && name !== pin && name !== COMMON_ROLES.data.name + index;
  if (onDataPin)
    for (const stem of COMMON_ROLES.data.usual.split(' '))
      scores.set(stem + index, borrowed ? BORROWED_NAME : USUAL_NAME);
  scores.set(wordsOf(alias).join(''), USUAL_NAME);
  // A pin with two roles is named less exactly than either role.
  scores.set(wordsOf(pin).join(''), borrowed ? BORROWED_NAME : USUAL_NAME);
  scores.set(wordsOf(name).join(''), DATASHEET_NAME);
  scores.delete('');
  return scores;
}
