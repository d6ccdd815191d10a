import type fc from 'fast-check';
import type { Board } from '../../sim/board/board.js';
import type { Referee } from '../../sim/script/expect.js';
import { InputError, quote, suggest } from '../../sim/text/input-error.js';
import { round } from '../../sim/text/quantities.js';
import type { Invariant } from '../contract.js';
import { pictureScenarios, scenarios } from '../stimulus/arbitraries.js';
import { directedPictures, directedScenarios } from '../stimulus/directed.js';
import { type Scenario, setUp } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { type Campaign, type Check, type PropertyResult, resultOf, search } from './property.js';
import { registerInvariants } from './register-invariants.js';
import { Watch } from './watch.js';

/** Measuring a picture costs as much as several scenarios of steps. */
const PICTURE_SHARE = 1 / 6;

const isOnPicture = ({ after }: Invariant): boolean => after.includes('picture');
const appliesAfter = ({ after }: Invariant, event: string): boolean => after.length === 0 || after.includes(event);

function allInvariants(subject: Subject): Invariant[] {
  return [...subject.testbench.invariants, ...registerInvariants(subject)];
}

/** Why the invariant is broken, or else whether it applied. */
function judge(invariant: Invariant, watch: Watch): string | boolean {
  const verdict = invariant.check(watch);
  if (typeof verdict === 'boolean') return verdict;
  const values = Object.entries(verdict.values).map(
    ([name, value]) =>
      `${name.replace(/^(\w+)\$(.+)/, '$1($2)')}=${typeof value === 'number' ? round(value, 6) : value}`,
  );
  return `${invariant.name} is broken. It claims ${verdict.claim}${values.length > 0 ? `, but ${values.join(', ')}` : ''}.`;
}

/** Plays a scenario and checks invariants after every step, or on the picture at its end. Adds those that applied to `fired`. */
function checker(subject: Subject, invariants: readonly Invariant[], fired: Set<string>): Check {
  return (scenario) => {
    const { board, play } = setUp(subject.chip, scenario);
    const watch = new Watch(board);
    const failureAt = (event: string, steps: number) => {
      watch.after();
      for (const invariant of invariants) {
        const verdict = appliesAfter(invariant, event) && judge(invariant, watch);
        if (verdict) fired.add(invariant.name);
        if (typeof verdict === 'string')
          return {
            message: verdict,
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
  yield* checkTogether(
    subject,
    all.filter((invariant) => !isOnPicture(invariant)),
    scenarios(subject),
    directedScenarios(subject),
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
}

/** Lets a script say `expect invariant=NAME`, which is how a counterexample fails again under `stnsim run`. */
export function refereeFor(subject: Subject, board: Board): Referee {
  const invariants = allInvariants(subject);
  const watch = new Watch(board);
  watch.before('');
  return {
    before: ({ kind }) => watch.before(kind),
    judge(name) {
      const invariant = invariants.find((known) => known.name === name.toLowerCase());
      if (!invariant)
        throw new InputError(
          `there is no invariant ${quote(name)}. ${suggest(
            name,
            invariants.map((known) => known.name),
          )}`,
        );
      watch.after();
      const verdict = (isOnPicture(invariant) || appliesAfter(invariant, watch.event)) && judge(invariant, watch);
      return typeof verdict === 'string' ? verdict : undefined;
    },
  };
}
