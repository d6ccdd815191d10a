// Keeps what was entered in the fragment of the page's address, which a browser never sends anywhere.
import type { Bench, BenchInput, FormValues } from '../messages.js';

/** Longer links are cut off by chat and mail programs. */
const LONGEST_FRAGMENT = 16_000;
const PREFIXES = ['', 'working-'];

/** There is none if an input is a file or is long, as a link with a part missing would mislead. */
export function fragmentOf({ chip, bus, settings, inputs }: Bench): string | undefined {
  if (inputs.some(({ file, text }) => file || text.length > LONGEST_FRAGMENT)) return undefined;
  const under = (prefix: string, values: FormValues): string[][] =>
    Object.entries(values).flatMap(([name, value]) => (value ? [[prefix + name, value]] : []));
  const fragment = new URLSearchParams([
    ...under('', { chip, bus }),
    ...under('set.', settings),
    ...inputs.flatMap(({ text, map, reading }, index) => [
      ...under(`${PREFIXES[index]}map.`, map),
      ...under(`${PREFIXES[index]}read.`, reading),
      [`${PREFIXES[index]}text`, text],
    ]),
  ]).toString();
  return fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

export function benchOf(fragment: string): Bench | undefined {
  const fields = new URLSearchParams(fragment);
  if (!fields.has('text')) return undefined;
  const under = (prefix: string): FormValues =>
    Object.fromEntries(
      [...fields].flatMap(([key, value]) => (key.startsWith(prefix) ? [[key.slice(prefix.length), value]] : [])),
    );
  const inputs = PREFIXES.flatMap((prefix): BenchInput[] => {
    const text = fields.get(`${prefix}text`);
    return text === null ? [] : [{ text, map: under(`${prefix}map.`), reading: under(`${prefix}read.`) }];
  });
  return { chip: fields.get('chip') ?? '', bus: fields.get('bus') ?? '', settings: under('set.'), inputs };
}
