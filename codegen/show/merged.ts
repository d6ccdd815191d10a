// A spec and all that it extends as one file, with the origin of each item in a comment.
import { origin } from '../diagnostics/source.js';
import { type Layer, mergeLayers, OWN_KEYS } from '../load/merge.js';
import { entryAt, type KeyPath, keysAt, keysInForce, nodeAt, textAt, textsAt } from '../load/paths.js';
import type { Mapping, Node, Text } from '../load/tree.js';
import { type Notes, yamlText } from './document.js';

/** The sections that are one item. The others are maps of items. */
const SINGLE_ITEMS = ['ram', 'oscillator', 'decoder', 'busy', 'contrast', 'module', 'cascade'];
/** The maps of items that stand inside another item. */
const INNER_ITEMS = /^(buses\.[^.]+\.processes|effects\.[^.]+|stimulus\.corners)\.[^.]+$/;

const isItem = (path: KeyPath): boolean =>
  path.length === (SINGLE_ITEMS.includes(path[0]) ? 1 : 2) || INNER_ITEMS.test(path.join('.'));

/** Every item gets its origin. A key inside it gets one only if it comes from another file than the item. */
export function originNotes(layers: readonly Layer[], merged: Mapping): Notes {
  const trees = layers.map(({ tree }) => tree);
  const firstKey = (path: KeyPath): Text | undefined => keysInForce(trees, merged, path)[0];
  return {
    beside(path, { value }) {
      const key = firstKey(path);
      const isSection = path.length === 1 && value.kind === 'mapping' && !isItem(path);
      if (!key || isSection || path[0] === 'format') return undefined;
      if (!isItem(path) && key.at.file === firstKey(path.slice(0, -1))?.at.file) return undefined;
      const said = trees.flatMap((tree) => entryAt(tree, path)?.key ?? []);
      const replaced = said[said.indexOf(key) - 1];
      return origin(key.at) + (replaced ? `, replacing ${origin(replaced.at)}` : '');
    },
    after: (_, { removed }) =>
      [...(removed ?? [])].flatMap(([name, { key, replaced }]) =>
        replaced?.length ? `${name}, from ${origin(replaced[0].key.at)}, is removed by ${origin(key.at)}` : [],
      ),
  };
}

/** A tree without the keys and list entries for which `isDropped` holds. A list's entry has its text as its key. */
export function pruned<Tree extends Node>(node: Tree, isDropped: (path: KeyPath) => boolean, path: KeyPath = []): Tree {
  if (node.kind === 'list')
    return { ...node, items: node.items.filter((item) => item.kind !== 'text' || !isDropped([...path, item.text])) };
  if (node.kind !== 'mapping') return node;
  const kept = [...node.entries].filter(([name]) => !isDropped([...path, name]));
  const entries = kept.map(
    ([name, entry]) => [name, { ...entry, value: pruned(entry.value, isDropped, [...path, name]) }] as const,
  );
  return { ...node, entries: new Map(entries) };
}

/**
 * An inherited list may name an item that a later file removed. In the merged file that name would be an error, so it
 * is dropped.
 */
function isLeftOver([section, ...rest]: KeyPath, merged: Mapping): boolean {
  const isRemoved = (from: string, name: string | undefined): boolean => {
    const map = nodeAt(merged, [from]);
    return name !== undefined && map?.kind === 'mapping' && Boolean(map.removed?.get(name)?.replaced?.length);
  };
  if (section === 'instruction-order') return isRemoved('instructions', rest[0]);
  if (section === 'effects') return isRemoved('instructions', rest[1]) || isRemoved('registers', rest[2]);
  if (section !== 'examples' || rest.length !== 1) return false;
  return textsAt(merged, [section, rest[0], 'buses']).some(({ text }) => isRemoved('buses', text));
}

const SECTION_ORDER = [
  'format',
  ...OWN_KEYS,
  ...['cites', 'params', 'tables', 'settings', 'pins', 'registers', 'ram', 'wires', 'analog', 'oscillator', 'buses'],
  ...['processes', 'scan', 'actions', 'decoder', 'instructions', 'instruction-order', 'outputs', 'timing', 'rules'],
];

/** The order inside a section is kept, since it numbers the pins and the instructions. */
function withSectionsInOrder(tree: Mapping): Mapping {
  const names = new Set([...SECTION_ORDER, ...keysAt(tree, [])]);
  const entries = [...names].flatMap((name) => {
    const entry = tree.entries.get(name);
    return entry ? [[name, entry] as const] : [];
  });
  return { ...tree, entries: new Map(entries) };
}

export function mergedSpecText(layers: readonly Layer[]): string {
  const merged = mergeLayers(layers);
  const flat = pruned(merged, (path) => ['extends', 'optional'].includes(path[0]) || isLeftOver(path, merged));
  const parents = layers.slice(0, -1).flatMap(({ tree }) => textAt(tree, ['chip'])?.text ?? []);
  const heading = [
    `${layers[layers.length - 1].file.name} with all that it extends. The comments say where each item comes from.`,
    ...parents.map((name) => `The sources and cites that come from ${name} are places in that chip's datasheet.`),
  ];
  return yamlText(withSectionsInOrder(flat), originNotes(layers, merged), heading);
}
