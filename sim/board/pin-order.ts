import type { ChipDescription } from '../contract.js';
import { InputError, quote } from '../text/input-error.js';

/** Reads `127..80,63..16,S`. */
export function parsePinOrder(
  setting: 'glass-seg' | 'glass-com',
  text: string,
  { segCount, comCount, iconCom }: ChipDescription,
): number[] {
  const last = setting === 'glass-seg' ? segCount - 1 : (iconCom < 0 ? comCount : iconCom) - 1;
  const pins = new Set<number>();
  const add = (pin: number): void => {
    if (pins.has(pin)) throw new InputError(`${setting} lists pin ${pin} twice.`);
    pins.add(pin);
  };
  for (const part of text.split(',')) {
    if (setting === 'glass-com' && /^(com)?s$/i.test(part)) {
      if (iconCom < 0) throw new InputError(`${setting} has ${quote(part)}, but the chip has no icon row.`);
      add(iconCom);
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
