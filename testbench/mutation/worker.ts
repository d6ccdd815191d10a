import { parentPort, workerData } from 'node:worker_threads';
import type { Campaign } from '../properties/property.js';
import { Trial } from './trial.js';

const { specPath, campaign } = workerData as { specPath: string; campaign: Campaign };
const trial = new Trial(specPath);
parentPort?.on('message', async (index: number) =>
  parentPort?.postMessage(await trial.judge(trial.mutations[index], campaign)),
);
