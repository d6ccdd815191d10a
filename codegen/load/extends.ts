import { Problems } from '../diagnostics/problems.js';
import type { SourceFile } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import { figure, LIMITS } from '../limits.js';
import type { Layer } from './merge.js';
import { textsAt } from './paths.js';
import { checkShape } from './schema.js';
import { type Mapping, type Node, parseTree, type Text } from './tree.js';

/** Where spec files come from. */
export interface SpecFiles {
  /** The file that an `extends` entry in `from` names, if there is one. */
  resolve(reference: string, from: SourceFile): SourceFile | undefined;
  /** Names to suggest when there is none. */
  candidates(from: SourceFile): string[];
}

/** The trees of files that have passed the schema, so that chips which share a part parse it once. */
const cleanTrees = new WeakMap<SourceFile, Node>();

const references = (tree: Node): Text[] => textsAt(tree, ['extends']);

/** Reads a spec and all that it extends, each file once, in the order in which they are merged. */
export function loadSpec(entry: SourceFile, files: SpecFiles): Layer[] {
  const problems = new Problems();
  const loaded: Layer[] = [];

  const open = (file: SourceFile): Layer & { readonly waiting: Text[] } => {
    let tree = cleanTrees.get(file);
    if (!tree) {
      const parsed = parseTree(file, problems);
      checkShape(parsed.tree, parsed.plain, problems);
      tree = parsed.tree;
    }
    return { file, tree: tree as Mapping, waiting: references(tree).reverse() };
  };
  /** From the entry to the file that is being read. */
  const chain = problems.each([entry], open);
  const seen = new Set([entry.path]);
  const follow = ({ text, at }: Text): void => {
    const parent =
      files.resolve(text, at.file) ??
      problems.fail(at, `cannot find '${text}' to extend`, didYouMean(text, files.candidates(at.file)));
    const loop = chain.findIndex(({ file }) => file.path === parent.path);
    if (loop >= 0) {
      const names = [...chain.slice(loop).map(({ file }) => file.name), parent.name];
      problems.fail(at, `extends runs in a circle: ${names.join(' → ')}`, 'Move what they share into a third file.');
    }
    if (seen.has(parent.path)) return;
    if (chain.length > LIMITS.levelsOfExtends || seen.size >= LIMITS.files) {
      problems.add(
        references(chain[0].tree)[0].at,
        seen.size >= LIMITS.files
          ? `extends reaches more than the limit of ${figure(LIMITS.files)} files`
          : `extends goes deeper than the limit of ${figure(LIMITS.levelsOfExtends)} levels`,
        'Join some of the files.',
        [{ at, message: 'the limit is passed here' }],
      );
      problems.throwIfAny();
    }
    seen.add(parent.path);
    chain.push(open(parent));
  };
  while (chain.length > 0) {
    const { file, tree, waiting } = chain[chain.length - 1];
    const reference = waiting.pop();
    if (reference) problems.attempt(() => follow(reference));
    else {
      loaded.push({ file, tree });
      chain.pop();
    }
  }
  problems.throwIfAny();

  for (const { file, tree } of loaded) cleanTrees.set(file, tree);
  return loaded;
}
