import { closest, distance } from 'fastest-levenshtein';

/** Longer words get no suggestion, since comparing very long words would take minutes. */
const LONGEST_WORD = 100;

function nearest(word: string, names: readonly string[]): string {
  return names.find((name) => name.toLowerCase() === word.toLowerCase()) ?? closest(word.slice(0, LONGEST_WORD), names);
}

/**
 * The name of which `word` is probably a misspelling. Short names are often alike by chance, so they must match more
 * closely.
 */
export function nearName(word: string, names: readonly string[]): string | undefined {
  const name = names.length > 0 ? nearest(word, names) : undefined;
  return name !== undefined && slipsBetween(word, name) <= (word.length < 5 ? 1 : 2) ? name : undefined;
}

function slipsBetween(word: string, name: string): number {
  return distance(word.toLowerCase().slice(0, LONGEST_WORD), name.toLowerCase());
}

export function didYouMean(word: string, known: Iterable<string>): string {
  const names = [...known];
  if (names.length === 0) return 'There are none to choose from.';
  const name = nearest(word, names);
  if (slipsBetween(word, name) <= Math.max(2, Math.min(word.length, LONGEST_WORD) / 3))
    return `Did you mean '${name}'?`;
  return names.length <= 12
    ? `Choose from ${names.join(', ')}.`
    : `Declare it, or check the spelling. The nearest is '${name}'.`;
}
