import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Form } from '../../codegen/form.js';
import { PACKAGE_ROOT } from '../../files/package.js';
import { PARTS, type PartOutcome, runPart } from '../parts.js';
import type { Campaign } from '../properties/property.js';
import { type TestbenchResults, TestbenchRun, WHOLE_COST } from '../runner.js';
import type { Subject } from '../subject.js';
import { Ledger } from './ledger.js';

/** With this many workers, the main thread is already the last to finish, so more would not help. */
const MOST_WORKERS = 2;
const POLL_MS = 20;

interface RunOptions {
  /** The module that the subject came from, for the workers to load. */
  readonly code: string;
  readonly workers?: number;
  /** Stops the run. It is checked only between parts. */
  readonly signal?: AbortSignal;
  onProgress?(scenarios: number, shareDone: number): void;
}

/** Gives the same results as `runTestbench`, but shares the parts with worker threads. */
export async function runInThreads(
  subject: Subject,
  form: Form,
  campaign: Campaign,
  { code, workers = Math.min(MOST_WORKERS, availableParallelism() - 1), signal, onProgress }: RunOptions,
): Promise<TestbenchResults> {
  const ledger = new Ledger();
  const outcomes = new Map<number, PartOutcome>();
  let crash: unknown;
  const threads = Array.from({ length: workers }, () =>
    new Worker(join(PACKAGE_ROOT, 'dist', 'testbench-worker.js'), {
      workerData: { code, campaign, cells: ledger.cells },
    })
      .on('message', ([index, outcome]: [number, PartOutcome]) => outcomes.set(index, outcome))
      .on('error', (error) => {
        crash = error;
      }),
  );
  const report = (): void => onProgress?.(ledger.scenarios, Math.min(0.99, ledger.cost / WHOLE_COST));
  const onWork = (cost: number): void => {
    ledger.addScenario(cost);
    report();
  };
  const pause = async (ms = 0): Promise<void> => {
    await setTimeout(ms);
    signal?.throwIfAborted();
    if (crash) throw crash;
    report();
  };
  try {
    const run = new TestbenchRun(subject, form, onWork);
    run.playExamples();
    await pause();
    run.compareWithInterpreter(campaign);
    await pause();
    for (const index of ledger.claims()) {
      outcomes.set(index, runPart(PARTS[index], subject, campaign, onWork));
      await pause();
    }
    while (outcomes.size < PARTS.length) await pause(POLL_MS);
    return run.finish(PARTS.map((_, index) => outcomes.get(index) as PartOutcome));
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
