import { capitalised } from '../text/quantities.js';

/** Goes before a message to say which of a board's chips it is about. What is true of them all needs no names. */
export function chipLabel(titles: ReadonlySet<string>, everyTitle: readonly string[]): string {
  const named = everyTitle.filter((title) => titles.has(title));
  return named.length === everyTitle.length || named.includes('') ? '' : `${capitalised(named.join(' and '))}: `;
}
