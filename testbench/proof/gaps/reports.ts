// Runs the testbench or the mutants, and then settles each gap that they leave.
import { InputError } from '../../../sim/text/input-error.js';
import { runMutants } from '../../mutation/campaign.js';
import { Mutants } from '../../mutation/mutants.js';
import { describeMutation } from '../../mutation/mutation.js';
import { runTestbench, TestbenchRun } from '../../runner.js';
import { type Gap, type GapReport, gapOf, OUT_OF_TIME } from '../results.js';
import { SEARCH_MS } from '../search/search.js';
import { settleBin } from './bins.js';
import type { Inquiry } from './inquiry.js';
import { settleMutant } from './mutants.js';

export interface GapRequest {
  readonly coverage: boolean;
  /** How many mutants to draw, if any. */
  readonly mutants?: number;
  readonly seed: number;
  readonly runs: number;
}

type GapNews = { readonly coverage: GapReport } | { readonly mutation: GapReport };

export const notLookedAt = (skipReason: string): GapReport => ({ total: 0, gaps: [], skipReason });

/** Most gaps need no search, so each may take the time that an even share would give to this many. */
const SHARES = 4;

/** The report comes first with every gap unknown, and again after each verdict. They share the time that is left. */
async function settleEach(
  total: number,
  names: readonly string[],
  settle: (at: number, until: number) => Gap | Promise<Gap>,
  deadline: number,
  tell: (report: GapReport) => void,
): Promise<void> {
  let gaps = names.map((name) => gapOf(name, 'unknown', OUT_OF_TIME));
  tell({ total, gaps });
  for (const at of names.keys()) {
    const share = (deadline - performance.now()) / Math.ceil((names.length - at) / SHARES);
    gaps = gaps.with(at, await settle(at, performance.now() + Math.min(share, SEARCH_MS)));
    tell({ total, gaps });
  }
}

export async function reportGaps(
  specPath: string,
  { coverage, mutants, seed, runs }: GapRequest,
  inquiry: Inquiry,
  deadline: number,
  tell: (news: GapNews) => void,
): Promise<void> {
  const { form, subject } = inquiry;
  const campaign = { seed, runs, shrinks: false };
  const run = new TestbenchRun(subject, form);
  const failed = runTestbench(subject, form, campaign, run).properties.find(({ passed }) => !passed);
  if (coverage) {
    const { bins } = run.coverage;
    const missed = bins.filter(({ hit }) => !hit);
    const warning = failed && `The testbench fails at ${failed.name}, and a run that stops early misses more bins.`;
    await settleEach(
      bins.length,
      missed.map(({ name }) => name),
      (at, until) => settleBin(missed[at], inquiry, until),
      deadline,
      (report) => tell({ coverage: { ...report, warning } }),
    );
  }
  if (mutants === undefined) return;
  // A testbench that fails already would seem to kill every mutant.
  if (failed) return tell({ mutation: notLookedAt(`The spec itself fails ${failed.name}. See \`stnsim test\`.`) });
  const { total, survived } = await runMutants(specPath, campaign, { mutants, seed, shard: { index: 0, count: 1 } });
  const all = new Mutants(specPath);
  const byName = new Map(all.mutations.map((mutation) => [describeMutation(mutation), mutation]));
  const settle = (at: number, until: number): Promise<Gap> => {
    const mutation = byName.get(survived[at]);
    const mutated = mutation && all.formOf(mutation);
    if (!mutated) throw new InputError(`${specPath} changed while its mutants were being tried.`);
    return settleMutant(survived[at], mutated, inquiry, until);
  };
  await settleEach(total, survived, settle, deadline, (mutation) => tell({ mutation }));
}
