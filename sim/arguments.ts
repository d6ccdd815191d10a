// Checks on the arguments of the library's calls. Plain JavaScript can pass anything, so none of them trusts a type.
import type { Chip } from './earlier-chips.js';
import { InputError, quote, shown, suggest } from './text/input-error.js';

export function refuse(name: string, wanted: string, given: unknown, advice = ''): never {
  throw new InputError(`${name} must be ${wanted}, not ${shown(given)}.${advice && ` ${advice}`}`);
}

export function checkText(name: string, value: unknown): string {
  return typeof value === 'string' ? value : refuse(name, 'a string', value);
}

export function checkWhole(name: string, value: unknown, min: number, max: number): number {
  const fits = typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max;
  return fits ? value : refuse(name, `a whole number from ${min} to ${max}`, value);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(name, 'a function', value);
}

/** An object of names and values. A list, a Map or a promise would pass for an empty one. */
export function checkObject(name: string, value: unknown): Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return refuse(name, 'a plain object', value);
  if (Symbol.iterator in value || value instanceof Promise)
    throw new InputError(`${name} must be a plain object, not a list, a Map or a promise.`);
  return value as Record<string, unknown>;
}

/** An object with no keys but these. One that is undefined counts as left out. */
export function checkKeys(name: string, value: unknown, known: readonly string[]): Readonly<Record<string, unknown>> {
  const object = checkObject(name, value);
  const stray = Object.keys(object).find((key) => !known.includes(key) && object[key] !== undefined);
  if (stray === undefined) return object;
  const advice = known.length > 0 ? suggest(stray, known) : 'It takes none.';
  throw new InputError(`${quote(stray)} is not among ${name}. ${advice}`);
}

export function checkChip(chip: unknown): Chip {
  if (typeof (chip as Partial<Chip> | undefined)?.create === 'function' && (chip as Chip).description)
    return chip as Chip;
  const advice =
    chip instanceof Promise
      ? 'Put await before the call that loads it.'
      : "Import { chip } from 'stnsim/chips/NAME', or await loadChip(NAME) from 'stnsim/load'.";
  return refuse('the first argument', 'a chip', chip, advice);
}

/** `argumentCount` catches a caller who gave each byte as an argument of its own. */
export function checkBytes(bytes: number | ArrayLike<number>, argumentCount: number): ArrayLike<number> {
  if (bytes instanceof Uint8Array) return bytes;
  if (typeof bytes === 'number' && argumentCount > 1) throw new InputError('give several bytes as one array.');
  const list = typeof bytes === 'number' ? [bytes] : bytes;
  if (typeof list !== 'object' || !(Number.isInteger(list?.length) && list.length >= 0))
    refuse('the bytes', 'a number, an array or a typed array', list);
  for (let index = 0; index < list.length; index++) {
    const byte = list[index];
    if (!Number.isInteger(byte) || byte < 0 || byte > 255) throw new InputError(`${shown(byte)} is not a byte.`);
  }
  return list;
}

/** A chip of the board, as a `select` statement would name it. */
export function checkAddressee(chip: unknown): string {
  return typeof chip === 'string' || typeof chip === 'number'
    ? String(chip)
    : refuse('the chip', "'master', 'slave' or a number", chip);
}
