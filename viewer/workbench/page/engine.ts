import type { BenchJobs, WorkbenchAssets } from '../messages.js';

interface Waiting {
  readonly since: number;
  resolve(answer: never): void;
  reject(error: Error): void;
}

/** A job that has run this long is not worth waiting for once its input has changed. */
const PATIENCE_MS = 700;

/** The page's end of the worker. */
export class Engine {
  private readonly url: string;
  private worker: Worker;
  private waiting: Waiting[] = [];

  constructor(private readonly assets: WorkbenchAssets) {
    this.url = URL.createObjectURL(new Blob([assets.worker], { type: 'text/javascript' }));
    this.worker = this.start();
  }

  ask<Name extends keyof BenchJobs>(name: Name, argument: Parameters<BenchJobs[Name]>[0]): ReturnType<BenchJobs[Name]> {
    this.worker.postMessage([name, argument]);
    const answer = new Promise((resolve, reject) => this.waiting.push({ since: performance.now(), resolve, reject }));
    return answer as ReturnType<BenchJobs[Name]>;
  }

  /** Ends the jobs under way, which are then never answered, if they have already taken long. */
  abandonSlowJobs(): void {
    if (!this.waiting.some(({ since }) => performance.now() - since > PATIENCE_MS)) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = this.start();
  }

  private start(): Worker {
    this.waiting = [];
    this.worker = new Worker(this.url);
    this.worker.onmessage = ({ data }) => {
      const asker = this.waiting.shift();
      if ('failure' in data) asker?.reject(new Error(data.failure));
      else asker?.resolve(data.answer as never);
    };
    this.worker.onerror = ({ message }) => {
      for (const asker of this.waiting.splice(0)) asker.reject(new Error(message ?? 'The browser refused a worker.'));
    };
    // If this fails, so does the next job, which has somewhere to say so.
    this.ask('load', this.assets).catch(() => {});
    return this.worker;
  }
}
