import { counted, escapeHtml } from './page.js';
import {
  badge,
  failureNotice,
  folded,
  pageOfPanels,
  panelMarkup,
  type RouteTo,
  type SavedFailure,
} from './results-parts.js';

interface Tally {
  readonly hit: number;
  readonly total: number;
}

export interface PropertySummary extends SavedFailure {
  readonly passed: boolean;
  /** It is inherited and it failed, which is only a warning. */
  readonly noLongerHolds?: boolean;
  readonly runs: number;
}

export interface ChipResults {
  readonly chip: string;
  readonly properties: readonly PropertySummary[];
  /** The properties that were not run, each with why and what to add. */
  readonly skipped: readonly { readonly name: string; readonly reason: string }[];
  readonly coverage: Tally & {
    readonly missed: readonly string[];
    readonly groups: readonly (Tally & { readonly name: string })[];
  };
  readonly mutation?: {
    readonly killed: number;
    readonly total: number;
    readonly invalid: number;
    readonly kinds: readonly { readonly name: string; readonly killed: number; readonly total: number }[];
    readonly survived: readonly string[];
  };
}

/** What `stnsim test --json` prints. */
export interface TestResults {
  readonly format: 1;
  readonly seed: number;
  readonly chips: readonly ChipResults[];
}

/** Rounded down, so that 100% means all of them. */
function percent({ hit, total }: Tally): number {
  return total > 0 ? Math.floor((1000 * hit) / total) / 10 : 100;
}

function meter(name: string, tally: Tally): string {
  return `<div class="meter ${tally.hit === tally.total ? 'good' : 'warning'}"><span>${escapeHtml(name)}</span>
<span class="bar"><i style="width:${percent(tally)}%"></i></span>
<span class="mono dim">${tally.hit}/${tally.total}</span><span class="mono">${percent(tally)}%</span></div>`;
}

/** It says that all passed only if everything was run, and held. */
function verdict(chips: readonly ChipResults[]): string {
  const properties = chips.flatMap((chip) => chip.properties);
  const failed = properties.filter(({ passed }) => !passed).length;
  const lapsed = properties.filter(({ noLongerHolds }) => noLongerHolds).length;
  const skipped = chips.flatMap((chip) => chip.skipped).length;
  const doubts = [lapsed > 0 && `${lapsed} no longer true`, skipped > 0 && `${skipped} skipped`].flatMap((text) =>
    text ? badge('warning', text) : [],
  );
  const passed = badge('good', doubts.length > 0 ? 'none failed' : 'all passed');
  return [failed > 0 ? badge('error', `${failed} failed`) : passed, ...doubts].join(' ');
}

function coverageColumn(coverage: ChipResults['coverage']): string {
  return `<div><h3>Coverage</h3>${meter('all bins', coverage)}
${coverage.groups.map((group) => meter(group.name, group)).join('')}
${folded(`${counted(coverage.missed.length, 'bin')} missed`, coverage.missed)}</div>`;
}

function mutationColumn({ killed, total, survived, kinds }: NonNullable<ChipResults['mutation']>): string {
  return `<div><h3>Mutation</h3>${meter('killed', { hit: killed, total })}
${kinds.map((kind) => meter(kind.name, { hit: kind.killed, total: kind.total })).join('')}
${folded(counted(survived.length, 'survivor'), survived)}</div>`;
}

function chipPanel(results: ChipResults, routeTo: RouteTo): string {
  const { chip, properties, skipped, coverage, mutation } = results;
  const passed = properties.filter((property) => property.passed && !property.noLongerHolds);
  const rows = passed.map(
    ({ name, runs }) => `<li>${escapeHtml(name)}<span class="dim">${counted(runs, 'run')}</span></li>`,
  );
  const failures = properties
    .filter((property) => !passed.includes(property))
    .map((property) =>
      property.noLongerHolds
        ? failureNotice(property, 'warning', 'inherited, and no longer holds', routeTo)
        : failureNotice(property, 'error', '', routeTo),
    );
  const skips = skipped.map(({ name, reason }) =>
    failureNotice({ name, message: reason }, 'warning', 'skipped', routeTo),
  );
  return panelMarkup(
    chip,
    verdict([results]),
    `${[...failures, ...skips].join('')}
<div class="columns">${coverageColumn(coverage)}${mutation ? mutationColumn(mutation) : ''}</div>
<details class="passed"><summary>${counted(passed.length, 'property', 'properties')} passed</summary><ul class="mono">${rows.join('')}</ul></details>`,
  );
}

/** Test results as one HTML file that works offline. */
export function resultsPage({ seed, chips }: TestResults, routeTo: RouteTo = (path) => path.split('/')): string {
  const properties = chips.flatMap((chip) => chip.properties);
  return pageOfPanels('Test results', {
    scope: `${counted(chips.length, 'chip')} · ${counted(properties.length, 'property', 'properties')} · seed ${seed}`,
    verdict: verdict(chips),
    panels: chips.map((chip) => chipPanel(chip, routeTo)),
  });
}
