// From the prover's answers about goals to a verdict on each claim.

import { isOnScan } from '../properties/invariants.js';
import { directedScans, directedScenarios } from '../stimulus/directed.js';
import type { Subject } from '../subject.js';
import { appliedIn, type Claim } from './claims.js';
import type { Goal } from './goal.js';
import type { Prover, Refutation } from './prover.js';
import type { ClaimResult, ProofVerdict } from './results.js';
import { onPlainBoards } from './search/plain-boards.js';
import { SEARCH_MS } from './search/search.js';
import { unlessUnplayable } from './unplayable.js';

export function resultOf(name: string, verdict: ProofVerdict, message?: string): ClaimResult {
  return { name, verdict, message, assumptions: [], helpers: [] };
}

function refuted(
  name: string,
  verdict: ProofVerdict,
  { assumptions, helpers, smt }: Refutation,
  message?: string,
): ClaimResult {
  return { name, verdict, message, assumptions, helpers, smt };
}

/** The claims that apply somewhere in the testbench's fixed scenarios. That is quicker to see than to ask the solver. */
function seenToApply(subject: Subject, claims: readonly Claim[]): Set<string> {
  const applied = new Set<string>();
  for (const onScan of [false, true])
    for (const scenario of onScan ? directedScans(subject) : directedScenarios(subject)) {
      const left = claims.flatMap(({ tested }) =>
        isOnScan(tested) === onScan && !applied.has(tested.name) ? tested : [],
      );
      for (const name of unlessUnplayable(() => appliedIn(scenario, subject, left)) ?? []) applied.add(name);
    }
  return applied;
}

/** Whether a goal can be met: `proved` means that it cannot, and `broken` that a script meets it. */
export function settle(
  name: string,
  goal: Goal,
  prover: Prover,
  deadline: number,
  refutation = prover.refute(goal),
): ClaimResult {
  if (refutation.open.length === 0) return refuted(name, 'proved', refutation);
  const { smt, open } = refutation;
  const end = Math.min(deadline, performance.now() + SEARCH_MS);
  const plain = onPlainBoards(open[0], goal);
  const witness =
    (plain && prover.search(goal, [plain], (performance.now() + end) / 2)) ?? prover.search(goal, open, end);
  if (witness) return { ...resultOf(name, 'broken', witness.failure.message), ...witness, smt };
  const message = `The induction failed on the ${open[0].bus.name} bus, and the search found no script. That is no fault by itself: an invariant that says more about the registers involved may let it go through.`;
  return { ...resultOf(name, 'unknown', message), smt };
}

/** The quick verdicts come first, so that a time limit loses as few as it can. */
export function* verdictsOn(
  claims: readonly Claim[],
  subject: Subject,
  prover: Prover,
  deadline: number,
): Generator<ClaimResult> {
  const applied = seenToApply(
    subject,
    claims.filter(({ goals }) => goals),
  );
  const searches: ((until: number) => ClaimResult)[] = [];
  for (const { tested, goals } of claims) {
    if (!goals) continue;
    const { name } = tested;
    const proof = prover.refute(goals.breach);
    if (proof.open.length > 0) searches.unshift((until) => settle(name, goals.breach, prover, until, proof));
    else if (applied.has(name)) yield refuted(name, 'proved', proof);
    else
      searches.push((until) => {
        const use = settle(name, goals.use, prover, until);
        if (use.verdict === 'proved')
          return {
            ...use,
            verdict: 'vacuous',
            message: "It can never apply, so it checks nothing. Look at its 'when' and its 'after'.",
          };
        const doubt = 'No script was found in which it applies, so this proof may be empty.';
        return refuted(name, 'proved', proof, use.verdict === 'broken' ? undefined : doubt);
      });
  }
  for (const [at, search] of searches.entries())
    yield search(performance.now() + (deadline - performance.now()) / (searches.length - at));
}
