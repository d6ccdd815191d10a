// One item of a spec as it is after the merge, and what each file said about it.
import { origin } from '../diagnostics/source.js';
import { type Layer, mergeLayers } from '../load/merge.js';
import { entriesUnder, entryAt, type KeyPath } from '../load/paths.js';
import type { KeyedNode, Mapping } from '../load/tree.js';
import { yamlText } from './document.js';
import { originNotes, pruned } from './merged.js';

/** The path of every key in any of the files, each once. */
export function allPaths(layers: readonly Layer[]): KeyPath[] {
  const paths = layers.flatMap(({ tree }) => [...entriesUnder(tree)].map(([path]) => path));
  return [...new Map(paths.map((path) => [JSON.stringify(path), path])).values()];
}

/** What a name such as `set-duty`, `set-duty.legal` or `params.ROWS` can mean. Only the outermost matches count. */
export function pathsNamed(wanted: string, layers: readonly Layer[]): KeyPath[] {
  const matches = allPaths(layers).filter((path) => {
    const dotted = `.${path.join('.')}`;
    // A rule's name stands for all its cases, and a setting has _ for - in expressions.
    const spellings = [dotted, dotted.replace(/\/[^./]*$/, ''), dotted.replaceAll('-', '_')];
    return spellings.some((spelling) => spelling.endsWith(`.${wanted}`));
  });
  const depth = Math.min(...matches.map(({ length }) => length));
  return matches.filter(({ length }) => length === depth);
}

function versionLines(entry: KeyedNode, tree: Mapping): string[] {
  const text = yamlText({ ...tree, entries: new Map([[entry.key.text, entry]]) });
  return [origin(entry.key.at).replace(/\p{Cc}/gu, ' '), ...text.trimEnd().replace(/^/gm, '  ').split('\n')];
}

export function historyText(path: KeyPath, layers: readonly Layer[]): string {
  const merged = mergeLayers(layers);
  const name = path.join('.').replace(/\p{Cc}/gu, ' ');
  const versions = layers.flatMap(({ tree }) => {
    const entry = entryAt(tree, path);
    return entry ? [versionLines(entry, tree)] : [];
  });
  const isApart = (other: KeyPath): boolean => other.some((key, depth) => depth < path.length && key !== path[depth]);
  const notes = originNotes(layers, merged);
  const isPresent = entryAt(merged, path) !== undefined;
  const now = isPresent
    ? yamlText(pruned(merged, isApart), {
        ...notes,
        after: (at, map) => (at.length < path.length ? [] : notes.after(at, map)),
      })
    : `# ${name} is not in the merged spec.\n`;
  if (isPresent && versions.length === 1) return now;
  const lines = [`What each file says of ${name}, in the order of the merge:`, ...versions.flat()];
  return `${now}\n${lines.map((line) => `# ${line}`.trimEnd()).join('\n')}\n`;
}
