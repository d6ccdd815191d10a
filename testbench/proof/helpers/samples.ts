import fc from 'fast-check';
import { InputError } from '../../../sim/text/input-error.js';
import { scenarios } from '../../stimulus/arbitraries.js';
import { setUp } from '../../stimulus/scenario.js';
import type { Subject } from '../../subject.js';

const SCENARIOS = 40;
const SCAN_STEPS = 5000;

/** Values that each register takes in some random runs. They only save work: no proof rests on them. */
export function valuesSeen(subject: Subject): Map<string, number[]> {
  const { chip } = subject;
  const seen = chip.description.registers.map(({ name }) => ({ name, values: new Set<number>() }));
  const scanning = seen.filter((_, at) => chip.description.registers[at].group === 'scan');
  for (const scenario of fc.sample(scenarios(subject), { seed: 1, numRuns: SCENARIOS })) {
    try {
      const { board, play } = setUp(chip, scenario);
      const note = (some: typeof seen): void => {
        for (const { name, values } of some) values.add(board.primary.core.registers[name]);
      };
      for (const step of scenario.steps) {
        play(step);
        note(seen);
      }
      for (let steps = 0; steps < SCAN_STEPS && board.scan.period > 0; steps++) {
        board.scan.step();
        note(scanning);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return new Map(seen.map(({ name, values }) => [name, [...values]]));
}
