// Finds things in a tree by the keys that lead to them, such as ['registers', 'column', 'width'].
import type { KeyedNode, Node, Text } from './tree.js';

export type KeyPath = readonly string[];

export function entryAt(tree: Node | undefined, path: KeyPath): KeyedNode | undefined {
  const parent = nodeAt(tree, path.slice(0, -1));
  return parent?.kind === 'mapping' ? parent.entries.get(path[path.length - 1]) : undefined;
}

export function nodeAt(tree: Node | undefined, path: KeyPath): Node | undefined {
  return path.length === 0 ? tree : entryAt(tree, path)?.value;
}

export function textAt(tree: Node | undefined, path: KeyPath): Text | undefined {
  const node = nodeAt(tree, path);
  return node?.kind === 'text' ? node : undefined;
}

/** The texts of a list. A single value counts as a list of one. */
export function textsAt(tree: Node | undefined, path: KeyPath): Text[] {
  const node = nodeAt(tree, path);
  return (node?.kind === 'list' ? node.items : [node]).filter((item) => item?.kind === 'text');
}

export function keysAt(tree: Node | undefined, path: KeyPath): string[] {
  const node = nodeAt(tree, path);
  return node?.kind === 'mapping' ? [...node.entries.keys()] : [];
}

/** Every entry of a tree and of the maps inside it, outermost first. */
export function* entriesUnder(node: Node, path: KeyPath = []): Generator<[KeyPath, KeyedNode]> {
  for (const [name, entry] of node.kind === 'mapping' ? node.entries : []) {
    yield [[...path, name], entry];
    yield* entriesUnder(entry.value, [...path, name]);
  }
}

/** Whether a merged value still has anything that an earlier value, at the same path, said. */
function survivesIn(merged: Node | undefined, earlier: Node): boolean {
  if (merged?.kind !== 'mapping' || earlier.kind !== 'mapping') return merged === earlier;
  return [...earlier.entries].some(([name, { value }]) => survivesIn(merged.entries.get(name)?.value, value));
}

/** The keys at `path`, in the trees that were merged, whose values are still in force. The oldest comes first. */
export function keysInForce(trees: readonly Node[], merged: Node, path: KeyPath): Text[] {
  const entry = entryAt(merged, path);
  if (!entry) return [];
  const keys = trees.flatMap((tree) => {
    const own = entryAt(tree, path);
    return own && survivesIn(entry.value, own.value) ? own.key : [];
  });
  return keys.length > 0 ? keys : [entry.key];
}
