import { importBundle } from '../../codegen/bundle.js';
import type { Form } from '../../codegen/form.js';
import { runMutants } from '../../testbench/mutation/campaign.js';
import { causesOf } from '../../testbench/properties/causes.js';
import type { Campaign, PropertyResult } from '../../testbench/properties/property.js';
import { replay } from '../../testbench/properties/replay.js';
import { type Subject, subjectCode } from '../../testbench/subject.js';
import { runInThreads } from '../../testbench/threads/run.js';
import type { ChipResults, PropertySummary } from '../../viewer/results-page.js';
import { fitted } from '../layout.js';
import { plural, print, showProgress } from '../terminal.js';
import { saveCounterexample } from './counterexample.js';
import type { TestFlags } from './flags.js';
import { countdown } from './progress.js';
import { describeReplay } from './results.js';

/** A chip that the user named. */
export interface Target {
  readonly given: string;
  readonly specPath: string;
  /** What failed or no longer held in its last run. */
  failures: readonly PropertyResult[];
}

/** A worker has to warm up its own copy of the code, which a shorter run does not repay. */
const LEAST_RUNS_FOR_WORKERS = 50;
/** A prime, so that the shards of nearby seeds do not repeat each other. */
const SHARD_STRIDE = 1_000_003;

export async function testChip(
  target: Target,
  form: Form,
  flags: TestFlags,
  label: string,
  signal?: AbortSignal,
): Promise<ChipResults> {
  const { given, specPath } = target;
  const { seed, runs, mutants, shard = { index: 0, count: 1 } } = flags;
  const campaign: Campaign = {
    seed: (seed + shard.index * SHARD_STRIDE) % 2 ** 31,
    runs: Math.ceil(runs / shard.count),
    shrinks: true,
  };
  const command = `stnsim test ${given} --seed ${seed} --runs ${runs}${flags.shard ? ` --shard ${shard.index + 1}/${shard.count}` : ''}`;
  const code = await subjectCode(form);
  const subject = await importBundle<Subject>(code);
  const replayed = target.failures.flatMap((failed) => replay(subject, form, failed) ?? []);
  if (replayed.length > 0) print(...fitted(describeReplay(form.name, replayed)));
  const showScenarios = countdown(label);
  const {
    properties: results,
    skipped,
    coverage,
  } = await runInThreads(subject, form, campaign, {
    code,
    workers: campaign.runs < LEAST_RUNS_FOR_WORKERS ? 0 : undefined,
    signal,
    onProgress: (scenarios, shareDone) => showScenarios(plural(scenarios, 'scenario'), shareDone),
  });
  target.failures = results.filter(({ passed, noLongerHolds }) => !passed || noLongerHolds);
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
