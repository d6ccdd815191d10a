import { closest, distance } from 'fastest-levenshtein';

/** Where a piece of input came from. A flag or an API argument has no file. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** A fault in what the user gave us. The command line prints its message and exits 2. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly reason: string,
    readonly place: Place = {},
  ) {
    const where = [place.file, place.line].filter((part) => part !== undefined).join(':');
    super(where ? `${where}: ${reason}` : reason);
  }
}

/** Runs `work`, and gives any InputError that does not know its place this one. */
export function atPlace<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && error.place.file === undefined) throw new InputError(error.reason, place);
    throw error;
  }
}

/** Quotes a piece of the user's text, cut short so that a huge token cannot flood the terminal. */
export function quote(text: string): string {
  return `'${text.length > 40 ? `${text.slice(0, 40)}…` : text}'`;
}

/** A wrong argument, as a message shows it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The end of a message about an unknown word: the nearest known one, or else all of them. */
export function suggest(word: string, known: readonly string[]): string {
  const lower = word.slice(0, 40).toLowerCase();
  const nearest = known.length > 0 ? closest(lower, known) : '';
  if (nearest && distance(lower, nearest.toLowerCase()) <= 2) return `Did you mean '${nearest}'?`;
  return `Choose from ${known.join(', ')}.`;
}
