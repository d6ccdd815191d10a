import type { SourceFile } from '../diagnostics/source.js';
import type { Mapping, Node } from './tree.js';

/** One file of a spec. */
export interface Layer {
  readonly file: SourceFile;
  readonly tree: Mapping;
}

/** A chip that extends another takes neither its names nor its examples, which are from another datasheet. */
const OWN_KEYS = ['chip', 'aliases', 'similar-parts', 'title', 'datasheet', 'examples'];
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

export function mergeLayers(layers: readonly Layer[]): Mapping {
  let merged: Mapping | undefined;
  for (const { tree } of layers) {
    const inherited = merged?.entries.has('chip')
      ? { ...merged, entries: new Map([...merged.entries].filter(([name]) => !OWN_KEYS.includes(name))) }
      : merged;
    merged = merge(inherited, tree) as Mapping;
  }
  return merged as Mapping;
}
