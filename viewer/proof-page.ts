import { counted, escapeHtml } from './page.js';
import {
  type ClaimSummary,
  type GapsSummary,
  gapReports,
  type ProofResults,
  type ProvedChip,
  tally,
} from './proof-results.js';
import { badge, failureNotice, folded, pageOfPanels, panelMarkup, type RouteTo } from './results-parts.js';

const TONES: Readonly<Record<ClaimSummary['verdict'], string>> = {
  proved: 'good',
  broken: 'error',
  vacuous: 'error',
  unknown: 'warning',
  'tested-only': 'note',
  unreachable: 'good',
  equivalent: 'good',
  reached: 'note',
  distinguished: 'note',
};

const STYLE = `
table { width: 100%; border-collapse: collapse; }
th, td { padding: 4px 14px; text-align: left; vertical-align: top; border-top: 1px solid var(--grid); }
th { color: var(--dim); font-weight: 600; } td:nth-child(-n + 2) { white-space: nowrap; }
td details { margin: 0; }
.scrolls { overflow-x: auto; } .rest { padding: 0 14px 10px; }
`;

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
  const caution = warning ? `<div class="notice warning">${escapeHtml(warning)}</div>` : '';
  return panelMarkup(`${chip} · ${heading}`, badges(gaps), caution + notices.join(''));
}

/** Faults come first. Claims that are unknown for one reason, such as a timeout, share a notice. */
function claimNotices(claims: readonly ClaimSummary[], routeTo: RouteTo): string[] {
  const faults = claims.filter(({ verdict }) => !['proved', 'tested-only', 'unknown'].includes(verdict));
  const unknown = claims.filter(({ verdict }) => verdict === 'unknown');
  const isAlike = (a: ClaimSummary, b: ClaimSummary): boolean =>
    a.message === b.message && a.counterexample === b.counterexample;
  const merged = unknown.flatMap((claim) => {
    const alike = unknown.filter((other) => isAlike(claim, other));
    return alike[0] === claim ? { ...claim, name: alike.map(({ name }) => name).join(', ') } : [];
  });
  return [...faults, ...merged].map((claim) =>
    failureNotice(claim, TONES[claim.verdict], claim.verdict, routeTo, folded('Its script', claim.script ?? [])),
  );
}

function claimRow({ name, verdict, message = '', assumptions, helpers }: ClaimSummary): string[] {
  const details = [
    assumptions.length > 0 && `Assumes ${assumptions.join(', ')}.`,
    TONES[verdict] !== 'error' && message,
  ];
  return [
    escapeHtml(name),
    badge(TONES[verdict], verdict),
    escapeHtml(details.filter(Boolean).join(' ')) + folded(counted(helpers.length, 'helper'), helpers, false),
  ];
}

function chipPanels(proved: ProvedChip, routeTo: RouteTo): string[] {
  const { chip, claims, buses } = proved;
  const inductions = buses.map(({ bus, helpers }) =>
    folded(`${counted(helpers.length, 'helper')} proved on ${escapeHtml(bus)}`, helpers, false),
  );
  const body = `${claimNotices(claims, routeTo).join('')}${table(['Claim', 'Verdict', 'Details'], claims.map(claimRow))}
<div class="rest">${inductions.join('')}</div>`;
  return [
    panelMarkup(chip, badges(claims), body),
    ...gapReports(proved).map((report) => gapsPanel(chip, report, routeTo)),
  ];
}

/** Proofs as one HTML file that works offline. */
export function proofPage({ chips, assumptions }: ProofResults, routeTo: RouteTo): string {
  const claims = chips.flatMap((chip) => chip.claims);
  const meanings = assumptions.map(({ name, meaning }) => `<li><b>${escapeHtml(name)}</b> ${escapeHtml(meaning)}</li>`);
  const glossary = panelMarkup('Assumptions', '', `<ul class="rest">${meanings.join('')}</ul>`);
  return pageOfPanels('Proofs', {
    scope: `${counted(chips.length, 'chip')} · ${counted(claims.length, 'claim')}`,
    verdict: badges(claims),
    panels: [...chips.flatMap((chip) => chipPanels(chip, routeTo)), glossary],
    style: STYLE,
  });
}
