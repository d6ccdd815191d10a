import { describe, expect, test } from 'vitest';
import { checkSpecFile } from '../files/specs.js';
import { catalogue } from '../generated/catalogue.js';
import { checkInvariants } from './properties/invariants.js';
import { runTestbench } from './runner.js';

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

  test('passes every property and example, and hits 98% of its bins', async () => {
    const { properties, coverage } = runTestbench(await load(), checkSpecFile(`spec/${name}.yaml`), {
      seed: 1,
      runs: 100,
      shrinks: true,
    });
    expect(properties.filter(({ passed }) => !passed).map(({ message }) => message)).toEqual([]);
    expect(properties.map((property) => property.name)).toEqual(
      expect.arrayContaining(['bias-order', 'write-lands', 'picture-shows-ram', 'equals-interpreter']),
    );
    // Crosses are held apart so that they cannot hide other misses, and rule terms because some can never decide.
    const counted = coverage.groups.filter((group) => !['crosses', 'rule terms'].includes(group.name));
    const sum = (key) => counted.reduce((total, group) => total + group[key], 0);
    expect(sum('hit') / sum('total'), coverage.missed.join('\n')).toBeGreaterThanOrEqual(0.98);
    expect(coverage.missed.filter((bin) => bin.startsWith('corner '))).toEqual([]);
    expect(coverage.groups.some((group) => group.name === 'crosses')).toBe(!NOTHING_TO_CROSS.includes(name));
  });
});
