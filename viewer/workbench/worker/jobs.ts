import type { BenchJobs } from '../messages.js';
import { tryContrast } from './drive.js';
import { reviewPage } from './review-page.js';
import { type BenchRun, runBench } from './run.js';
import { ChipShelf } from './shelf.js';

let shelf: ChipShelf;
let latest: readonly BenchRun[] = [];

function runOf(input: number): BenchRun {
  if (!latest[input]) throw new Error('This input has not been played.');
  return latest[input];
}

export const jobs: BenchJobs = {
  async load(assets) {
    shelf = new ChipShelf(assets);
  },
  async run(bench) {
    const { report, runs } = await runBench(bench, shelf);
    latest = runs;
    return report;
  },
  tryContrast: async (bytes) => tryContrast(runOf(0), bytes),
  reviewPage: async (input) => reviewPage(runOf(input), shelf),
};
