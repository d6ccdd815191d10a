import { dirname, relative, sep } from 'node:path';
import type { Form } from '../../codegen/form.js';
import { loadCatalogue, specPathOf } from '../../files/chips.js';
import { checkFolder, checkOutput, withOutputs } from '../../files/files.js';
import { checkSpecFile } from '../../files/specs.js';
import { InputError } from '../../sim/text/input-error.js';
import { runMutants } from '../../testbench/mutation/campaign.js';
import { causesOf } from '../../testbench/properties/causes.js';
import type { Campaign } from '../../testbench/properties/property.js';
import { runTestbench } from '../../testbench/runner.js';
import { compileSubject } from '../../testbench/subject.js';
import { type ChipResults, type PropertySummary, resultsPage, type TestResults } from '../../viewer/results-page.js';
import { printWarnings } from '../errors.js';
import { plural, print, printJson, showProgress } from '../terminal.js';
import { saveCounterexample } from './counterexample.js';
import { DEFAULT_OUT, type TestFlags } from './flags.js';
import { countdown } from './progress.js';
import { describeResults } from './results.js';

/** A prime, so that the shards of nearby seeds do not repeat each other. */
const SHARD_STRIDE = 1_000_003;

async function testChip(
  given: string,
  specPath: string,
  form: Form,
  flags: TestFlags,
  label: string,
): Promise<ChipResults> {
  const { seed, runs, mutants, shard = { index: 0, count: 1 } } = flags;
  const campaign: Campaign = {
    seed: (seed + shard.index * SHARD_STRIDE) % 2 ** 31,
    runs: Math.ceil(runs / shard.count),
    shrinks: true,
  };
  const command = `stnsim test ${given} --seed ${seed} --runs ${runs}${flags.shard ? ` --shard ${shard.index + 1}/${shard.count}` : ''}`;
  const subject = await compileSubject(form);
  const showScenarios = countdown(label);
  const {
    properties: results,
    skipped,
    coverage,
  } = runTestbench(subject, form, campaign, (scenarios, shareDone) =>
    showScenarios(plural(scenarios, 'scenario'), shareDone),
  );
  const properties: PropertySummary[] = [];
  const failures = results.filter(({ failure }) => failure);
  const showSaved = countdown(label);
  for (const result of results) {
    const { name, passed, noLongerHolds, runs: count, message, failure } = result;
    const index = failures.indexOf(result);
    if (failure) showSaved(`saving counterexample ${index + 1} of ${failures.length}`, index / failures.length);
    // A chip may differ from its parent in dozens of examples, and waveforms for them all would take long.
    const withWaveforms = !(noLongerHolds && name.startsWith('example/'));
    const saved = failure && {
      causes: causesOf(subject.chip, form, name, failure),
      ...(await saveCounterexample(
        { chip: subject.chip, specPath, property: name, failure, command, withWaveforms },
        flags.out,
      )),
    };
    properties.push({ name, passed, noLongerHolds, runs: count, message, ...saved });
  }
  const showMutants = countdown(label);
  // A testbench that fails already would seem to kill every mutant.
  const mutation =
    flags.mutate && results.every(({ passed }) => passed)
      ? await runMutants(specPath, campaign, { mutants, seed, shard }, (done, wanted) =>
          showMutants(`mutant ${done} of ${wanted}`, done / wanted),
        )
      : undefined;
  showProgress('');
  return { chip: form.name, properties, skipped, coverage, mutation };
}

/** Finds out before the run. The default folder only gets a warning, since a run that passes never needs it. */
function checkOutputs({ out, html }: TestFlags, inputs: readonly string[]): void {
  try {
    checkFolder(out);
  } catch (error) {
    if (out !== DEFAULT_OUT || !(error instanceof InputError)) throw error;
    process.stderr.write(`warning: ${error.message} Give --out, or a failure cannot be saved.\n`);
  }
  if (html !== undefined) checkOutput(html, inputs);
}

export async function test(named: readonly string[], flags: TestFlags): Promise<void> {
  const wanted = named.length > 0 ? named : (await loadCatalogue()).map(({ name }) => name);
  const paths = await Promise.all(wanted.map(specPathOf));
  const forms = paths.map(checkSpecFile);
  forms.forEach(printWarnings);
  checkOutputs(flags, paths);
  const chips: ChipResults[] = [];
  for (const [index, form] of forms.entries()) {
    const label = forms.length > 1 ? `${form.name}, chip ${index + 1} of ${forms.length}` : form.name;
    const results = await testChip(wanted[index], paths[index], form, flags, label);
    chips.push(results);
    if (!flags.json)
      print(
        ...describeResults(results),
        ...(flags.mutate && !results.mutation ? ['  No mutants were tried, because the spec itself fails.'] : []),
      );
  }
  const document: TestResults = { format: 1, seed: flags.seed, chips };
  if (flags.json) printJson(document);
  const { html } = flags;
  if (html !== undefined) {
    const fromPage = (path: string): string[] => relative(dirname(html), path).split(sep);
    await withOutputs((outputs) => outputs.open(html)(resultsPage(document, fromPage)), paths);
  }
  const all = chips.flatMap(({ properties }) => properties);
  const hasWarnings =
    all.some(({ noLongerHolds }) => noLongerHolds) || forms.some(({ warnings }) => warnings.length > 0);
  process.exitCode = all.some(({ passed }) => !passed) || (flags.strict && hasWarnings) ? 1 : 0;
}
