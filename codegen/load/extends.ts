import { didYouMean, type Problems, type SourceFile } from '../problems.js';
import { checkShape } from './schema.js';
import { type Mapping, type Node, parseTree, type Text } from './tree.js';

/** Where spec files come from. */
export interface SpecFiles {
  /** The file that an `extends` entry in `from` names, if there is one. */
  resolve(reference: string, from: SourceFile): SourceFile | undefined;
  /** Names to suggest when there is none. */
  candidates(from: SourceFile): string[];
}

/** A chip that extends another takes neither its names nor its examples, which are from another datasheet. */
const OWN_KEYS = ['chip', 'aliases', 'title', 'examples'];
/** Transfer lists replace each other whole, even when written as a map. */
const TRANSFER_KEYS = new Set(['do', 'unknown', 'illegal', 'ignored-bits']);

const cleanTrees = new WeakMap<SourceFile, Node>();

/** Maps merge key by key, null removes a key, and anything else replaces what was there. */
function merge(base: Node | undefined, over: Node): Node {
  if (over.kind !== 'mapping') return over;
  const entries = new Map(base?.kind === 'mapping' ? base.entries : []);
  for (const [name, { key, value }] of over.entries) {
    if (value.kind === 'null') entries.delete(name);
    else entries.set(name, { key, value: TRANSFER_KEYS.has(name) ? value : merge(entries.get(name)?.value, value) });
  }
  return { kind: 'mapping', at: over.at, entries };
}

function references(tree: Node): Text[] {
  const node = tree.kind === 'mapping' ? tree.entries.get('extends')?.value : undefined;
  return (node?.kind === 'list' ? node.items : [node]).filter((item) => item?.kind === 'text');
}

/** Reads a spec and all that it extends, each file once, into one tree. */
export function loadSpec(
  entry: SourceFile,
  files: SpecFiles,
  problems: Problems,
): { tree: Mapping; files: SourceFile[] } {
  const loaded = new Map<string, { file: SourceFile; tree: Node }>();

  const visit = (file: SourceFile, chain: readonly SourceFile[]): void => {
    let tree = cleanTrees.get(file);
    if (!tree) {
      const parsed = parseTree(file, problems);
      checkShape(parsed.tree, parsed.plain, problems);
      tree = parsed.tree;
    }
    problems.each(references(tree), ({ text, at }) => {
      const parent =
        files.resolve(text, file) ??
        problems.fail(at, `cannot find '${text}' to extend`, didYouMean(text, files.candidates(file)));
      const loop = chain.findIndex(({ path }) => path === parent.path);
      if (loop >= 0) {
        const names = [...chain.slice(loop), parent].map(({ name }) => name);
        problems.fail(at, `extends runs in a circle: ${names.join(' → ')}`, 'Move what they share into a third file.');
      }
      if (!loaded.has(parent.path)) visit(parent, [...chain, parent]);
    });
    loaded.set(file.path, { file, tree });
  };
  problems.attempt(() => visit(entry, [entry]));
  problems.throwIfAny();

  let merged: Mapping | undefined;
  for (const { file, tree } of loaded.values()) {
    cleanTrees.set(file, tree);
    const inherited = merged?.entries.has('chip')
      ? { ...merged, entries: new Map([...merged.entries].filter(([name]) => !OWN_KEYS.includes(name))) }
      : merged;
    merged = merge(inherited, tree) as Mapping;
  }
  return { tree: merged as Mapping, files: [...loaded.values()].map(({ file }) => file) };
}
