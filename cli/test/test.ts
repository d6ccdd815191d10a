import { loadCatalogue, specPathOf } from '../../files/chips.js';
import { checkFiles, DiskSpecs } from '../../files/specs.js';
import { type ChipResults, resultsPage, type TestResults } from '../../viewer/results-page.js';
import { printWarnings } from '../errors.js';
import { fitted } from '../layout.js';
import { print, printJson } from '../terminal.js';
import { type Target, testChip } from './chip.js';
import { proveCommandFor, type TestFlags } from './flags.js';
import { checkOutputs, savePage } from './outputs.js';
import { describeResults } from './results.js';
import { watchSpecs } from './watch.js';

async function testOnce(
  targets: readonly Target[],
  sources: readonly DiskSpecs[],
  flags: TestFlags,
  signal?: AbortSignal,
): Promise<void> {
  const forms = sources.map((specs) => checkFiles(specs.entry, specs));
  forms.forEach(printWarnings);
  const hasFailed = (index: number): number => Number(targets[index].failures.some(({ passed }) => !passed));
  const chips: ChipResults[] = [];
  for (const index of [...targets.keys()].sort((a, b) => hasFailed(b) - hasFailed(a))) {
    const form = forms[index];
    const label = forms.length > 1 ? `${form.name}, chip ${chips.length + 1} of ${forms.length}` : form.name;
    const results = await testChip(targets[index], form, flags, label, signal);
    chips.push(results);
    if (!flags.json)
      print(
        ...fitted([
          ...describeResults(results, proveCommandFor(targets[index].given, flags), flags.mutants),
          ...(flags.mutate && !results.mutation ? ['  No mutants were tried, because the spec itself fails.'] : []),
        ]),
      );
  }
  const document: TestResults = { format: 1, seed: flags.seed, chips };
  if (flags.json) printJson(document);
  const inputs = sources.flatMap(({ paths }) => paths);
  if (flags.html !== undefined) await savePage(flags.html, resultsPage, document, inputs);
  const all = chips.flatMap(({ properties }) => properties);
  const hasWarnings =
    all.some(({ noLongerHolds }) => noLongerHolds) || forms.some(({ warnings }) => warnings.length > 0);
  process.exitCode = all.some(({ passed }) => !passed) || (flags.strict && hasWarnings) ? 1 : 0;
}

export async function test(named: readonly string[], flags: TestFlags): Promise<void> {
  const wanted = named.length > 0 ? named : (await loadCatalogue()).map(({ name }) => name);
  const paths = await Promise.all(wanted.map(specPathOf));
  const targets = paths.map((specPath, index) => ({ given: wanted[index], specPath, failures: [] }));
  checkOutputs(flags, paths);
  if (flags.watch) watchSpecs(paths, (sources, signal) => testOnce(targets, sources, flags, signal));
  else
    await testOnce(
      targets,
      paths.map((path) => new DiskSpecs(path)),
      flags,
    );
}
