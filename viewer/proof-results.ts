// The results of `stnsim prove`, as its JSON, its report and its page all have them.
import type { SavedFailure } from './results-parts.js';

/** In the order in which they are counted. */
const VERDICTS = [
  'proved',
  'broken',
  'vacuous',
  'unknown',
  'tested-only',
  'unreachable',
  'equivalent',
  'reached',
  'distinguished',
] as const;

export interface ClaimSummary extends SavedFailure {
  readonly verdict: (typeof VERDICTS)[number];
  readonly assumptions: readonly string[];
  readonly helpers: readonly string[];
  /** The statements of a counterexample. */
  readonly script?: readonly string[];
  readonly isShortest?: boolean;
}

/** A bin that the testbench missed, or a mutant that it did not kill. */
export type GapSummary = Omit<ClaimSummary, 'isShortest' | 'causes' | 'page'>;

export interface GapsSummary {
  /** How many bins or mutants there are, with those that the testbench dealt with. */
  readonly total: number;
  readonly gaps: readonly GapSummary[];
  /** Why they were not looked at. */
  readonly skipReason?: string;
  readonly warning?: string;
}

export interface ProvedChip {
  readonly chip: string;
  readonly claims: readonly ClaimSummary[];
  /** All that induction showed on each bus, whether or not a claim needed it. */
  readonly buses: readonly { readonly bus: string; readonly helpers: readonly string[] }[];
  /** Present if they were asked for. */
  readonly coverage?: GapsSummary;
  readonly mutation?: GapsSummary;
}

/** A chip's claims, bins and mutants. */
export function resultsIn({ claims, coverage, mutation }: Omit<ProvedChip, 'buses'>): ClaimSummary[] {
  return [...claims, ...(coverage?.gaps ?? []), ...(mutation?.gaps ?? [])];
}

/** Those of a chip's reports on gaps that were asked for, each with a line that sums it up. */
export function gapReports({ coverage, mutation }: ProvedChip): (GapsSummary & { heading: string })[] {
  const headed = (report: GapsSummary | undefined, title: string, what: string) => {
    const count = report?.skipReason ? 'not looked at' : `${report?.gaps.length} of ${report?.total} ${what}`;
    return report ? [{ ...report, heading: `${title}: ${count}` }] : [];
  };
  return [...headed(coverage, 'Coverage', 'bins missed'), ...headed(mutation, 'Mutation', 'mutants survived')];
}

/** What `stnsim prove --json` prints. */
export interface ProofResults {
  readonly format: 1;
  readonly chips: readonly ProvedChip[];
  readonly assumptions: readonly { readonly name: string; readonly meaning: string }[];
}

/** How many claims have each verdict. A verdict that none has is left out. */
export function tally(claims: readonly ClaimSummary[]): [ClaimSummary['verdict'], number][] {
  return VERDICTS.flatMap((wanted) => {
    const count = claims.filter(({ verdict }) => verdict === wanted).length;
    return count > 0 ? [[wanted, count]] : [];
  });
}
