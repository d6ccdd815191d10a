import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chip } from '../../generated/s6b0717/index.js';
import { testbench } from '../../generated/s6b0717/testbench.js';
import { Simulation } from '../../index.js';
import { scenarios, scriptOf } from '../index.js';

test('a scenario with a slave gives the same board as options and as a script', () => {
  const drawn = fc.sample(scenarios({ chip, testbench }, { maxSteps: 0 }), { seed: 1, numRuns: 40 });
  const scenario = drawn.find(({ slave }) => slave?.place === 'right');
  expect(new Simulation(chip, scenario).glass().width).toBe(200);
  expect(scriptOf(scenario, 's6b0717')).toContain('\nslave right\n');
  expect(() => scriptOf({ ...scenario, slave: 'right' }, 's6b0717')).toThrow("the scenario's slave must be");
});
