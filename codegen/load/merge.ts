import type { SourceFile } from '../diagnostics/source.js';
import type { KeyedNode, Mapping, Node } from './tree.js';

/** One file of a spec. */
export interface Layer {
  readonly file: SourceFile;
  readonly tree: Mapping;
}

/** The keys that identify a chip. A chip that extends another does not inherit them. */
export const OWN_KEYS = ['chip', 'aliases', 'similar-parts', 'title', 'datasheet'];
/** Transfer lists replace each other whole, even when written as a map. */
const isTransferList = (name: string, section: string): boolean => name === 'do' || section === 'decoder';

/** Maps merge key by key, null removes a key, and anything else replaces what was there. */
function merge(base: Node | undefined, over: Node, section = ''): Node {
  if (over.kind !== 'mapping') return over;
  const earlier = base?.kind === 'mapping' ? base : undefined;
  const [entries, removed] = [new Map(earlier?.entries), new Map(earlier?.removed)];
  for (const [name, { key, value }] of over.entries) {
    const old = entries.get(name);
    const replaced = old ? [...(old.replaced ?? []), { key: old.key, value: old.value }] : [];
    if (value.kind === 'null') {
      entries.delete(name);
      removed.set(name, { key, value, replaced });
    } else {
      removed.delete(name);
      entries.set(name, {
        key,
        value: isTransferList(name, section) ? value : merge(old?.value, value, name),
        replaced,
      });
    }
  }
  return { kind: 'mapping', at: over.at, entries, removed };
}

function without(map: Mapping, isDropped: (name: string, entry: KeyedNode) => boolean): Mapping {
  return { ...map, entries: new Map([...map.entries].filter(([name, entry]) => !isDropped(name, entry))) };
}

/** The files that make up the chips which the last of these layers extends. */
export function inheritedFiles(layers: readonly Layer[]): SourceFile[] {
  const lastParent = layers.slice(0, -1).findLastIndex(({ tree }) => tree.entries.has('chip'));
  return layers.slice(0, lastParent + 1).map(({ file }) => file);
}

/**
 * An example replaces an inherited example of the same name whole, without merging, since that one came from another
 * chip's datasheet.
 */
function withoutReplacedExamples(base: Mapping, over: Mapping, inherited: readonly SourceFile[]): Mapping {
  const [old, own] = [base, over].map(({ entries }) => entries.get('examples'));
  if (old?.value.kind !== 'mapping' || own?.value.kind !== 'mapping') return base;
  const { entries } = own.value;
  const value = without(old.value, (name, { key }) => entries.has(name) && inherited.includes(key.at.file));
  return { ...base, entries: new Map(base.entries).set('examples', { ...old, value }) };
}

export function mergeLayers(layers: readonly Layer[]): Mapping {
  let merged: Mapping | undefined;
  for (const [index, { tree }] of layers.entries()) {
    if (merged?.entries.has('chip')) merged = without(merged, (name) => OWN_KEYS.includes(name));
    merged &&= withoutReplacedExamples(merged, tree, inheritedFiles(layers.slice(0, index + 1)));
    merged = merge(merged, tree) as Mapping;
  }
  return merged as Mapping;
}
