import { Problems } from '../diagnostics/problems.js';
import type { SourceFile } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { Layer } from './merge.js';
import { checkShape } from './schema.js';
import { type Mapping, type Node, parseTree, type Text } from './tree.js';

/** Where spec files come from. */
export interface SpecFiles {
  /** The file that an `extends` entry in `from` names, if there is one. */
  resolve(reference: string, from: SourceFile): SourceFile | undefined;
  /** Names to suggest when there is none. */
  candidates(from: SourceFile): string[];
}

const cleanTrees = new WeakMap<SourceFile, Node>();

function references(tree: Node): Text[] {
  const node = tree.kind === 'mapping' ? tree.entries.get('extends')?.value : undefined;
  return (node?.kind === 'list' ? node.items : [node]).filter((item) => item?.kind === 'text');
}

/** Reads a spec and all that it extends, each file once, in the order in which they are merged. */
export function loadSpec(entry: SourceFile, files: SpecFiles): Layer[] {
  const problems = new Problems();
  const loaded = new Map<string, Layer>();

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
    loaded.set(file.path, { file, tree: tree as Mapping });
  };
  problems.attempt(() => visit(entry, [entry]));
  problems.throwIfAny();

  for (const { file, tree } of loaded.values()) cleanTrees.set(file, tree);
  return [...loaded.values()];
}
