import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { PACKAGE_ROOT } from '../../files/package.js';
import type { Campaign } from '../properties/property.js';
import type { Mutation } from './mutation.js';
import { Trial, type Verdict } from './trial.js';

export interface MutationReport {
  /** By the testbench of the faulty spec itself. */
  readonly killed: number;
  /** Mutants that compiled. The others are counted in `invalid`, and more are drawn in their place. */
  readonly total: number;
  readonly invalid: number;
  readonly survived: readonly string[];
  readonly kinds: readonly { readonly name: string; readonly killed: number; readonly total: number }[];
  /** Format 1 promises these three. No other testbench and no interpreter is run, so they say nothing more. */
  readonly killedWithoutInterpreter: number;
  readonly killedByOwnTestbench: number;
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

function reportOf(verdicts: readonly Verdict[]): MutationReport {
  const valid = verdicts.filter(({ fate }) => fate !== 'invalid');
  const count = (some: readonly Verdict[]) => ({
    killed: some.filter(({ fate }) => fate === 'killed').length,
    total: some.length,
  });
  const { killed, total } = count(valid);
  return {
    killed,
    total,
    invalid: verdicts.length - total,
    survived: valid.flatMap(({ fate, description }) => (fate === 'survived' ? description : [])).sort(),
    kinds: [...new Set(valid.map(({ kind }) => kind))]
      .sort()
      .map((name) => ({ name, ...count(valid.filter(({ kind }) => kind === name)) })),
    killedWithoutInterpreter: killed,
    killedByOwnTestbench: killed,
    killedOnlyByInterpreter: [],
  };
}

export async function runMutants(
  specPath: string,
  campaign: Campaign,
  plan: MutationPlan,
  onProgress: (done: number, wanted: number) => void,
): Promise<MutationReport> {
  const queue = drawOrder(new Trial(specPath).mutations, plan.seed).filter(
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
  return reportOf(verdicts);
}
