// What the pages of test results and of proofs share.
import { escapeHtml, page } from './page.js';

export interface SavedFailure {
  readonly name: string;
  readonly message?: string;
  /** The lines of the spec that produced the values. */
  readonly causes?: readonly { readonly origin: string; readonly text: string }[];
  /** The paths of the script that shows the failure, and of the page with its waveforms. */
  readonly counterexample?: string;
  readonly page?: string;
}

const MOST_UNFOLDED = 12;

const STYLE = `
main { max-width: 1240px; margin: 0 auto; padding: 14px; display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; }
.top .verdict { margin-left: auto; white-space: normal; }
h3 { margin: 0 0 8px; font-size: 13px; }
.panel > header h2 { font-size: 13px; color: var(--text); }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(400px, 100%), 1fr)); }
.columns > div { padding: 12px 14px; min-width: 0; box-shadow: -1px 0 var(--line), 0 -1px var(--line); }
.meter { display: grid; grid-template-columns: minmax(0, 190px) minmax(40px, 1fr) 78px 48px; gap: 8px; align-items: center;
  padding: 2px 0; overflow-wrap: anywhere; }
.meter .mono { text-align: right; }
.bar { height: 6px; border-radius: 3px; background: var(--line); overflow: hidden; }
.bar i { display: block; height: 100%; background: var(--tone); }
.notice { padding: 10px 14px; border-bottom: 1px solid var(--line); overflow-wrap: anywhere; white-space: pre-wrap;
  box-shadow: inset 3px 0 var(--tone); background: color-mix(in srgb, var(--tone) 7%, transparent); }
.notice a { color: var(--note); }
details { margin-top: 4px; } summary { cursor: pointer; color: var(--dim); }
ul { margin: 6px 0 0; padding: 0; list-style: none; }
li { padding: 2px 0; border-top: 1px solid var(--grid); overflow-wrap: anywhere; }
.passed { margin: 0; padding: 8px 14px; border-top: 1px solid var(--line); }
.passed ul { columns: 280px; column-gap: 28px; } .passed li { display: flex; justify-content: space-between; gap: 8px; }
`;

interface ResultsParts {
  /** Markup for the top bar: what was run, and the badges that sum it up. */
  readonly scope: string;
  readonly verdict: string;
  readonly panels: readonly string[];
  readonly style?: string;
}

/** A whole HTML file, which works offline. */
export function pageOfPanels(title: string, { scope, verdict, panels, style = '' }: ResultsParts): string {
  return page(
    title,
    STYLE + style,
    `<header class="top"><span class="brand">stnsim</span><h1>${escapeHtml(title)}</h1>
<span class="dim">${scope}</span><span class="verdict">${verdict}</span></header>
<main>${panels.join('\n')}</main>`,
  );
}

/** `badges` and `body` are markup. */
export function panelMarkup(title: string, badges: string, body: string): string {
  return `<section class="panel"><header><h2>${escapeHtml(title)}</h2>${badges}</header>\n${body}</section>`;
}

export function badge(tone: string, text: string): string {
  return `<span class="badge ${tone}">${text}</span>`;
}

/** A list that folds away under `summary`, which is markup. */
export function folded(summary: string, items: readonly string[], isOpen = items.length <= MOST_UNFOLDED): string {
  if (items.length === 0) return '';
  const list = items.map((item) => `<li>${escapeHtml(item)}</li>`).join('');
  return `<details${isOpen ? ' open' : ''}><summary>${summary}</summary><ul class="mono">${list}</ul></details>`;
}

/** The folders and the file name that lead from the results page to a file. */
export type RouteTo = (path: string) => readonly string[];

/** `label` and `more` are markup. */
export function failureNotice(fault: SavedFailure, tone: string, label: string, routeTo: RouteTo, more = ''): string {
  const { name, message = '', causes = [], counterexample, page: waveforms } = fault;
  const link = (path: string, text: string): string =>
    `<a href="./${escapeHtml(routeTo(path).map(encodeURIComponent).join('/'))}">${escapeHtml(text)}</a>`;
  const links = [counterexample && link(counterexample, counterexample), waveforms && link(waveforms, 'waveforms')];
  const saved = counterexample ? `<p class="mono">${links.filter(Boolean).join(' · ')}</p>` : '';
  const lines = folded(
    'In the spec',
    causes.map(({ origin, text }) => `${origin}  ${text}`),
    tone === 'error' && causes.length <= MOST_UNFOLDED,
  );
  return `<div class="notice ${tone}"><b>${escapeHtml(name)}</b>${label && ` ${badge(tone, label)}`}<p>${escapeHtml(message)}</p>${saved}${more}${lines}</div>`;
}
