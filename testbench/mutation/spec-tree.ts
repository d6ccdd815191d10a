// Reads and rewrites a spec as it was typed, for the items whose source position the checked form does not keep.
import { textOf } from '../../codegen/diagnostics/source.js';
import type { Node, Text } from '../../codegen/load/tree.js';
import type { Mutation } from './mutation.js';

function childrenOf(node: Node, step: string): Node[] {
  if (node.kind === 'list') return step === '*' ? [...node.items] : [];
  if (node.kind !== 'mapping') return [];
  return [...node.entries].flatMap(([key, { value }]) => (step === '*' || step === key ? value : []));
}

/** The nodes at a path such as `buses.*.straps`, where `*` is any key or any item of a list. */
export function nodesAt(root: Node, path: string): Node[] {
  return path.split('.').reduce((nodes, step) => nodes.flatMap((node) => childrenOf(node, step)), [root]);
}

export function textsAt(root: Node, path: string): Text[] {
  return nodesAt(root, path).filter((node) => node.kind === 'text');
}

export function plainOf(node: Node): unknown {
  if (node.kind === 'list') return node.items.map(plainOf);
  if (node.kind !== 'mapping') return node.kind === 'text' ? node.text : null;
  return Object.fromEntries([...node.entries].map(([key, { value }]) => [key, plainOf(value)]));
}

/** Puts another value in a node's place. JSON is valid wherever a YAML value is, once it is indented past its key. */
export function rewritten(kind: string, { at }: Node, value: unknown, summary: string): Mutation {
  return { kind, at, summary, text: `  ${JSON.stringify(value)}${/\s*$/.exec(textOf(at))?.[0]}` };
}

/** Adds an entry to a map, in front of the key `next`, whether the map is written on one line or on several. */
export function withKeyBefore(kind: string, map: Node, next: string, entry: string, summary: string): Mutation[] {
  const at = map.kind === 'mapping' ? map.entries.get(next)?.key.at : undefined;
  if (!at) return [];
  const margin = at.file.text.slice(at.file.text.lastIndexOf('\n', at.start) + 1, at.start);
  return [{ kind, at, summary, text: `${entry}${margin.trim() ? ', ' : `\n${margin}`}${next}` }];
}
