import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Location, Position } from 'vscode-languageserver';
import type { SourceFile, Span } from '../../codegen/diagnostics/source.js';
import type { SpecFiles } from '../../codegen/load/extends.js';
import { ifReadable, readText } from '../../files/files.js';
import { PACKAGE_ROOT, SPEC_FOLDER } from '../../files/package.js';
import { DiskSpecs, isInside } from '../../files/specs.js';
import { SpecText } from './spec-text.js';
import { pathOfUri, tidyPath, uriOfPath } from './uris.js';

interface OpenFile {
  readonly uri: string;
  readonly path: string;
  readonly text: SpecText;
}

/** The same for every path to one file, through links and in any letter case that the system accepts. */
const identityOf = (path: string): string => tidyPath(ifReadable(() => realpathSync.native(path)) ?? path);

/** Spec files as the user sees them: the editor's text for those that are open, and the disk's for the rest. */
export class EditorFiles implements SpecFiles {
  /** Where a buffer that is not a file looks for what it extends. */
  home = process.cwd();
  private readonly opened = new Map<string, OpenFile>();
  /** A file stays the same object while its text does, so what was parsed from it is kept. */
  private readonly known = new Map<string, SourceFile>();
  private readonly texts = new WeakMap<SourceFile, SpecText>();
  private readonly found = new Map<string, SourceFile | undefined>();
  private readonly resolved = new Map<string, SourceFile | undefined>();
  private disk = new DiskSpecs('.');

  private pathOf(uri: string): string {
    return pathOfUri(uri) ?? tidyPath(join(this.home, encodeURIComponent(uri)));
  }

  /** Without a text, the file is closed. */
  update(uri: string, typed?: string): void {
    for (const [identity, open] of this.opened) if (open.uri === uri) this.opened.delete(identity);
    const path = this.pathOf(uri);
    if (typed !== undefined) this.opened.set(identityOf(path), { uri, path, text: new SpecText(typed) });
    this.refresh();
  }

  /** Makes the next look at each file go to the disk again, since other programs change files too. */
  refresh(): void {
    this.found.clear();
    this.resolved.clear();
    this.disk = new DiskSpecs('.');
  }

  get openPaths(): string[] {
    return [...this.opened.values()].map(({ path }) => path);
  }

  at(uri: string): SourceFile | undefined {
    return this.read(this.pathOf(uri));
  }

  read(given: string): SourceFile | undefined {
    const path = tidyPath(given);
    if (!this.found.has(path)) this.found.set(path, this.load(path));
    return this.found.get(path);
  }

  /** A file that cannot be read counts as missing, which the compiler reports at the line that names it. */
  private load(path: string): SourceFile | undefined {
    const identity = identityOf(path);
    const open = this.opened.get(identity);
    const text = open?.text.text ?? ifReadable(() => readText(path));
    if (text === undefined) return undefined;
    let file = this.known.get(identity);
    if (file?.text !== text) {
      const isBuiltIn = isInside(SPEC_FOLDER, identity);
      const fromHome = isInside(this.home, path) ? relative(this.home, path) : basename(path);
      const name = (isBuiltIn ? relative(PACKAGE_ROOT, identity) : fromHome).replaceAll(sep, '/');
      file = { path: isBuiltIn ? identity : path, name, text, isBuiltIn };
      this.known.set(identity, file);
    }
    if (open) this.texts.set(file, open.text);
    return file;
  }

  resolve(reference: string, from: SourceFile): SourceFile | undefined {
    const key = JSON.stringify([reference, dirname(from.path)]);
    if (!this.resolved.has(key)) this.resolved.set(key, this.find(reference, from));
    return this.resolved.get(key);
  }

  private find(reference: string, from: SourceFile): SourceFile | undefined {
    const beside = resolve(dirname(from.path), reference);
    // A part that has never been saved is found too.
    const path = this.openPaths.includes(beside) ? beside : ifReadable(() => this.disk.resolve(reference, from))?.path;
    return path === undefined ? undefined : this.read(path);
  }

  candidates(from: SourceFile): string[] {
    return ifReadable(() => this.disk.candidates(from)) ?? [];
  }

  private textOf(file: SourceFile): SpecText {
    const text = this.texts.get(file) ?? new SpecText(file.text);
    this.texts.set(file, text);
    return text;
  }

  offsetAt(file: SourceFile, position: Position): number {
    return this.textOf(file).offsetAt(position);
  }

  /** An open file keeps the editor's own spelling of its URI. */
  locationOf({ file, start, end }: Span): Location {
    const text = this.textOf(file);
    const uri = this.opened.get(identityOf(file.path))?.uri ?? uriOfPath(file.path);
    return { uri, range: { start: text.positionAt(start), end: text.positionAt(end) } };
  }
}
