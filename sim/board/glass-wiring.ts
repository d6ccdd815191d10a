import type { ChipDescription } from '../contract.js';
import { InputError, quote } from '../text/input-error.js';

/** What the user said of the glass. Pins that are left out are all of them, rising; `v0` is 0 if not given. */
export interface GlassWiring {
  readonly segs?: readonly number[];
  readonly coms?: readonly number[];
  readonly v0: number;
}

/** Reads `127..80,63..16,S`. */
export function parsePinOrder(
  setting: 'glass-seg' | 'glass-com',
  text: string,
  { segCount, comCount }: ChipDescription,
): number[] {
  const last = setting === 'glass-seg' ? segCount - 1 : comCount - 2;
  const pins = new Set<number>();
  const add = (pin: number): void => {
    if (pins.has(pin)) throw new InputError(`${setting} lists pin ${pin} twice.`);
    pins.add(pin);
  };
  for (const part of text.split(',')) {
    if (setting === 'glass-com' && /^(com)?s$/i.test(part)) {
      add(comCount - 1);
      continue;
    }
    const [, from, to = from] = /^(\d+)(?:\.\.(\d+))?$/.exec(part) ?? [];
    if (from === undefined)
      throw new InputError(`${setting} has ${quote(part)}. Write pins and ranges, like 0..31,63..32.`);
    const [start, end] = [Number(from), Number(to)];
    if (Math.max(start, end) > last)
      throw new InputError(`${setting} has ${quote(part)}, but the last pin is ${last}.`);
    for (let step = 0; step <= Math.abs(end - start); step++) add(start + step * Math.sign(end - start));
  }
  return [...pins];
}

/** `COM0..15, COM64, COMS`. `icons` is the number of the icon row's pin. */
export function describePins(prefix: 'COM' | 'SEG', pins: readonly number[], icons = -1): string {
  const sorted = [...new Set(pins)].filter((pin) => pin !== icons).sort((a, b) => a - b);
  const starts = sorted.filter((pin) => !sorted.includes(pin - 1));
  const ends = sorted.filter((pin) => !sorted.includes(pin + 1));
  const runs = starts.map((start, index) => `${prefix}${start}${ends[index] > start ? `..${ends[index]}` : ''}`);
  if (pins.includes(icons)) runs.push('the icon row');
  return runs.length > 6 ? `${runs.slice(0, 6).join(', ')} and more` : runs.join(', ');
}
