import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import type { Form } from '../../codegen/form.js';
import { PACKAGE_ROOT } from '../../files/package.js';
import type { Campaign } from '../properties/property.js';
import { type Mutation, mutationsOf } from './mutations.js';
import type { Verdict } from './trial.js';

export interface MutationReport {
  readonly killed: number;
  /** Mutants that compiled. The others are counted in `invalid`, and more are drawn in their place. */
  readonly total: number;
  readonly invalid: number;
  readonly killedWithoutInterpreter: number;
  readonly killedByOwnTestbench: number;
  readonly survived: readonly string[];
  readonly killedOnlyByInterpreter: readonly string[];
}

export interface MutationPlan {
  readonly mutants: number;
  /** Which mutants are drawn. Shards of one campaign share it, and each takes its own part. */
  readonly seed: number;
  readonly shard: { readonly index: number; readonly count: number };
}

const MAX_WORKERS = 8;

/** The mutations' indexes in a seeded order that takes one of each kind in turn, so that no kind swamps the sample. */
function drawOrder(mutations: readonly Mutation[], seed: number): number[] {
  const indexes = [...mutations.keys()];
  const [shuffled] = fc.sample(fc.noBias(fc.shuffledSubarray(indexes, { minLength: indexes.length })), {
    seed,
    numRuns: 1,
  });
  const drawn = new Map<string, number>();
  const turns = shuffled.map((index) => {
    const { kind } = mutations[index];
    drawn.set(kind, (drawn.get(kind) ?? 0) + 1);
    return { index, turn: drawn.get(kind) ?? 0 };
  });
  return turns.sort((a, b) => a.turn - b.turn).map(({ index }) => index);
}

export async function runMutants(
  specPath: string,
  form: Form,
  campaign: Campaign,
  plan: MutationPlan,
  onProgress: (done: number, wanted: number) => void,
): Promise<MutationReport> {
  const queue = drawOrder(mutationsOf(form), plan.seed).filter(
    (_, place) => place % plan.shard.count === plan.shard.index,
  );
  const wanted = Math.ceil(plan.mutants / plan.shard.count);
  const verdicts: Verdict[] = [];
  let claimed = 0;

  const work = async (): Promise<void> => {
    const worker = new Worker(join(PACKAGE_ROOT, 'dist', 'mutation-worker.js'), {
      workerData: { specPath, campaign: { ...campaign, shrinks: false } },
    });
    try {
      while (claimed < wanted && queue.length > 0) {
        claimed++;
        worker.postMessage(queue.shift());
        const [verdict] = (await once(worker, 'message')) as [Verdict];
        verdicts.push(verdict);
        if (verdict.fate === 'invalid') claimed--;
        onProgress(verdicts.filter(({ fate }) => fate !== 'invalid').length, wanted);
      }
    } finally {
      await worker.terminate();
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_WORKERS, wanted) }, work));

  const withFate = (fate: Verdict['fate']): string[] =>
    verdicts
      .filter((verdict) => verdict.fate === fate)
      .map(({ description }) => description)
      .sort();
  const [independent, interpreter, survived] = [withFate('independent'), withFate('interpreter'), withFate('survived')];
  return {
    killed: independent.length + interpreter.length,
    total: independent.length + interpreter.length + survived.length,
    invalid: withFate('invalid').length,
    killedWithoutInterpreter: independent.length,
    killedByOwnTestbench: verdicts.filter(({ caughtByOwnTestbench }) => caughtByOwnTestbench).length,
    survived,
    killedOnlyByInterpreter: interpreter,
  };
}
