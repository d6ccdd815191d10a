import { counted, escapeHtml, page } from './page.js';
import { badge, failureNotice, folded, RESULTS_STYLE, type RouteTo, type SavedFailure } from './results-parts.js';

const TONES = {
  proved: 'good',
  broken: 'error',
  vacuous: 'error',
  unknown: 'warning',
  'tested-only': 'note',
  unreachable: 'good',
  equivalent: 'good',
  reached: 'note',
  distinguished: 'note',
} as const;

export interface ClaimSummary extends SavedFailure {
  readonly verdict: keyof typeof TONES;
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

const STYLE = `
table { width: 100%; border-collapse: collapse; }
th, td { padding: 4px 14px; text-align: left; vertical-align: top; border-top: 1px solid var(--grid); }
th { color: var(--dim); font-weight: 600; } td:nth-child(-n + 2) { white-space: nowrap; }
.scrolls { overflow-x: auto; } .rest { padding: 0 14px 10px; }
`;

/** How many claims have each verdict, for those that some have. */
export function tally(claims: readonly ClaimSummary[]): [ClaimSummary['verdict'], number][] {
  return (Object.keys(TONES) as ClaimSummary['verdict'][]).flatMap((wanted) => {
    const count = claims.filter(({ verdict }) => verdict === wanted).length;
    return count > 0 ? [[wanted, count]] : [];
  });
}

const badges = (claims: readonly ClaimSummary[]): string =>
  tally(claims)
    .map(([verdict, count]) => badge(TONES[verdict], `${count} ${verdict}`))
    .join(' ');

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  return `<div class="scrolls"><table>${row(headings, 'th')}${rows.map((cells) => row(cells, 'td')).join('\n')}</table></div>`;
}

function gapsPanel(chip: string, report: GapsSummary & { heading: string }, routeTo: RouteTo): string {
  const { heading, gaps, skipReason, warning = skipReason } = report;
  const notices = gaps.map((gap) => {
    const basis =
      folded('Its script', gap.script ?? []) + folded('Assumes', gap.assumptions) + folded('Helpers', gap.helpers);
    return failureNotice(gap, TONES[gap.verdict], gap.verdict, routeTo, basis);
  });
  return `<section class="panel"><header><h2>${escapeHtml(`${chip} · ${heading}`)}</h2>${badges(gaps)}</header>
${warning ? `<div class="notice warning">${escapeHtml(warning)}</div>` : ''}${notices.join('')}</section>`;
}

function chipPanel(proved: ProvedChip, routeTo: RouteTo): string {
  const { chip, claims, buses } = proved;
  const notices = claims
    .filter(({ verdict }) => verdict !== 'proved' && verdict !== 'tested-only')
    .map((claim) =>
      failureNotice(claim, TONES[claim.verdict], claim.verdict, routeTo, folded('Its script', claim.script ?? [])),
    );
  const rows = claims.map(({ name, verdict, message = '', assumptions, helpers }) => [
    escapeHtml(name),
    badge(TONES[verdict], verdict),
    escapeHtml([assumptions.join(', '), TONES[verdict] === 'error' ? '' : message].filter(Boolean).join('. ')),
    `<span class="mono">${helpers.map(escapeHtml).join('<br>')}</span>`,
  ]);
  const inductions = buses.map(({ bus, helpers }) =>
    folded(`${counted(helpers.length, 'helper')} proved on ${escapeHtml(bus)}`, helpers),
  );
  return `<section class="panel"><header><h2>${escapeHtml(chip)}</h2>${badges(claims)}</header>
${notices.join('')}${table(['Claim', 'Verdict', 'Assumes', 'Helpers'], rows)}
<div class="rest">${inductions.join('')}</div></section>
${gapReports(proved)
  .map((report) => gapsPanel(chip, report, routeTo))
  .join('\n')}`;
}

/** Proofs as one HTML file that works offline. */
export function proofPage({ chips, assumptions }: ProofResults, routeTo: RouteTo): string {
  const claims = chips.flatMap((chip) => chip.claims);
  const meanings = assumptions.map(({ name, meaning }) => `<li><b>${escapeHtml(name)}</b> ${escapeHtml(meaning)}</li>`);
  return page(
    'Proofs',
    RESULTS_STYLE + STYLE,
    `<header class="top"><span class="brand">stnsim</span><h1>Proofs</h1>
<span class="dim">${counted(chips.length, 'chip')} · ${counted(claims.length, 'claim')}</span>
<span class="grow"></span>${badges(claims)}</header>
<main>${chips.map((chip) => chipPanel(chip, routeTo)).join('\n')}
<section class="panel"><header><h2>Assumptions</h2></header><ul class="rest">${meanings.join('')}</ul></section></main>`,
  );
}
