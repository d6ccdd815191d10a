import { Citations } from '../citations.js';
import type { Cited } from '../declarations.js';
import { locate, type SourceFile, type Span } from '../diagnostics/source.js';
import type { Form } from '../form.js';
import { mergeLayers } from '../load/merge.js';
import { entriesUnder, type KeyPath, keysInForce } from '../load/paths.js';
import type { Mapping } from '../load/tree.js';

/** Where the items of a reference page stand in the spec and in the datasheets. */
export class Provenance {
  readonly citations: Citations;
  private readonly trees: Mapping[];
  private readonly merged: Mapping;
  private readonly paths: Map<Span, KeyPath>;

  constructor(
    { layers }: Form,
    private readonly addressOf: (file: SourceFile) => string,
  ) {
    this.trees = layers.map(({ tree }) => tree);
    this.merged = mergeLayers(layers);
    this.citations = new Citations(layers, this.merged);
    this.paths = new Map([...entriesUnder(this.merged)].map(([path, { key }]) => [key.at, path]));
  }

  /** `label` as a link to the line that defines the item, and a + for each later line that changes it. */
  link(label: string, item: Cited | KeyPath): string {
    const path = 'name' in item ? this.paths.get(item.at) : item;
    const targets = (path ? keysInForce(this.trees, this.merged, path) : []).map(({ at }) => {
      const steps = this.addressOf(at.file).split('/').map(encodeURIComponent);
      return `${steps.join('/').replaceAll('(', '%28').replaceAll(')', '%29')}#L${locate(at).line}`;
    });
    return targets.map((target, index) => `[${index === 0 ? label : '+'}](${target})`).join(' ') || label;
  }

  source({ at, source }: Cited): string {
    return source && this.citations.source(this.paths.get(at) ?? []);
  }

  reading({ at }: Cited): string {
    return this.citations.reading(this.paths.get(at) ?? []) ?? '';
  }
}
