// The names of one spec, across all its files: what each means, where it is defined and where it is used.
import type { SourceFile, Span } from '../diagnostics/source.js';
import type { SpecFiles } from '../load/extends.js';
import { type Layer, mergeLayers } from '../load/merge.js';
import { entryAt, type KeyPath, keysAt, keysInForce, textAt, textsAt } from '../load/paths.js';
import type { Mapping } from '../load/tree.js';
import { type Mention, mentionsIn } from './mentions.js';
import { outlineOf } from './outline.js';
import { bodyOf, slotsIn, touches } from './slots.js';

const MAX_FILES = 500;

/** Like `loadSpec`, but it passes over whatever is broken, missing or circular. */
export function outlineLayers(entry: SourceFile, files: SpecFiles): Layer[] {
  const [seen, layers] = [new Set<string>(), [] as Layer[]];
  const visit = (file: SourceFile | undefined): void => {
    if (!file || seen.has(file.path) || seen.size > MAX_FILES) return;
    seen.add(file.path);
    const tree = outlineOf(file);
    for (const { text } of textsAt(tree, ['extends'])) visit(files.resolve(text, file));
    layers.push({ file, tree });
  };
  visit(entry);
  return layers;
}

/** Names, each with the path of the key that declares it. */
type Names = Map<string, KeyPath>;

/** What the cursor is on. */
export interface NameAtCursor {
  readonly at: Span;
  readonly name: string;
  /** Absent for a name that the spec does not declare, such as a function. */
  readonly path?: KeyPath;
  readonly isKey: boolean;
}

const isSamePath = (a: KeyPath | undefined, b: KeyPath): boolean =>
  a?.length === b.length && a.every((key, index) => key === b[index]);

export class SpecIndex {
  readonly merged: Mapping;
  private readonly trees: readonly Mapping[];
  private readonly sections = new Map<string, Names>();

  constructor(readonly layers: readonly Layer[]) {
    this.trees = layers.map(({ tree }) => tree);
    this.merged = mergeLayers(layers);
  }

  /** The items of a section, under the names that expressions use if `inExpression` is set. */
  namesIn(section: string, inExpression = false): Names {
    const isSpelled = inExpression && section === 'settings';
    const names: Names = new Map(
      keysAt(this.merged, [section]).map((key) => [isSpelled ? key.replaceAll('-', '_') : key, [section, key]]),
    );
    if (section !== 'pins') return names;
    for (const pin of [...names.values()]) {
      const printed = textAt(this.merged, [...pin, 'printed-as'])?.text;
      if (printed) names.set(printed, pin);
    }
    for (const bus of inExpression ? keysAt(this.merged, ['buses']) : []) {
      for (const role of keysAt(this.merged, ['buses', bus, 'roles']))
        if (!names.has(role.replace('/', ''))) names.set(role.replace('/', ''), ['buses', bus, 'roles', role]);
    }
    return names;
  }

  /** The names that exist only inside the item at this path. A field's path is its letter under `fields`. */
  localsAt([section, name, key]: KeyPath): Names {
    const item = [section, name];
    const under = (map: string, owner = item): [string, KeyPath][] =>
      keysAt(this.merged, [...owner, map]).map((local) => [local, [...owner, map, local]]);
    const lender = textAt(this.merged, [...item, 'lets-from'])?.text;
    const borrowed = lender ? under('let', [section, lender]) : [];
    if (section === 'actions') return new Map(key === 'do' ? under('inputs') : []);
    if (section === 'invariants' || section === 'outputs')
      return new Map([...borrowed, ...under('for'), ...under('let')]);
    if (section === 'buses' && key === 'processes')
      return new Map(under('roles').map(([role, path]) => [role.replace('/', ''), path]));
    if (section !== 'instructions' || key === 'when') return new Map();
    const letters = textsAt(this.merged, [...item, 'bits']).flatMap(({ text }) => text.match(/[a-wyz]/g) ?? []);
    const paths = letters.map((letter) => [...item, 'fields', letter]);
    return new Map(paths.map((path) => [textAt(this.merged, path)?.text ?? path[3], path]));
  }

  resolve({ name, sections, scope }: Omit<Mention, 'at'>): KeyPath | undefined {
    const local = scope && this.localsAt(scope).get(name);
    if (local) return local;
    for (const section of sections) {
      const id = `${section} ${scope !== undefined}`;
      const names = this.sections.get(id) ?? this.namesIn(section, scope !== undefined);
      this.sections.set(id, names);
      if (names.has(name)) return names.get(name);
    }
    // A bus names one bit of a wider pin, as in DB7.
    if (!scope && sections.join() === 'pins' && /\d$/.test(name))
      return this.resolve({ name: name.slice(0, -1), sections });
    // A name that a null has removed still leads to that null.
    return sections.map((section) => [section, name]).find((path) => this.keysAt(path).length > 0);
  }

  subjectAt(file: SourceFile, offset: number): NameAtCursor | undefined {
    const mention = mentionsIn(file).findLast(({ at }) => touches(at, offset));
    if (mention) return { ...mention, path: this.resolve(mention), isKey: false };
    for (const { text, path, isKey, content } of slotsIn(outlineOf(file))) {
      const isNewName = path.at(-1) === 'printed-as' || path.at(-2) === 'fields';
      if (content || !touches(text.at, offset) || !(isKey || isNewName)) continue;
      const declared = !isKey && path[0] === 'pins' ? path.slice(0, -1) : path;
      return { at: bodyOf(text), name: text.text, path: declared, isKey };
    }
    return undefined;
  }

  /** The key at `path` in each file that has it, in the order of the merge. */
  keysAt(path: KeyPath): Span[] {
    return this.trees.flatMap((tree) => entryAt(tree, path)?.key.at ?? []);
  }

  /** A use leads to the lines that are in force. A key leads to what it overrides, if anything. */
  definitionsOf({ at, path, isKey }: NameAtCursor): Span[] {
    if (!path) return [];
    const keys = this.keysAt(path);
    if (isKey) {
      const own = keys.findIndex(({ file }) => file === at.file);
      return own > 0 ? keys.slice(0, own) : [at];
    }
    const inForce = keysInForce(this.trees, this.merged, path).map((key) => key.at);
    if (keys.length > 0) return inForce.length > 0 ? inForce : keys.slice(-1);
    const rows = textsAt(this.merged, [...path.slice(0, 2), 'bits']);
    return rows.filter(({ text }) => text.includes(path[3])).map((row) => row.at);
  }

  usesOf(path: KeyPath): Span[] {
    return this.layers.flatMap(({ file }) =>
      mentionsIn(file)
        .filter((mention) => isSamePath(this.resolve(mention), path))
        .map(({ at }) => at),
    );
  }
}
