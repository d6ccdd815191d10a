import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chip } from '../../generated/ks0741/index.js';
import { faults } from './faults.js';

test('a fault that pulses the reset pin waits for the longest reset time, and no other fault does', () => {
  const limits = [{ measure: 'reset-time', symbol: 'tR', ns: [2_000_000, 500] }];
  const description = { ...chip.description, timing: [{ limits }] };
  const steps = fc.sample(faults(description, description.buses[0]), { seed: 1, numRuns: 60 });
  const pulses = steps.filter((step) => step.startsWith('pin RESETB=0'));
  expect(pulses.length).toBeGreaterThan(0);
  expect(steps.filter((step) => step.endsWith('\nwait 2000000ns'))).toEqual(pulses);
});
