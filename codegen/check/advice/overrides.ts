// Finds what each file of a spec overrides in the files before it, and how closely that is related to a given line.
import { type Span, textOf } from '../../diagnostics/source.js';
import { type Layer, OWN_KEYS } from '../../load/merge.js';
import type { KeyedNode, Mapping } from '../../load/tree.js';
import { asCall, mentionersIn, wordsIn } from './mentions.js';

/** One entry of one file's section, or a whole section that is not a map. */
export interface Override extends KeyedNode {
  readonly layer: Layer;
  readonly section: string;
}

/** These say what a file is, and override nothing. */
const HEADING_KEYS = ['format', 'extends', ...OWN_KEYS];

export function overridesIn(layer: Layer): Override[] {
  return [...layer.tree.entries]
    .filter(([section]) => !HEADING_KEYS.includes(section))
    .flatMap(([section, entry]) =>
      (entry.value.kind === 'mapping' ? [...entry.value.entries.values()] : [entry]).map((each) => ({
        ...each,
        layer,
        section,
      })),
    );
}

export function covers({ key, value }: KeyedNode, { file, start }: Span): boolean {
  return key.at.file === file && start >= key.at.start && start < Math.max(key.at.end, value.at.end);
}

export function isAddition({ layer, section, key }: Override, layers: readonly Layer[]): boolean {
  return !layers.slice(0, layers.indexOf(layer)).some(({ tree }) => {
    const earlier = tree.entries.get(section)?.value;
    return earlier && (key.text === section || (earlier.kind === 'mapping' && earlier.entries.has(key.text)));
  });
}

/** The layers as they would be if the override had never been written. */
export function without({ layer, key }: Override, layers: readonly Layer[]): Layer[] {
  const pruned = (map: Mapping, depth: number): Mapping => ({
    ...map,
    entries: new Map(
      [...map.entries]
        .filter(([, entry]) => entry.key !== key)
        .map(([name, entry]) => [
          name,
          depth === 0 && entry.value.kind === 'mapping' ? { ...entry, value: pruned(entry.value, 1) } : entry,
        ]),
    ),
  });
  return layers.map((each) => (each === layer ? { ...layer, tree: pruned(layer.tree, 0) } : each));
}

/**
 * The names that a faulty place depends on, each with the number of definitions in between. A name that the place uses
 * directly is at distance 0.
 */
export function distancesFrom(at: Span, message: string, layers: readonly Layer[]): Map<string, number> {
  const mentioners = layers.flatMap(({ tree }) => mentionersIn(tree));
  const distances = new Map(
    `${textOf(at)} ${message}`
      .match(/[\w/-]+/g)
      ?.flatMap(wordsIn)
      .map((word) => [word, 0]),
  );
  const holder = mentioners.find(
    ({ value }) => value.at.file === at.file && value.at.start <= at.start && at.start < value.at.end,
  );
  if (holder && !distances.has(holder.name)) distances.set(holder.name, 0);
  for (let distance = 0; distance < 4; distance++)
    for (const { name, words } of mentioners)
      if ((distances.get(name) ?? distances.get(asCall(name))) === distance)
        for (const word of words) if (!distances.has(word)) distances.set(word, distance + 1);
  return distances;
}
