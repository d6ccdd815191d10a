import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { bundle, importBundle } from '../codegen/bundle.js';
import { checkSpec } from '../codegen/check/spec.js';
import type { SourceFile } from '../codegen/diagnostics/source.js';
import { emitChip } from '../codegen/emit/typescript/chip.js';
import type { Form } from '../codegen/form.js';
import type { SpecFiles } from '../codegen/load/extends.js';
import { lower } from '../codegen/lower/lower.js';
import { PROTOCOLS } from '../sim/buses/index.js';
import type { Chip } from '../sim/contract.js';
import { faultInLine } from './corners.js';
import { readText } from './files.js';
import { wordsBeside } from './neighbours.js';
import { PACKAGE_ROOT, SPEC_FOLDER } from './package.js';

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
const yamlFilesIn = (folder: string): string[] =>
  existsSync(folder)
    ? readdirSync(folder)
        .filter((name) => /\.ya?ml$/i.test(name))
        .sort()
    : [];

/** Built-in specs list them on one line, which saves parsing every one. */
const aliasesIn = (text: string): string[] => /^aliases: \[(.*)\]/m.exec(text)?.[1].split(', ') ?? [];

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, resolve(path));
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

export function builtInSpecs(): string[] {
  return yamlFilesIn(SPEC_FOLDER).map((name) => join(SPEC_FOLDER, name));
}

/** Spec files on disk, each read once. `extends` looks beside the file first, and then among the built-in specs. */
export class DiskSpecs implements SpecFiles {
  private readonly files = new Map<string, SourceFile>();
  private readonly home: string;

  constructor(private readonly entryPath: string) {
    this.home = dirname(resolve(entryPath));
  }

  get entry(): SourceFile {
    return this.read(this.entryPath);
  }

  /** Every file that has been read, even by a check that failed. */
  get paths(): string[] {
    return [...this.files.keys()];
  }

  resolve(reference: string, from: SourceFile): SourceFile | undefined {
    const places = [
      resolve(dirname(from.path), reference),
      join(SPEC_FOLDER, reference),
      join(SPEC_FOLDER, `${reference.toLowerCase()}.yaml`),
    ];
    const path =
      places.find(isFile) ?? builtInSpecs().find((spec) => aliasesIn(readText(spec)).includes(reference.toLowerCase()));
    return path === undefined ? undefined : this.read(path);
  }

  candidates(from: SourceFile): string[] {
    const parts = (folder: string): string[] => yamlFilesIn(join(folder, 'parts')).map((name) => `parts/${name}`);
    return [
      ...builtInSpecs().map((path) => basename(path, '.yaml')),
      ...yamlFilesIn(dirname(from.path)),
      ...parts(dirname(from.path)),
      ...parts(SPEC_FOLDER),
    ];
  }

  private read(given: string): SourceFile {
    const absolute = resolve(given);
    const path = isInside('.', absolute) ? relative('.', absolute) : absolute;
    const isBuiltIn = isInside(SPEC_FOLDER, absolute);
    const name = relative(isBuiltIn ? PACKAGE_ROOT : this.home, absolute).replaceAll(sep, '/');
    const file = this.files.get(absolute) ?? { path, name, text: readText(path), isBuiltIn };
    this.files.set(absolute, file);
    return file;
  }
}

/** Checks a spec against the simulator's bus protocols and script language. */
export function checkFiles(entry: SourceFile, files: SpecFiles): Form {
  return checkSpec(entry, files, { protocols: PROTOCOLS, faultInLine, wordsBeside });
}

export function checkSpecFile(path: string): Form {
  const specs = new DiskSpecs(path);
  return checkFiles(specs.entry, specs);
}

/** A spec's chip as a JavaScript module. */
export function chipCode(form: Form): Promise<string> {
  return bundle(emitChip(lower(form)), ['index.js']);
}

/** Generates a spec's chip in memory and loads it. */
export async function compileChip(form: Form): Promise<Chip> {
  return (await importBundle<{ chip: Chip }>(await chipCode(form))).chip;
}
