import { InputError, type Place, quote } from './input-error.js';

/** Time is whole picoseconds in a double, which is exact for two and a half hours. */
export const MAX_TIME_PS = 9000e12;

export function pastTimeLimit(place?: Place): InputError {
  return new InputError(`simulated time passes the limit of ${formatTime(MAX_TIME_PS)}.`, place);
}

const PREFIXES: Readonly<Record<string, number>> = { '': 1, m: 1e-3, k: 1e3, K: 1e3, M: 1e6, G: 1e9, g: 1e9 };
const TIME_UNITS: Readonly<Record<string, number>> = { ps: 1, ns: 1e3, us: 1e6, ms: 1e9, s: 1e12 };
const DECIMAL = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const QUANTITY = new RegExp(`^(${DECIMAL})\\s*([mkg]?)(v|hz|ohms?|Ω|°?c)?$`, 'i');
const DURATION = new RegExp(`^(${DECIMAL})\\s*([pnuµμm]?s)$`, 'i');

/** Reads `3.3`, `0x2a`, `1.79M`, `24MHz` or `11.2V`. */
export function parseQuantity(text: string): number {
  if (/^0x[0-9a-f]+$/i.test(text)) return Number(text);
  const [, digits, prefix = '', unit = ''] = QUANTITY.exec(text.replace('−', '-')) ?? [];
  // Nobody means millihertz, and some editors change letter case.
  const value = Number(digits) * PREFIXES[prefix === 'm' && unit.toLowerCase() === 'hz' ? 'M' : prefix];
  if (!Number.isFinite(value))
    throw new InputError(`${quote(text)} is not a number. Write it like 3.3, 1.79M or 0x2a.`);
  return value;
}

/** Reads `2ms` or `1.5 µs`, as picoseconds. */
export function parseDuration(text: string): number {
  const [, digits, unit] = DURATION.exec(text.trim()) ?? [];
  if (!unit) throw new InputError(`${quote(text)} is not a time. Write a number and ns, us, ms or s, like 2ms.`);
  const picoseconds = Math.round(Number(digits) * TIME_UNITS[unit.toLowerCase().replace(/[µμ]/, 'u')]);
  if (picoseconds < 0) throw new InputError(`${quote(text)} is negative.`);
  if (picoseconds > MAX_TIME_PS)
    throw new InputError(`${quote(text)} is past the limit of ${formatTime(MAX_TIME_PS)}.`);
  return picoseconds;
}

/** A number with at most `decimals` places and no trailing zeros. */
export function round(value: number, decimals = 2): number {
  return Number(value.toFixed(decimals)) + 0;
}

/** Picoseconds in the unit that reads best. */
export function formatTime(picoseconds: number): string {
  const size = Math.abs(picoseconds);
  const unit = size >= 1e12 ? 's' : size >= 1e9 ? 'ms' : size >= 1e7 ? 'us' : 'ns';
  return `${round(picoseconds / TIME_UNITS[unit], 3)} ${unit.replace('u', 'µ')}`;
}

export function formatHz(hertz: number): string {
  if (hertz >= 1e6) return `${round(hertz / 1e6)} MHz`;
  return hertz >= 1e3 ? `${round(hertz / 1e3)} kHz` : `${round(hertz, 1)} Hz`;
}

export function hex(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
