import type fc from 'fast-check';
import type { Invariant } from '../contract.js';
import { pictureScenarios, scanScenarios, scenarios } from '../stimulus/arbitraries.js';
import { crossedScenarios } from '../stimulus/crosses.js';
import { directedPictures, directedScans, directedScenarios } from '../stimulus/directed.js';
import { type Scenario, setUp } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { judge, ScanJudge } from './judge.js';
import { type Campaign, type Check, excused, type PropertyResult, resultOf, search, skip } from './property.js';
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
function checker(subject: Subject, invariants: readonly Invariant[], fired: Set<string>): Check {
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

/** All the invariants share each scenario. When one breaks, it is shrunk alone and the rest run again. */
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
      for (const { name } of left) {
        yield fired.has(name)
          ? resultOf(name, runs, undefined)
          : {
              name,
              runs,
              passed: false,
              message: `${name} never applied, so it proved nothing. Loosen its 'when', or add a corner that reaches it.`,
            };
      }
      return;
    }
    const broken = left.find(({ name }) => failure.claims === `invariant=${name}`) ?? left[0];
    const shrunk = campaign.shrinks
      ? search(checker(subject, [broken], fired), arbitrary, campaign, { fixed }).failure
      : undefined;
    yield resultOf(broken.name, runs, shrunk ?? failure);
    left = left.filter((invariant) => invariant !== broken);
  }
}

export function* checkInvariants(subject: Subject, campaign: Campaign, fired: Set<string>): Generator<PropertyResult> {
  const all = allInvariants(subject);
  for (const result of checkEveryKind(subject, campaign, fired))
    yield excused(result, all.find(({ name }) => name === result.name)?.isAdvisory);
  if (subject.testbench.invariants.length === 0)
    yield skip(
      'invariants',
      "The spec has none, so nothing checks its voltages, counters and scan against the datasheet. State what must hold under 'invariants'.",
    );
  if (!all.some(({ name }) => name === 'soft-reset'))
    yield skip(
      'soft-reset',
      'No instruction resets the chip. If the datasheet has one, give it the action soft_reset().',
    );
}

function* checkEveryKind(subject: Subject, campaign: Campaign, fired: Set<string>): Generator<PropertyResult> {
  const all = allInvariants(subject);
  yield* checkTogether(
    subject,
    all.filter((invariant) => !isOnPicture(invariant) && !isOnScan(invariant)),
    scenarios(subject),
    [...directedScenarios(subject), ...crossedScenarios(subject)],
    campaign,
    fired,
  );
  yield* checkTogether(
    subject,
    all.filter(isOnPicture),
    pictureScenarios(subject),
    directedPictures(subject),
    { ...campaign, runs: campaign.runs * PICTURE_SHARE },
    fired,
  );
  yield* checkTogether(
    subject,
    all.filter(isOnScan),
    scanScenarios(subject),
    directedScans(subject),
    { ...campaign, runs: campaign.runs * SCAN_SHARE },
    fired,
  );
}
