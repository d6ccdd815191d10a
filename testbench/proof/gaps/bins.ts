// A verdict on a bin that the testbench missed.
import type { Bin } from '../../bins/bin.js';
import { ANY_STEP } from '../goal.js';
import { everyEvent } from '../model/moves.js';
import { joined } from '../prover.js';
import { type Gap, gapOf } from '../results.js';
import { binCheck } from './bin-checks.js';
import { factsBehind } from './bin-conditions.js';
import { attempt, goalsOf, harderAttempt, type ProofAttempt, proofOf } from './bin-proofs.js';
import { halfwayTo, type Inquiry } from './inquiry.js';
import { firstFound, triesAt } from './tries.js';

function whyUnknown({ goal }: Bin, attempts: readonly ProofAttempt[]): string {
  const facts = Object.keys(factsBehind(goal));
  if (attempts.length === 0)
    return `The prover cannot state ${goal.kind === 'cross' ? 'a cross' : 'a claim about whole frames'}, and no random script hit it.`;
  if (facts.length > 0)
    return `It depends on what is measured on the glass (${facts.join(', ')}). What the prover knows of that does not rule it out, and no script that was tried hit it.`;
  const buses = new Set(attempts.flatMap(({ open }) => open.map(({ bus }) => bus.name)));
  const earlier =
    goal.kind === 'term'
      ? ' It may need pins to change together, or every way there may give the finding earlier.'
      : '';
  return `The helpers do not rule it out on ${[...buses].join(', ')}, and the search found no script.${earlier}`;
}

/** The cheap ways come first: a quick proof, scripts that are simply played, a harder proof, and the solver's scripts. */
export function settleBin(bin: Bin, inquiry: Inquiry, deadline = Infinity): Gap {
  const { form, subject, prover } = inquiry;
  const confirm = binCheck(bin, subject, form);
  const quick = goalsOf(bin, confirm, inquiry).map((goal) => attempt(goal, prover));
  const quickProof = proofOf(bin, quick);
  if (quickProof) return quickProof;
  const failure = firstFound(confirm, triesAt(bin, subject), halfwayTo(deadline));
  if (failure) return { ...gapOf(bin.name, 'reached', failure.message), failure };
  const attempts = quick.map((earlier) => harderAttempt(earlier, bin, inquiry, halfwayTo(deadline)));
  const proof = proofOf(bin, attempts);
  if (proof) return proof;
  for (const { goal, open } of attempts) {
    const events = goal.events.includes(ANY_STEP) ? everyEvent(form) : goal.events;
    const witness = prover.search({ ...goal, events }, open, deadline);
    if (witness) return { ...gapOf(bin.name, 'reached', witness.failure.message), failure: witness.failure };
  }
  return { ...gapOf(bin.name, 'unknown', whyUnknown(bin, attempts)), smt: joined(attempts).smt };
}
