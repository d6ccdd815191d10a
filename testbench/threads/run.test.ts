import { expect, test } from 'vitest';
import { importBundle } from '../../codegen/bundle.js';
import { smallChip } from '../../files/small-chip.test-helper.js';
import { runTestbench } from '../runner.js';
import { subjectCode } from '../subject.js';
import { runInThreads } from './run.js';

const CAMPAIGN = { seed: 3, runs: 10, shrinks: true };
const form = smallChip('invariants: { low: { holds: level < 9 }, sound: { holds: V0 >= V1 } }', [
  'parts/glass-rules.yaml',
]);
const code = await subjectCode(form);
const subject = await importBundle(code);

test('a worker gives the same failures, skips and coverage as one thread', async () => {
  const progress = [];
  // The main thread stands still at first, so that the worker has time to start and take some parts.
  const onProgress = (scenarios, shareDone) => {
    if (progress.length === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
    progress.push({ scenarios, shareDone });
  };
  const results = await runInThreads(subject, form, CAMPAIGN, { code, workers: 1, onProgress });
  expect(results).toEqual(runTestbench(subject, form, CAMPAIGN));
  expect(results.properties.filter(({ passed }) => !passed).map(({ name }) => name)).toEqual(['low']);
  expect(progress.at(-1).shareDone).toBeGreaterThan(0.8);
});

test('a run stops when it is told to', async () => {
  const stopping = new AbortController();
  const options = { code, workers: 0, signal: stopping.signal, onProgress: () => stopping.abort() };
  await expect(runInThreads(subject, form, CAMPAIGN, options)).rejects.toThrow(/aborted/);
});
