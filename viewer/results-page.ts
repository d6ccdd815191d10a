import { counted, escapeHtml, page } from './page.js';

interface Tally {
  readonly hit: number;
  readonly total: number;
}

export interface PropertySummary {
  readonly name: string;
  readonly passed: boolean;
  /** It is inherited and it failed, which is only a warning. */
  readonly noLongerHolds?: boolean;
  readonly runs: number;
  readonly message?: string;
  /** The lines of the spec that produced the values. */
  readonly causes?: readonly { readonly origin: string; readonly text: string }[];
  /** The paths of the script that shows the failure, and of the page with its waveforms. */
  readonly counterexample?: string;
  readonly page?: string;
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

const STYLE = `
main { max-width: 1240px; margin: 0 auto; padding: 14px; display: grid; gap: 14px; }
h3 { margin: 0 0 8px; font-size: 13px; }
.panel > header h2 { font-size: 13px; color: var(--text); }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(320px, 1fr)); }
.columns > div { padding: 12px 14px; min-width: 0; }
.columns > div + div { border-left: 1px solid var(--line); }
.meter { display: grid; grid-template-columns: 190px 1fr 78px 48px; gap: 8px; align-items: center; padding: 2px 0; }
.meter .mono { text-align: right; }
.bar { height: 6px; border-radius: 3px; background: var(--line); overflow: hidden; }
.bar i { display: block; height: 100%; background: var(--tone); }
.notice { padding: 10px 14px; border-bottom: 1px solid var(--line); overflow-wrap: anywhere; white-space: pre-wrap;
  box-shadow: inset 3px 0 var(--tone); background: color-mix(in srgb, var(--tone) 7%, transparent); }
.notice a { color: var(--note); }
details { margin-top: 8px; } summary { cursor: pointer; color: var(--dim); }
ul { margin: 6px 0 0; padding: 0; list-style: none; }
li { padding: 2px 0; border-top: 1px solid var(--grid); overflow-wrap: anywhere; }
.passed { margin: 0; padding: 8px 14px; border-top: 1px solid var(--line); }
.passed ul { columns: 280px; column-gap: 28px; } .passed li { display: flex; justify-content: space-between; gap: 8px; }
`;

/** Rounded down, so that 100% means all of them. */
function percent({ hit, total }: Tally): number {
  return total > 0 ? Math.floor((1000 * hit) / total) / 10 : 100;
}

function badge(tone: string, text: string): string {
  return `<span class="badge ${tone}">${text}</span>`;
}

function meter(name: string, tally: Tally): string {
  return `<div class="meter ${tally.hit === tally.total ? 'good' : 'warning'}"><span>${escapeHtml(name)}</span>
<span class="bar"><i style="width:${percent(tally)}%"></i></span>
<span class="mono dim">${tally.hit}/${tally.total}</span><span class="mono">${percent(tally)}%</span></div>`;
}

function folded(summary: string, items: readonly string[]): string {
  if (items.length === 0) return '';
  const list = items.map((item) => `<li>${escapeHtml(item)}</li>`).join('');
  return `<details${items.length <= 12 ? ' open' : ''}><summary>${summary}</summary><ul class="mono">${list}</ul></details>`;
}

/** The folders and the file name that lead from the results page to a file. */
type RouteTo = (path: string) => readonly string[];

function failure(property: PropertySummary, routeTo: RouteTo): string {
  const { name, message = '', causes = [], counterexample, page: waveforms, noLongerHolds } = property;
  const link = (path: string, text: string): string =>
    `<a href="./${escapeHtml(routeTo(path).map(encodeURIComponent).join('/'))}">${escapeHtml(text)}</a>`;
  const links = [counterexample && link(counterexample, counterexample), waveforms && link(waveforms, 'waveforms')];
  const saved = counterexample ? `<p class="mono">${links.filter(Boolean).join(' · ')}</p>` : '';
  const lines = folded(
    'In the spec',
    causes.map(({ origin, text }) => `${origin}  ${text}`),
  );
  return `<div class="notice ${noLongerHolds ? 'warning' : 'error'}"><b>${escapeHtml(name)}</b>${noLongerHolds ? ` ${badge('warning', 'inherited, and no longer holds')}` : ''}<p>${escapeHtml(message)}</p>${lines}${saved}</div>`;
}

function skippedNotice({ name, reason }: ChipResults['skipped'][number]): string {
  return `<div class="notice warning"><b>${escapeHtml(name)}</b> ${badge('warning', 'skipped')}<p>${escapeHtml(reason)}</p></div>`;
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
  return `<section class="panel"><header><h2>${escapeHtml(chip)}</h2>
${verdict([results])}</header>
${properties
  .filter((property) => !passed.includes(property))
  .map((property) => failure(property, routeTo))
  .join('')}
${skipped.map(skippedNotice).join('')}
<div class="columns"><div><h3>Coverage</h3>${meter('all bins', coverage)}
${coverage.groups.map((group) => meter(group.name, group)).join('')}
${folded(`${counted(coverage.missed.length, 'bin')} missed`, coverage.missed)}</div>
${mutation ? mutationColumn(mutation) : ''}</div>
<details class="passed"><summary>${counted(passed.length, 'property', 'properties')} passed</summary><ul class="mono">${rows.join('')}</ul></details>
</section>`;
}

/** Test results as one HTML file that works offline. */
export function resultsPage({ seed, chips }: TestResults, routeTo: RouteTo = (path) => path.split('/')): string {
  const properties = chips.flatMap((chip) => chip.properties);
  return page(
    'Test results',
    STYLE,
    `<header class="top"><span class="brand">stnsim</span><h1>Test results</h1>
<span class="dim">${counted(chips.length, 'chip')} · ${counted(properties.length, 'property', 'properties')} · seed ${seed}</span>
<span class="grow"></span>${verdict(chips)}</header>
<main>${chips.map((chip) => chipPanel(chip, routeTo)).join('\n')}</main>`,
  );
}
