// The worker's script. It does one job at a time, in the order asked.
import { jobs } from './jobs.js';

let queue = Promise.resolve();

self.onmessage = ({ data: [name, argument] }: MessageEvent<[keyof typeof jobs, never]>) => {
  queue = queue
    .then((): Promise<unknown> => jobs[name](argument))
    .then((answer) => postMessage({ answer }))
    .catch((error: unknown) => postMessage({ failure: error instanceof Error ? error.message : String(error) }));
};
