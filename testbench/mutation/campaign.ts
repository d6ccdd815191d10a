import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { PACKAGE_ROOT } from '../../files/package.js';
import type { Campaign } from '../properties/property.js';
import { Draw, type MutationPlan } from './draw.js';
import { Mutants } from './mutants.js';
import type { Verdict } from './trial.js';

export interface MutationReport {
  /** By the testbench of the faulty spec itself. */
  readonly killed: number;
  /** Mutants that compiled. The others are counted in `invalid`, and more are drawn in their place. */
  readonly total: number;
  readonly invalid: number;
  readonly survived: readonly string[];
  readonly kinds: readonly { readonly name: string; readonly killed: number; readonly total: number }[];
  /**
   * These three keys are kept because JSON format 1 has them. They add nothing to `killed`, since only the mutant's own
   * testbench is run.
   */
  readonly killedWithoutInterpreter: number;
  readonly killedByOwnTestbench: number;
  readonly killedOnlyByInterpreter: readonly string[];
}

const MAX_WORKERS = 8;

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
  onProgress: (done: number, wanted: number) => void = () => {},
): Promise<MutationReport> {
  const draw = new Draw(new Mutants(specPath).mutations, plan);
  const { wanted } = draw;
  const verdicts: Verdict[] = [];

  const work = async (): Promise<void> => {
    const worker = new Worker(join(PACKAGE_ROOT, 'dist', 'mutation-worker.js'), {
      workerData: { specPath, campaign: { ...campaign, shrinks: false } },
    });
    try {
      for (let index = draw.take(); index !== undefined; index = draw.take()) {
        worker.postMessage(index);
        const [verdict] = (await once(worker, 'message')) as [Verdict];
        verdicts.push(verdict);
        if (verdict.fate === 'invalid') draw.discard(index);
        onProgress(verdicts.filter(({ fate }) => fate !== 'invalid').length, wanted);
      }
    } finally {
      await worker.terminate();
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_WORKERS, wanted) }, work));
  return reportOf(verdicts);
}
