// What the simulator does in some random runs. It only steers the guessing of helpers, and no proof rests on it.
import fc from 'fast-check';
import type { Chip } from '../../../sim/contract.js';
import { findingOf } from '../../bins/rule-terms.js';
import { scenarios } from '../../stimulus/arbitraries.js';
import { type Scenario, setUp } from '../../stimulus/scenario.js';
import type { Subject } from '../../subject.js';
import { unlessUnplayable } from '../unplayable.js';
import type { Combination, Observable } from './learning.js';

const SCENARIOS = 40;
const SCAN_STEPS = 5000;

/** The values that each register takes. */
export function valuesSeen(subject: Subject): Map<string, number[]> {
  const { chip } = subject;
  const seen = chip.description.registers.map(({ name }) => ({ name, values: new Set<number>() }));
  const scanning = seen.filter((_, at) => chip.description.registers[at].group === 'scan');
  for (const scenario of fc.sample(scenarios(subject), { seed: 1, numRuns: SCENARIOS }))
    unlessUnplayable(() => {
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
    });
  return new Map(seen.map(({ name, values }) => [name, [...values]]));
}

/** The values that the observables have together after each pin change on one bus. A run ends where it has the rule `until`. */
export function combinationsSeen(
  subject: Subject,
  bus: string,
  observables: readonly Observable[],
  examples: readonly Scenario[],
  until = '',
): Combination[] {
  const { chip } = subject;
  const seen = new Map<string, number[]>();
  let latest: number[][] = [];
  const create: Chip['create'] = (wiring, observer) => {
    const core = chip.create(wiring, observer);
    const apply = core.apply.bind(core);
    core.riseOfClock = undefined;
    core.apply = (levels, unknown) => {
      apply(levels, unknown);
      const { registers } = core;
      latest.push(observables.map((observable) => observable.inCore(registers, levels, unknown)));
    };
    return core;
  };
  const numRuns = SCENARIOS * chip.description.buses.length;
  for (const scenario of [...examples, ...fc.sample(scenarios(subject, { maxSteps: 15 }), { seed: 1, numRuns })]) {
    if (scenario.bus !== bus) continue;
    unlessUnplayable(() => {
      const { board, play } = setUp({ ...chip, create }, scenario);
      for (const step of scenario.steps) {
        latest = [];
        play(step);
        if (board.findings.all.some(({ rule }) => rule === findingOf(until))) return;
        for (const values of latest) seen.set(values.join(), values);
      }
    });
  }
  return [...seen.values()].map((values) => new Map(observables.map((observable, at) => [observable, values[at]])));
}
