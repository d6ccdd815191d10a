// A part means nothing alone, so it is read through the chips that extend it.

import { type Dirent, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { SourceFile } from '../../codegen/diagnostics/source.js';
import { outlineOf } from '../../codegen/names/outline.js';
import { outlineLayers } from '../../codegen/names/spec-index.js';
import { ifReadable } from '../../files/files.js';
import { builtInSpecs } from '../../files/specs.js';
import type { EditorFiles } from './editor-files.js';

const MAX_FOLDERS = 500;

const entriesIn = (folder: string): Dirent[] => ifReadable(() => readdirSync(folder, { withFileTypes: true })) ?? [];

/** Searches breadth first, so that a huge workspace costs only its deepest folders. */
function yamlFilesUnder(roots: readonly string[], maxFolders: number): string[] {
  const [folders, paths] = [[...roots], [] as string[]];
  for (const folder of folders) {
    for (const entry of entriesIn(folder).filter(({ name }) => !/^\.|^node_modules$/.test(name))) {
      if (!entry.isDirectory() && /\.ya?ml$/i.test(entry.name)) paths.push(join(folder, entry.name));
      if (entry.isDirectory() && folders.length < maxFolders) folders.push(join(folder, entry.name));
    }
  }
  return paths;
}

/** The key starts a line, or stands in a file that is one map in braces. Most YAML is told apart without parsing it. */
function hasKey(file: SourceFile, key: string, value = ''): boolean {
  const entry = `["']?${key}["']? *:${value}`;
  if (new RegExp(`^${entry}`, 'm').test(file.text)) return true;
  return new RegExp(entry, 'm').test(file.text) && outlineOf(file).entries.has(key);
}

const isChip = (file: SourceFile): boolean => hasKey(file, 'chip');
/** Editors hand over every YAML file. Others may have a `format` too, but seldom a number. */
export const looksLikeSpec = (file: SourceFile): boolean =>
  isChip(file) || hasKey(file, 'format', ` *["']?\\d+["']? *([,}#]|$)`);

export class ChipFinder {
  roots: readonly string[] = [];
  /** The paths of the chips whose last check found an error. */
  readonly failing = new Set<string>();
  private inWorkspace?: string[];

  constructor(private readonly files: EditorFiles) {}

  /** Makes the next search walk the workspace again. */
  refresh(): void {
    this.inWorkspace = undefined;
  }

  /** The file itself if it is a chip, or else those that extend it: the failing first, then the open, then the nearest. */
  *chipsOf(file: SourceFile): Generator<SourceFile> {
    for (const chip of this.candidatesFor(file)) if (this.uses(chip, file)) yield chip;
  }

  uses(chip: SourceFile, file: SourceFile): boolean {
    return chip === file || outlineLayers(chip, this.files).some((layer) => layer.file === file);
  }

  /** The chips that might use a file, in the order of `chipsOf`. */
  candidatesFor(file: SourceFile): SourceFile[] {
    if (isChip(file)) return [file];
    const { files } = this;
    const chipsAmong = (paths: readonly string[]): SourceFile[] =>
      paths.flatMap((path) => files.read(path) ?? []).filter(isChip);
    const folder = dirname(file.path);
    this.inWorkspace ??= chipsAmong(yamlFilesUnder(this.roots, MAX_FOLDERS)).map(({ path }) => path);
    const candidates = chipsAmong([
      ...this.failing,
      ...files.openPaths,
      ...(file.isBuiltIn ? builtInSpecs() : yamlFilesUnder([folder, dirname(folder), dirname(dirname(folder))], 0)),
      ...this.inWorkspace,
    ]);
    // A built-in chip cannot extend a user's part.
    return [...new Set(candidates)].filter((chip) => file.isBuiltIn || !chip.isBuiltIn);
  }
}
