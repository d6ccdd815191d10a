// Checks on the levels and times that a user gives for pins.
import { toPicoseconds } from '../buses/pin-changes.js';
import type { PinRange } from '../buses/pin-layout.js';
import { InputError, shown } from '../text/input-error.js';
import { formatTime, MAX_TIME_PS } from '../text/quantities.js';

export type PinLevel = number | 'x' | 'z';

/** Returns the level if the pin can take it. X and Z may be capitals. */
export function checkLevel(name: string, { width }: Pick<PinRange, 'width'>, level: unknown): PinLevel {
  if (typeof level === 'number' && Number.isInteger(level) && level >= 0 && level < 2 ** width) return level;
  if (level === 'x' || level === 'X') return 'x';
  if (level === 'z' || level === 'Z') return 'z';
  const numbers = width > 1 ? `0..0x${(2 ** width - 1).toString(16)}` : '0, 1';
  throw new InputError(`${name} cannot be ${shown(level)}. Give ${numbers}, x or z.`);
}

/** Picoseconds for a time that is not before `now`. */
export function checkTime(atNs: unknown, now: number): number {
  if (atNs === undefined || atNs === now / 1000) return now;
  if (typeof atNs !== 'number' || Number.isNaN(atNs))
    throw new InputError(`${shown(atNs)} is not a time. Give a number of nanoseconds.`);
  const time = toPicoseconds(atNs);
  if (time < now) throw new InputError(`${atNs} ns is in the past. It is now ${now / 1000} ns.`);
  if (time > MAX_TIME_PS) throw new InputError(`${atNs} ns is past the limit of ${formatTime(MAX_TIME_PS)}.`);
  return time;
}
