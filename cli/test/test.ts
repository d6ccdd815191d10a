import type { Form } from '../../codegen/form.js';
import { loadCatalogue, specPathOf } from '../../files/chips.js';
import { withOutputs } from '../../files/files.js';
import { checkSpecFile } from '../../files/specs.js';
import { runMutants } from '../../testbench/mutation/campaign.js';
import type { Campaign } from '../../testbench/properties/property.js';
import { runTestbench } from '../../testbench/runner.js';
import { compileSubject } from '../../testbench/subject.js';
import { type ChipResults, type PropertySummary, resultsPage, type TestResults } from '../../viewer/results-page.js';
import { printWarnings } from '../errors.js';
import { print, printJson, showProgress } from '../terminal.js';
import { saveCounterexample } from './counterexample.js';
import type { TestFlags } from './flags.js';
import { describeResults } from './results.js';

/** A prime, so that the shards of nearby seeds do not repeat each other. */
const SHARD_STRIDE = 1_000_003;

async function testChip(given: string, specPath: string, form: Form, flags: TestFlags): Promise<ChipResults> {
  const { seed, runs, mutants, shard = { index: 0, count: 1 } } = flags;
  const campaign: Campaign = {
    seed: (seed + shard.index * SHARD_STRIDE) % 2 ** 31,
    runs: Math.ceil(runs / shard.count),
    shrinks: true,
  };
  const command = `stnsim test ${given} --seed ${seed} --runs ${runs}${flags.shard ? ` --shard ${shard.index + 1}/${shard.count}` : ''}`;
  const subject = await compileSubject(form);
  showProgress(`${form.name}: testing`);
  const {
    properties: results,
    skipped,
    coverage,
  } = runTestbench(subject, form, campaign, ({ name }) => showProgress(`${form.name}: ${name}`));
  const properties: PropertySummary[] = [];
  for (const { name, passed, noLongerHolds, runs: count, message, failure } of results) {
    const counterexample =
      failure &&
      (await saveCounterexample({ chip: subject.chip, specPath, property: name, failure, command }, flags.out));
    properties.push({ name, passed, noLongerHolds, runs: count, message, counterexample });
  }
  // A testbench that fails already would seem to kill every mutant.
  const mutation =
    flags.mutate && results.every(({ passed }) => passed)
      ? await runMutants(specPath, campaign, { mutants, seed, shard }, (done, wanted) =>
          showProgress(`${form.name}: mutant ${done} of ${wanted}`),
        )
      : undefined;
  showProgress('');
  return { chip: form.name, properties, skipped, coverage, mutation };
}

export async function test(named: readonly string[], flags: TestFlags): Promise<void> {
  const wanted = named.length > 0 ? named : (await loadCatalogue()).map(({ name }) => name);
  const paths = await Promise.all(wanted.map(specPathOf));
  const forms = paths.map(checkSpecFile);
  forms.forEach(printWarnings);
  const chips: ChipResults[] = [];
  for (const [index, form] of forms.entries()) {
    const results = await testChip(wanted[index], paths[index], form, flags);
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
  if (html !== undefined) await withOutputs((outputs) => outputs.open(html)(resultsPage(document)), paths);
  const all = chips.flatMap(({ properties }) => properties);
  const hasWarnings =
    all.some(({ noLongerHolds }) => noLongerHolds) || forms.some(({ warnings }) => warnings.length > 0);
  process.exitCode = all.some(({ passed }) => !passed) || (flags.strict && hasWarnings) ? 1 : 0;
}
