import type { Cited } from '../declarations.js';
import type { Related } from '../diagnostics/diagnostic.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Span } from '../diagnostics/source.js';
import { didYouMean, nearName } from '../diagnostics/suggestion.js';
import { entryAt, keysAt } from '../load/paths.js';
import type { Node, Text } from '../load/tree.js';

/** One named entry of the merged spec. The schema has checked the shapes, so this only asks what is there. */
export class Item {
  constructor(
    readonly name: string,
    readonly at: Span,
    readonly node: Node,
    readonly problems: Problems,
    private readonly parent?: Item,
  ) {}

  child(key: string): Item | undefined {
    const entry = entryAt(this.node, [key]);
    return entry && new Item(key, entry.key.at, entry.value, this.problems, this);
  }

  need(key: string): Item {
    const child = this.child(key);
    if (child) return child;
    const near = this.nearInheritedName;
    const fix = near
      ? `It overrides nothing. Did you mean '${near}'?`
      : `Add '${key}:' here, or extend a file that has it.`;
    return this.problems.fail(this.at, `${this.name} has no '${key}'`, fix, this.removalOf(key));
  }

  /** An item that lacks a key is often an override with a mistyped name. */
  private get nearInheritedName(): string | undefined {
    const { parent } = this;
    const isInherited = (name: string): boolean => parent?.firstPlaceOf(name)?.file !== this.at.file;
    if (parent?.node.kind !== 'mapping' || !parent.parent || isInherited(this.name)) return undefined;
    return nearName(this.name, [...parent.node.entries.keys()].filter(isInherited));
  }

  /** Where the entry under `key` was first written, before any file overrode it. */
  firstPlaceOf(key: string): Span | undefined {
    const entry = entryAt(this.node, [key]);
    return (entry?.replaced?.[0] ?? entry)?.key.at;
  }

  isRemoved(key: string): boolean {
    return this.removalOf(key).length > 0;
  }

  /** The null that took `key` away, if one did. */
  removalOf(key: string): Related[] {
    const removal = this.node.kind === 'mapping' ? this.node.removed?.get(key) : undefined;
    return removal?.replaced?.length ? [{ at: removal.key.at, message: 'this null removes it' }] : [];
  }

  /** The entries of the map under `key`. */
  items(key: string): Item[] {
    const map = this.child(key);
    return map?.node.kind === 'mapping' ? [...map.node.entries.keys()].map((name) => map.need(name)) : [];
  }

  /** The keys of the maps under `keys`. */
  names(...keys: string[]): string[] {
    return keys.flatMap((key) => keysAt(this.node, [key]));
  }

  get scalar(): Text {
    return this.node.kind === 'text'
      ? this.node
      : this.problems.fail(this.node.at, `${this.name} needs a single value`);
  }

  text(key: string): string | undefined {
    return this.child(key)?.scalar.text;
  }

  number(key: string): number | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : Number(text);
  }

  flag(key: string): boolean {
    return this.text(key)?.toLowerCase() === 'true';
  }

  /** The list under `key`. A single value counts as a list of one. */
  list(key: string): Text[] {
    const node = this.child(key)?.node;
    const nodes = node?.kind === 'list' ? node.items : node ? [node] : [];
    return nodes.map((item) =>
      item.kind === 'text' ? item : this.problems.fail(item.at, `this entry of '${key}' is empty`),
    );
  }

  get cited(): Cited {
    return { name: this.name, at: this.at, source: this.source, reading: this.text('reading') };
  }

  private get root(): Item {
    return this.parent?.root ?? this;
  }

  private get source(): string {
    const own = this.child('source')?.scalar;
    if (!own) return this.parent?.source ?? '';
    const cites = this.root.child('cites');
    // A chip's `cites` can replace a section heading that a shared part took from another datasheet.
    const places = own.text.split('; ').map((section) => (/^[A-Z]/.test(section) && cites?.text(section)) || section);
    return [...new Set(places)].join('; ').replace(/\$([\w-]+)/g, (whole, name: string) => {
      const place = cites?.text(name);
      if (place === undefined) {
        this.problems.add(own.at, `'cites' has no '${name}'`, didYouMean(name, this.root.names('cites')));
      }
      return place ?? whole;
    });
  }

  /** The text of `word`, which must be one of `known`. */
  oneOf(word: Text, known: Iterable<string>, what: string): string {
    const names = Array.isArray(known) ? known : [...known];
    if (!names.includes(word.text))
      this.problems.fail(word.at, `no ${what} is named '${word.text}'`, didYouMean(word.text, names));
    return word.text;
  }

  get key(): Text {
    return { kind: 'text', text: this.name, at: this.at };
  }
}
