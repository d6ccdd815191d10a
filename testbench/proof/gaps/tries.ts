// Scripts that are simply played. They find what the solver cannot steer to, such as a picture or a floating pin.
import fc from 'fast-check';
import { parseSetting } from '../../../sim/board/settings.js';
import { findBus } from '../../../sim/buses/index.js';
import type { Chip } from '../../../sim/contract.js';
import { parseScript } from '../../../sim/script/parse.js';
import { boardOptionsOf } from '../../../sim/script/player.js';
import type { Bin } from '../../bins/bin.js';
import { findingOf } from '../../bins/rule-terms.js';
import { type Check, type Failure, search } from '../../properties/property.js';
import { pictureScenarios, scenarios } from '../../stimulus/arbitraries.js';
import type { Scenario } from '../../stimulus/scenario.js';
import type { Subject } from '../../subject.js';
import { unlessUnplayable } from '../unplayable.js';
import { factsBehind } from './bin-conditions.js';

export const sample = (arbitrary: fc.Arbitrary<Scenario>, numRuns: number): Scenario[] =>
  fc.sample(arbitrary, { seed: 1, numRuns });

/** A script without its claims. There is none if the chip cannot play it. */
export function scenarioOf(lines: readonly string[], { description }: Chip): Scenario[] {
  const text = lines.map((line) => line.trim()).join('\n');
  const options = unlessUnplayable(() => boardOptionsOf(parseScript(text, 'example'), description));
  if (!options) return [];
  // Pin lines in a row share an instant, so they stay one step.
  const steps = text
    .split(/(?<!^pin .*)\n|\n(?!pin )/m)
    .filter((step) => !/^(chip|bus|set|slave|expect|#|$)/i.test(step));
  const { bus, settings = {}, slave } = options;
  return [{ bus: findBus(description, bus).name, settings, slave: slave?.place, steps }];
}

/** The examples up to each of their claims on the bin's finding, if it has one. They are often close to a missing example. */
export function examplesNear({ goal }: Bin, { chip, testbench }: Subject): Scenario[] {
  const trigger = goal.kind === 'term' ? goal.trigger : goal.kind === 'rule' ? goal.triggers.at(0) : undefined;
  if (!trigger) return [];
  const finding = findingOf(trigger.rule);
  const isClaim = (line: string): boolean => line.split(/[\s=/]/).includes(finding);
  return testbench.examples.flatMap(({ script }) =>
    script.flatMap((line, at) => (isClaim(line) ? scenarioOf(script.slice(0, at), chip) : [])),
  );
}

const RANDOM_TRIES = 400;

const SCALES = [1 / 8, 1 / 2, 2, 8];

/** The script with one of its own settings much smaller, or much larger. */
function rescaled(start: Scenario, { description }: Chip): Scenario[] {
  return Object.entries(start.settings).flatMap(([name, given]) => {
    const value = unlessUnplayable(() => parseSetting(description, name, given)[1]);
    if (typeof value !== 'number' || value === 0) return [];
    return SCALES.map((scale) => ({ ...start, settings: { ...start.settings, [name]: value * scale } }));
  });
}

/** These scripts as they are and with small changes, and short random scripts by themselves and after those. */
function* triesNear(starts: readonly Scenario[], subject: Subject): Generator<Scenario> {
  yield* starts;
  for (const start of starts) yield* rescaled(start, subject.chip);
  for (const start of starts)
    for (const at of start.steps.keys()) yield { ...start, steps: start.steps.toSpliced(at, 1) };
  for (const [at, random] of sample(scenarios(subject, { maxSteps: 4 }), RANDOM_TRIES).entries()) {
    yield random;
    const start = starts[at % starts.length];
    const settings = { ...(at % 2 ? random.settings : {}), ...start?.settings };
    if (start) yield { ...start, settings, steps: [...start.steps, ...random.steps] };
  }
}

const PICTURE_TRIES = 60;

/** Random pictures, on glasses that may be made for another voltage or be smaller than the chip. */
function picturesOnGlasses(subject: Subject): Scenario[] {
  const { segCount, comCount } = subject.chip.description;
  const firstPins = (count: number): fc.Arbitrary<string> => fc.nat(count - 1).map((last) => `0..${last}`);
  const glasses = fc.record(
    {
      'glass-v0': fc.integer({ min: 2, max: 20 }),
      'glass-seg': firstPins(segCount),
      'glass-com': firstPins(comCount - 1),
    },
    { requiredKeys: [] },
  );
  const pictures = fc
    .tuple(pictureScenarios(subject), fc.noBias(glasses))
    .map(([picture, glass]) => ({ ...picture, settings: { ...picture.settings, ...glass } }));
  return sample(pictures, PICTURE_TRIES);
}

export function* triesAt(bin: Bin, subject: Subject): Generator<Scenario> {
  const ending = bin.goal.kind === 'cross' ? subject.testbench.stimulus.corners[bin.goal.corner] : [];
  for (const scenario of triesNear(examplesNear(bin, subject), subject))
    yield { ...scenario, steps: [...scenario.steps, ...ending] };
  if (Object.keys(factsBehind(bin.goal)).length > 0) yield* picturesOnGlasses(subject);
}

/** The first of the scripts that the check accepts, without the steps and settings that it does not need. */
export function firstFound(check: Check, tries: Iterable<Scenario>, deadline: number): Failure | undefined {
  const playable: Check = (scenario) => unlessUnplayable(() => check(scenario));
  for (const scenario of tries) {
    if (performance.now() > deadline) return undefined;
    const found = playable(scenario);
    if (!found) continue;
    // A shorter script is no better if it loses the claim that it could end with.
    const asGood: Check = (shorter) => {
      const other = playable(shorter);
      return found.claims && !other?.claims ? undefined : other;
    };
    return search(asGood, fc.constant(found.scenario), { seed: 1, runs: 1, shrinks: true }).failure;
  }
}
