import type fc from 'fast-check';
import type { Invariant } from '../contract.js';
import { pictureScenarios, scanScenarios, scenarios } from '../stimulus/arbitraries.js';
import { crossedScans, crossedScenarios } from '../stimulus/crosses.js';
import { directedPictures, directedScans, directedScenarios } from '../stimulus/directed.js';
import { type Scenario, setUp } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { judge, ScanJudge } from './judge.js';
import {
  type Campaign,
  type Check,
  excused,
  type Failure,
  guarded,
  type PropertyResult,
  resultOf,
  search,
  skip,
} from './property.js';
import { registerInvariants } from './register-invariants.js';
import { Watch } from './watch.js';

/** Measuring a picture costs as much as several scenarios of steps. */
const PICTURE_SHARE = 1 / 6;
/** Looking at every step of a few frames costs more still. */
const SCAN_SHARE = 1 / 100;

export const isOnPicture = ({ after }: Invariant): boolean => after.includes('picture');
export const isOnScan = ({ after }: Invariant): boolean => after.includes('scan-step');
export const appliesAfter = ({ after }: Invariant, event: string): boolean =>
  after.length === 0 || after.includes(event);

export function allInvariants(subject: Subject): Invariant[] {
  return [...subject.testbench.invariants, ...registerInvariants(subject)];
}

/** Plays a scenario and checks invariants after every step, or on the picture at its end. Adds those that applied to `fired`. */
export function checker(subject: Subject, invariants: readonly Invariant[], fired: Set<string>): Check {
  return (scenario) => {
    const { board, play } = setUp(subject.chip, scenario);
    const watch = new Watch(board);
    const scan = invariants.some(isOnScan) ? new ScanJudge(board, invariants, fired) : undefined;
    const failureAt = (event: string, steps: number) => {
      watch.after();
      for (const invariant of invariants) {
        const verdict =
          scan?.failures.get(invariant.name) ?? (appliesAfter(invariant, event) && judge(invariant, watch));
        if (verdict) fired.add(invariant.name);
        if (typeof verdict === 'object')
          return {
            ...verdict,
            scenario: { ...scenario, steps: scenario.steps.slice(0, steps) },
            claims: `invariant=${invariant.name}`,
          };
      }
    };
    for (const [index, step] of scenario.steps.entries()) {
      watch.before(step);
      play(step);
      const failure = failureAt(watch.event, index + 1);
      if (failure) return failure;
    }
    return invariants.some(isOnPicture) ? failureAt('picture', scenario.steps.length) : undefined;
  };
}

/**
 * `stnsim run` judges an invariant over one statement. So if the failing step has several, find the one that breaks it.
 */
export function narrowed(failure: Failure, check: Check): Failure {
  const { scenario } = failure;
  // Pin lines in a row share an instant, so they stay together.
  const statements = scenario.steps.at(-1)?.split(/(?<!^pin .*)\n|\n(?!pin )/m) ?? [];
  if (statements.length < 2) return failure;
  return guarded(check)({ ...scenario, steps: [...scenario.steps.slice(0, -1), ...statements] }) ?? failure;
}

/**
 * Checks all the invariants on each scenario. When one breaks, its scenario is shrunk for it alone, and the search
 * starts again for the rest.
 */
function* checkTogether(
  subject: Subject,
  invariants: Invariant[],
  arbitrary: fc.Arbitrary<Scenario>,
  fixed: Scenario[],
  campaign: Campaign,
  fired: Set<string>,
): Generator<PropertyResult> {
  let left = invariants;
  while (left.length > 0) {
    const { runs, failure } = search(
      checker(subject, left, fired),
      arbitrary,
      { ...campaign, shrinks: false },
      { fixed },
    );
    if (!failure) {
      for (const { name, isAdvisory } of left) {
        const message = `${name} never applied, so it proved nothing. Loosen its 'when', or add a corner that reaches it.`;
        yield fired.has(name)
          ? resultOf(name, runs, undefined)
          : excused({ name, runs, passed: false, message }, isAdvisory);
      }
      return;
    }
    const broken = left.find(({ name }) => failure.claims === `invariant=${name}`) ?? left[0];
    const alone = checker(subject, [broken], fired);
    const shrunk =
      campaign.shrinks && narrowed(search(alone, arbitrary, campaign, { fixed }).failure ?? failure, alone);
    yield excused(resultOf(broken.name, runs, shrunk || failure), broken.isAdvisory);
    left = left.filter((invariant) => invariant !== broken);
  }
}

export function checkOnSteps(subject: Subject, campaign: Campaign, fired: Set<string>): Iterable<PropertyResult> {
  return checkTogether(
    subject,
    allInvariants(subject).filter((invariant) => !isOnPicture(invariant) && !isOnScan(invariant)),
    scenarios(subject),
    [...directedScenarios(subject), ...crossedScenarios(subject)],
    campaign,
    fired,
  );
}

export function checkOnPictures(subject: Subject, campaign: Campaign, fired: Set<string>): Iterable<PropertyResult> {
  return checkTogether(
    subject,
    allInvariants(subject).filter(isOnPicture),
    pictureScenarios(subject),
    directedPictures(subject),
    { ...campaign, runs: campaign.runs * PICTURE_SHARE },
    fired,
  );
}

export function checkOnScan(subject: Subject, campaign: Campaign, fired: Set<string>): Iterable<PropertyResult> {
  return checkTogether(
    subject,
    allInvariants(subject).filter(isOnScan),
    scanScenarios(subject),
    [...directedScans(subject), ...crossedScans(subject)],
    { ...campaign, runs: campaign.runs * SCAN_SHARE },
    fired,
  );
}

export function* checkInvariants(subject: Subject, campaign: Campaign, fired: Set<string>): Generator<PropertyResult> {
  for (const check of [checkOnSteps, checkOnPictures, checkOnScan]) yield* check(subject, campaign, fired);
}

export function* missingInvariants(subject: Subject): Generator<PropertyResult> {
  if (subject.testbench.invariants.length === 0)
    yield skip(
      'invariants',
      "The spec has none, so nothing checks its voltages, counters and scan against the datasheet. State what must hold under 'invariants'.",
    );
  if (!allInvariants(subject).some(({ name }) => name === 'soft-reset'))
    yield skip(
      'soft-reset',
      'No instruction resets the chip. If the datasheet has one, give it the action soft_reset().',
    );
}
