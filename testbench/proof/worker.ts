import { parentPort, workerData } from 'node:worker_threads';
import { runJob } from './job.js';
import { Solver } from './smt/solver.js';

await runJob(workerData, Solver.start, (news) => parentPort?.postMessage(news));
parentPort?.postMessage('done');
