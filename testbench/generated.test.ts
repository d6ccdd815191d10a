import { describe, expect, test } from 'vitest';
import { checkSpecFile } from '../files/specs.js';
import { catalogue } from '../generated/catalogue.js';
import { checkInvariants } from './properties/invariants.js';
import { runTestbench } from './runner.js';
import { isLeftToThorough, isThorough, ONLY_THOROUGH } from './thorough.test-helper.js';

/** These have only one mode bit. */
const NOTHING_TO_CROSS = ['ks0108-128x64', 'ks0108-192x64'];

describe.each(catalogue.map(({ name }) => name))('the generated testbench of the %s', (name) => {
  const load = async () => {
    const { chip } = await import(`../generated/${name}/index.ts`);
    const { testbench } = await import(`../generated/${name}/testbench.ts`);
    return { chip, testbench };
  };

  test('applies every invariant even in a single run', async () => {
    const results = [...checkInvariants(await load(), { seed: 1, runs: 1, shrinks: false }, new Set())];
    expect(results.length).toBeGreaterThanOrEqual(20);
    expect(results.filter(({ passed }) => !passed)).toEqual([]);
  });

  test('passes every property and example, and hits 98% of its bins', async ({ skip }) => {
    skip(isLeftToThorough(name), ONLY_THOROUGH);
    const { properties, coverage } = runTestbench(await load(), checkSpecFile(`spec/${name}.yaml`), {
      seed: 1,
      runs: isThorough ? 200 : 100,
      shrinks: true,
    });
    expect(properties.filter(({ passed }) => !passed).map(({ message }) => message)).toEqual([]);
    expect(properties.map((property) => property.name)).toEqual(
      expect.arrayContaining(['bias-order', 'write-lands', 'picture-shows-ram', 'equals-interpreter']),
    );
    expect(coverage.hit / coverage.total, coverage.missed.join('\n')).toBeGreaterThanOrEqual(0.98);
    expect(coverage.missed.filter((bin) => bin.startsWith('corner '))).toEqual([]);
    expect(coverage.groups.some((group) => group.name === 'crosses')).toBe(!NOTHING_TO_CROSS.includes(name));
  });
});
