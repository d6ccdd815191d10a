// The stimulus as users call it, with their arguments checked.
import type { Arbitrary } from 'fast-check';
import { checkKeys, checkObject, checkText, checkWhole, refuse } from '../../sim/arguments.js';
import type { Placement } from '../../sim/board/plan.js';
import { type Chip, upToDate } from '../../sim/earlier-chips.js';
import * as arbitraries from '../stimulus/arbitraries.js';
import * as scripts from '../stimulus/scenario.js';
import * as subjects from '../subject.js';

/** A chip with its generated testbench. */
export interface UserSubject extends Omit<subjects.Subject, 'chip'> {
  readonly chip: Chip;
}

/** A board and what a host does on it, as steps of bus script text. It also serves as the options of a `Simulation`. */
export interface UserScenario extends Omit<scripts.Scenario, 'slave'> {
  readonly slave?: { readonly place: Placement };
}

const MOST_STEPS = 1_000_000;

/**
 * A built-in chip by name, or a spec file, with its testbench.
 * @throws InputError for an unknown name or a file that cannot be read, and SpecError for a spec with errors.
 */
export async function loadSubject(nameOrSpecFile: string): Promise<UserSubject> {
  return subjects.loadSubject(checkText("the chip's name or file", nameOrSpecFile));
}

/**
 * Random boards, each with random traffic.
 * @throws InputError for what is not a subject, or a bad option.
 */
export function scenarios(subject: UserSubject, options: arbitraries.ScenarioOptions = {}): Arbitrary<UserScenario> {
  if (!subject?.chip?.description || !subject.testbench?.instructions)
    refuse('the subject', 'what await loadSubject() gives', subject);
  const { faults = true, maxSteps = 0 } = checkKeys('the options', options, ['faults', 'maxSteps']);
  if (typeof faults !== 'boolean') refuse('faults', 'true or false', faults);
  checkWhole('maxSteps', maxSteps, 0, MOST_STEPS);
  return arbitraries
    .scenarios({ ...subject, chip: upToDate(subject.chip) }, options)
    .map(({ slave, ...scenario }) => (slave ? { ...scenario, slave: { place: slave } } : scenario));
}

/**
 * A scenario as a bus script for `chip`, which is a name or a spec file.
 * @throws InputError for what is not a scenario, or a chip that is not a string.
 */
export function scriptOf(scenario: UserScenario, chip: string): string {
  const { bus, settings, slave, steps } = checkObject('the scenario', scenario);
  checkText("the scenario's bus", bus);
  checkObject("the scenario's settings", settings);
  checkObject("the scenario's slave", slave ?? {});
  if (!Array.isArray(steps)) return refuse("the scenario's steps", 'an array', steps);
  for (const step of steps) checkText('a step', step);
  return scripts.scriptOf({ ...scenario, slave: scenario.slave?.place }, checkText("the chip's name or file", chip));
}
