import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Form } from '../codegen/form.js';
import type { CatalogueEntry, Chip, Dialect } from '../sim/contract.js';
import { InputError, quote, suggest } from '../sim/text/input-error.js';
import { isStale } from './freshness.js';
import { CHIP_FOLDER, SPEC_FOLDER } from './package.js';

/**
 * These listen to a capture whose chip is not known. Between them, they have every bus, every kind of chip select and
 * every family of opcodes.
 */
export const CAPTURE_LISTENERS = [
  'st7567s',
  'ks0741',
  'st7565r',
  'uc1701',
  'pcd8544',
  'ks0108-128x64',
  'ks0108-192x64',
];

const importBuilt = <Exports>(name: string): Promise<Exports> =>
  import(pathToFileURL(join(CHIP_FOLDER, `${name}.js`)).href);

export function isSpecPath(nameOrPath: string): boolean {
  return /\.ya?ml$|[\\/]/i.test(nameOrPath);
}

export async function loadCatalogue(): Promise<readonly CatalogueEntry[]> {
  return (await importBuilt<{ catalogue: readonly CatalogueEntry[] }>('catalogue')).catalogue;
}

export async function loadDialects(): Promise<readonly Dialect[]> {
  return (await importBuilt<{ dialects(): readonly Dialect[] }>('catalogue')).dialects();
}

/** A built-in chip's own name, from any of its names in any letter case. */
export async function builtInName(wanted: string): Promise<string> {
  const catalogue = await loadCatalogue();
  const entry = catalogue.find(({ name, aliases }) => [name, ...aliases].includes(wanted.toLowerCase()));
  if (entry) return entry.name;
  const part = wanted.toLowerCase();
  // Makers add letters to a part's number for its package or its revision.
  const relative =
    catalogue.find(({ similarParts }) => similarParts.some((name) => part.startsWith(name))) ??
    catalogue.findLast(({ name, aliases }) => [name, ...aliases].some((known) => part.startsWith(known)));
  const advice = relative
    ? `The nearest of its family is '${relative.name}', whose limits and voltages may differ.`
    : suggest(
        wanted,
        catalogue.map(({ name }) => name),
      );
  throw new InputError(`there is no chip ${quote(wanted)}. ${advice}`);
}

/** The spec to compile for a chip. There is none for a built-in chip that is unchanged since it was generated. */
export async function specToCompile(nameOrPath: string): Promise<string | undefined> {
  return isSpecPath(nameOrPath) || isStale(await builtInName(nameOrPath)) ? specPathOf(nameOrPath) : undefined;
}

/** A built-in chip by name, or a spec file. Only a spec file, or an edit to a built-in one, loads the compiler. */
export function loadChip(nameOrPath: string): Promise<Chip> {
  return openChip(nameOrPath, () => {});
}

/** The same, for a caller that wants to hear of a spec's warnings. */
export async function openChip(nameOrPath: string, onChecked: (form: Form) => void): Promise<Chip> {
  const spec = await specToCompile(nameOrPath);
  if (spec === undefined) return (await importBuilt<{ chip: Chip }>(await builtInName(nameOrPath))).chip;
  const { checkSpecFile, compileChip } = await import('./specs.js');
  const form = checkSpecFile(spec);
  onChecked(form);
  return compileChip(form);
}

/** The spec file of a built-in chip, or the path itself. */
export async function specPathOf(nameOrPath: string): Promise<string> {
  return isSpecPath(nameOrPath) ? nameOrPath : join(SPEC_FOLDER, `${await builtInName(nameOrPath)}.yaml`);
}
