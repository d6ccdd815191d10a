import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { PACKAGE_ROOT } from '../../files/package.js';
import type { ProofJob, ProofNews } from './job.js';
import type { ChipProof, ClaimResult } from './results.js';

/** The longest delay that a timer takes. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Runs a job in a worker, which is the only way to stop the solver. What has no verdict in time stays unknown. */
export async function proveInWorker(
  chip: string,
  job: ProofJob,
  onProgress: (proof: ChipProof) => void = () => {},
): Promise<ChipProof> {
  const claims = new Map<string, ClaimResult>();
  let proof: ChipProof = { chip, claims: [], buses: [] };
  const worker = new Worker(join(PACKAGE_ROOT, 'dist', 'proof-worker.js'), { workerData: job });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((end, fail) => {
      worker.on('error', fail).on('message', (news: ProofNews | 'done') => {
        if (news === 'done') return end();
        for (const claim of news.claims ?? []) claims.set(claim.name, claim);
        proof = { ...proof, ...news, claims: [...claims.values()] };
        // The clock starts once the claims are known, so that even the shortest limit lists them.
        timer ??= setTimeout(end, Math.min(job.endsAt - Date.now(), LONGEST_TIMER_MS));
        onProgress(proof);
      });
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
  return proof;
}
