// A spec inherits its parents' sources along with their items, but those are places in the parents' datasheets.
import type { SourceFile } from './diagnostics/source.js';
import type { Layer } from './load/merge.js';
import { nodeAt, textAt, textsAt } from './load/paths.js';
import type { Mapping, Text } from './load/tree.js';

/** The files among `layers` that one of them extends by path, directly or not, and its own. */
function filesUnder(top: Layer, layers: readonly Layer[]): Set<SourceFile> {
  const reached = new Set([top]);
  for (const { tree } of reached) {
    for (const { text } of textsAt(tree, ['extends'])) {
      const ending = `/${text.replaceAll('\\', '/').replace(/^(\.*\/)+/, '')}`;
      for (const layer of layers) if (`/${layer.file.path.replaceAll('\\', '/')}`.endsWith(ending)) reached.add(layer);
    }
  }
  return new Set([...reached].map(({ file }) => file));
}

/** Tells a chip's own sources and readings from those that it inherits. */
export class Citations {
  /** Each parent chip that is cited so far, with its datasheet. */
  readonly citedParents = new Map<string, string | undefined>();
  /** Whether a built-in part is cited so far, in a user's spec that takes it directly. */
  citesParts = false;
  private readonly parents: { name: string; datasheet?: string; files: Set<SourceFile> }[];
  private readonly own: Layer;

  constructor(
    layers: readonly Layer[],
    private readonly merged: Mapping,
  ) {
    this.own = layers[layers.length - 1];
    this.parents = layers.slice(0, -1).flatMap((layer) => {
      const name = textAt(layer.tree, ['chip'])?.text.toUpperCase();
      const datasheet = textAt(layer.tree, ['datasheet'])?.text;
      return name ? [{ name, datasheet, files: filesUnder(layer, layers) }] : [];
    });
  }

  /** Names the chip or part whose datasheet a file cites, unless that is this chip's own datasheet. */
  private ownerOf(file: SourceFile): string | undefined {
    const parent = this.parents.find(({ files }) => files.has(file));
    if (!parent) {
      if (!file.isBuiltIn || this.own.file.isBuiltIn) return undefined;
      this.citesParts = true;
      return file.name;
    }
    if (parent.datasheet && parent.datasheet === textAt(this.own.tree, ['datasheet'])?.text) return undefined;
    this.citedParents.set(parent.name, parent.datasheet);
    return parent.name;
  }

  private labelled(text: string, file: SourceFile): string {
    const owner = this.ownerOf(file);
    return owner ? `${owner}: ${text}` : text;
  }

  /**
   * One section of a source, after `cites` has been applied. It is credited to the file that its final wording came
   * from.
   */
  private place(section: string, source: Text): string {
    const cite = (name: string): Text | undefined => textAt(this.merged, ['cites', name]);
    const renamed = /^[A-Z]/.test(section) ? cite(section) : undefined;
    let { file } = (renamed ?? source).at;
    const text = (renamed?.text ?? section).replace(/\$([\w-]+)/g, (whole, name: string) => {
      file = cite(name)?.at.file ?? file;
      return cite(name)?.text ?? whole;
    });
    return this.labelled(text, file);
  }

  /** The source of the item at `path`, as in `KS0741: Table 17`. An item without one has that of the item around it. */
  source(path: readonly string[]): string {
    const source = textAt(this.merged, [...path, 'source']);
    if (!source) return path.length > 1 && nodeAt(this.merged, path) ? this.source(path.slice(0, -1)) : '';
    return [...new Set(source.text.split('; ').map((section) => this.place(section, source)))].join('; ');
  }

  reading(path: readonly string[]): string | undefined {
    const reading = textAt(this.merged, [...path, 'reading']);
    return reading && this.labelled(reading.text, reading.at.file);
  }
}
