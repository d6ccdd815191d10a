import type { ChipDescription, Setting } from '../contract.js';
import { InputError, quote, suggest } from '../text/input-error.js';
import { hex, parseQuantity } from '../text/quantities.js';
import { parsePinOrder } from './pin-order.js';

/** Settings as a user gives them: `{ vdd: 2.8, ra: '1.79M', 'glass-seg': '127..32' }`. */
export type SettingValues = Readonly<Record<string, string | number>>;

export interface Settings {
  readonly values: Readonly<Record<string, number | string>>;
  readonly given: ReadonlySet<string>;
  readonly glass: GlassSettings;
}

/** The glass's pins, and the drive that it is made for. A figure that is 0 or left out is taken from the drive in use. */
export interface GlassSettings {
  /** If they are left out, the glass has all the pins in rising order. */
  readonly segs?: readonly number[];
  readonly coms?: readonly number[];
  readonly v0: number;
  readonly bias: number;
  readonly lines?: number;
}

/** The settings that every chip has, because they describe the glass. */
export const GLASS_SETTINGS: readonly Setting[] = [
  { name: 'glass-seg', doc: 'The SEG pins on the glass, left to right, such as 127..32' },
  { name: 'glass-com', doc: 'The COM pins on the glass, top to bottom, such as 127..80,63..16. S is the icon row' },
  { name: 'glass-v0', unit: 'V', min: 0.1, max: 100, doc: 'The V0 that the glass is made for' },
  { name: 'glass-bias', min: 3, max: 20, doc: 'The bias that glass-v0 is meant for: 9 is 1/9' },
];

/** `3f` and `3fh` are hex too. Digits alone stay decimal, as in every other setting. */
function parseHex({ name, min = 0, max = 0xff }: Setting, text: string): number {
  const value = parseQuantity(/^(\d*[a-f][\da-f]*h?|\d+h)$/i.test(text) ? `0x${text.replace(/h$/i, '')}` : text);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const isShifted = value >> 1 >= min && value >> 1 <= max;
  const hint = isShifted ? ` Without its lowest bit, that is 0x${hex(value >> 1)}.` : '';
  throw new InputError(`${name} must be from 0x${hex(min)} to 0x${hex(max)}, not ${quote(text)}.${hint}`);
}

function parseNumber({ name, unit, whole, min = -Infinity, max = Infinity }: Setting, text: string): number {
  // Nobody means milliohms or millihertz.
  const value = parseQuantity(unit === 'Ω' || unit === 'Hz' ? text.replace(/(?<=\d)m/, 'M') : text);
  if (value < min || value > max || (whole && !Number.isInteger(value))) {
    throw new InputError(`${name} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}, not ${quote(text)}.`);
  }
  return value;
}

/** Checks one setting, and returns its proper name and its value. */
export function parseSetting(
  description: ChipDescription,
  key: string,
  input: string | number,
): [string, number | string] {
  const all = [...description.settings, ...GLASS_SETTINGS];
  const setting = all.find(({ name }) => name.toLowerCase() === key.toLowerCase());
  if (!setting) {
    const names = all.map(({ name }) => name);
    throw new InputError(`the ${description.name} has no setting ${quote(key)}. ${suggest(key, names)}`);
  }
  const { name, choices } = setting;
  const text = name === 'glass-bias' ? String(input).replace(/^1\//, '') : String(input);
  if (name === 'glass-seg' || name === 'glass-com') {
    parsePinOrder(name, text, description);
    return [name, text];
  }
  if (!choices) return [name, (setting.hex ? parseHex : parseNumber)(setting, text)];
  const choice = choices.find((known) => known.toLowerCase() === text.toLowerCase());
  if (choice === undefined)
    throw new InputError(`${name} cannot be ${quote(text)}. Choose from ${choices.join(', ')}.`);
  return [name, choice];
}

/** Checks what was given, and fills in the defaults. */
export function resolveSettings(description: ChipDescription, input: SettingValues): Settings {
  const given = new Map(Object.entries(input).map(([key, value]) => parseSetting(description, key, value)));
  const own = (name: string): number | string =>
    given.get(name) ?? description.settings.find((setting) => setting.name === name)?.default ?? 0;
  const values: Record<string, number | string> = {};
  for (const { name, sameAs, needs } of description.settings) {
    if (needs && given.has(name) && !given.has(needs))
      throw new InputError(`the setting ${name} needs ${needs} as well.`);
    values[name] = sameAs && !given.has(name) ? own(sameAs) : own(name);
  }
  const order = (name: 'glass-seg' | 'glass-com'): number[] | undefined =>
    given.has(name) ? parsePinOrder(name, String(given.get(name)), description) : undefined;
  return {
    values,
    given: new Set(given.keys()),
    glass: {
      segs: order('glass-seg'),
      coms: order('glass-com'),
      v0: Number(given.get('glass-v0') ?? 0),
      bias: Number(given.get('glass-bias') ?? 0),
    },
  };
}
