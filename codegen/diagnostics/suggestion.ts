import { closest, distance } from 'fastest-levenshtein';

export function didYouMean(word: string, known: Iterable<string>): string {
  const names = [...known];
  if (names.length === 0) return 'There are none to choose from.';
  const nearest = names.find((name) => name.toLowerCase() === word.toLowerCase()) ?? closest(word, names);
  const isClose = distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, word.length / 3);
  if (isClose) return `Did you mean '${nearest}'?`;
  return names.length <= 12
    ? `Choose from ${names.join(', ')}.`
    : `Declare it, or check the spelling. The nearest is '${nearest}'.`;
}
