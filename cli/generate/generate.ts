import { existsSync, readFileSync, watchFile } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { bundle } from '../../codegen/bundle.js';
import { type Diagnostic, tidied } from '../../codegen/diagnostics/diagnostic.js';
import { SpecError } from '../../codegen/diagnostics/problems.js';
import { readDialectData } from '../../codegen/dialects.js';
import { emitReference } from '../../codegen/emit/reference.js';
import { emitCatalogue } from '../../codegen/emit/typescript/catalogue.js';
import { emitChip } from '../../codegen/emit/typescript/chip.js';
import type { OutputFile } from '../../codegen/emit/writer.js';
import type { Form } from '../../codegen/form.js';
import { lower } from '../../codegen/lower/lower.js';
import { specPathOf } from '../../files/chips.js';
import { onFile } from '../../files/files.js';
import { RECORD_NAME, recordOf } from '../../files/freshness.js';
import { withOutputs } from '../../files/outputs.js';
import { CHIP_FOLDER, PACKAGE_ROOT, SPEC_FOLDER } from '../../files/package.js';
import { builtInSpecs, checkFiles, DiskSpecs, isInside } from '../../files/specs.js';
import { InputError } from '../../sim/text/input-error.js';
import { printError, printWarnings } from '../errors.js';
import { columns, plural, print } from '../terminal.js';

export interface GenerateFlags {
  readonly out?: string;
  readonly check?: boolean;
  readonly strict?: boolean;
  readonly watch?: boolean;
}

const OWN_FOLDER = join(PACKAGE_ROOT, 'generated');
const DIALECTS_PATH = join(SPEC_FOLDER, 'identify', 'dialects.yaml');
const WATCH_INTERVAL_MS = 150;

/** Checks every spec before giving up, and says once what several of them share. */
function checkAll(sources: readonly DiskSpecs[]): Form[] {
  const diagnostics: Diagnostic[] = [];
  const forms = sources.flatMap((specs) => {
    try {
      return [checkFiles(specs.entry, specs)];
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      diagnostics.push(...error.diagnostics);
      return [];
    }
  });
  if (diagnostics.length > 0) throw new SpecError(diagnostics);
  const twice = forms.find((form, index) => forms.findIndex(({ name }) => name === form.name) < index);
  if (twice)
    throw new InputError(`another of these specs is also named '${twice.name}'.`, { file: twice.files.at(-1)?.path });
  return forms;
}

function catalogueOf(forms: readonly Form[]): OutputFile {
  const netlists = forms.map(lower);
  return emitCatalogue(netlists, readDialectData(new DiskSpecs(DIALECTS_PATH).entry, netlists));
}

/** The JavaScript that `run` loads for the built-in chips, so that an edit takes effect with no other build. */
async function builtChips(forms: readonly Form[]): Promise<OutputFile[]> {
  const built = async (name: string, files: OutputFile[], entry: string): Promise<OutputFile> => ({
    path: join(CHIP_FOLDER, `${name}.js`),
    text: await bundle(files, [entry]),
  });
  return Promise.all([
    { path: join(CHIP_FOLDER, RECORD_NAME), text: recordOf(forms) },
    built('catalogue', [catalogueOf(forms)], 'catalogue.js'),
    ...forms.map((form) => built(form.name, emitChip(lower(form)), 'index.js')),
  ]);
}

/** The page's links lead from its own folder to the spec files. */
const referencePage = (form: Form, folder: string): OutputFile =>
  emitReference(form, ({ path }) => relative(folder, path).replaceAll(sep, '/'));

async function generateOnce(
  sources: readonly DiskSpecs[],
  out: string,
  isBuiltIn: boolean,
  { check, strict }: GenerateFlags,
): Promise<void> {
  const forms = checkAll(sources);
  const warnings = tidied(forms.flatMap((form) => form.warnings));
  printWarnings({ ...forms[0], warnings });
  if (strict && warnings.length > 0) process.exitCode = 1;
  const files = [
    ...forms.flatMap((form) =>
      [...emitChip(lower(form)), referencePage(form, join(out, form.name))].map(({ path, text }) => ({
        path: join(form.name, path),
        text,
      })),
    ),
    ...(isBuiltIn ? [catalogueOf(forms), { path: RECORD_NAME, text: recordOf(forms) }] : []),
  ].map(({ path, text }) => ({ path: join(out, path), text }));
  const stale = files.filter(
    ({ path, text }) =>
      !existsSync(path) || onFile('read', path, () => readFileSync(path, 'utf8')).replaceAll('\r\n', '\n') !== text,
  );
  if (check) {
    const advice = stale.length > 0 ? "Run 'stnsim generate'." : `${plural(files.length, 'file')} up to date.`;
    print(...columns(stale.map(({ path }) => ['stale', path])), advice);
    if (stale.length > 0) process.exitCode = 1;
    return;
  }
  const built = isBuiltIn && resolve(out) === OWN_FOLDER ? await builtChips(forms) : [];
  await withOutputs((outputs) => {
    for (const { path, text } of [...stale, ...built]) outputs.open(path)(text);
  });
  print(
    ...columns([[`${forms.map(({ name }) => name).join(', ')} → ${out}: ${plural(stale.length, 'file')} changed.`]]),
  );
}

export async function generate(named: readonly string[], flags: GenerateFlags): Promise<void> {
  const out = flags.out ?? (isInside(PACKAGE_ROOT, '.') ? relative('.', OWN_FOLDER) || '.' : 'generated');
  const given = await Promise.all(named.map(specPathOf));
  // The built-in chips share a catalogue, so in the package's own folder they are generated together.
  const isBuiltIn =
    given.length === 0 || (resolve(out) === OWN_FOLDER && given.every((path) => isInside(SPEC_FOLDER, path)));
  const open = (): DiskSpecs[] => (isBuiltIn ? builtInSpecs() : given).map((path) => new DiskSpecs(path));
  if (!flags.watch) return generateOnce(open(), out, isBuiltIn, flags);

  // Polling by name outlives editors that save by replacing the file.
  const watched = new Set<string>();
  let queue = Promise.resolve();
  const again = (): void => {
    queue = queue.then(async () => {
      const sources = open();
      await generateOnce(sources, out, isBuiltIn, flags).catch(printError);
      const read = [...given, ...(isBuiltIn ? [DIALECTS_PATH] : []), ...sources.flatMap(({ paths }) => paths)];
      for (const path of read.map((each) => resolve(each))) {
        if (!watched.has(path)) watchFile(path, { interval: WATCH_INTERVAL_MS }, again);
        watched.add(path);
      }
      print('Watching for changes.');
    });
  };
  again();
}
