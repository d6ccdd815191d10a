// A part can hold an item for a chip other than the one that is being checked. The files beside it show that.
import { readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { SourceFile } from '../codegen/diagnostics/source.js';
import { LIMITS } from '../codegen/limits.js';
import { ifReadable, readText } from './files.js';

const MOST_FILES = 200;

/** The words of a file, without its comments and the keys that declare things. */
function wordsUsedIn(path: string): string[] {
  const stats = statSync(path);
  const text = stats.isFile() && stats.size <= LIMITS.charactersInFile ? readText(path) : '';
  return text.replace(/#.*|(?:^|[{,]) *[\w-]+:/gm, ' ').match(/\w+/g) ?? [];
}

/** The words that are used by the YAML files which lie beside a spec's files, but are not among them. */
export function wordsBeside(files: readonly SourceFile[]): Set<string> {
  const own = new Set(files.map(({ path }) => resolve(path)));
  const others = [...new Set([...own].map(dirname))]
    .flatMap((folder) => ifReadable(() => readdirSync(folder).map((name) => join(folder, name))) ?? [])
    .filter((path) => /\.ya?ml$/i.test(path) && !own.has(path));
  return new Set(others.slice(0, MOST_FILES).flatMap((path) => ifReadable(() => wordsUsedIn(path)) ?? []));
}
