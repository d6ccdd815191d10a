import { button, el } from '../shared/dom.js';
import type { Share, Splitter } from '../shared/split.js';

const NARROW = '(width < 1100px)';

interface Panels {
  readonly waveforms: HTMLElement;
  readonly instructions: HTMLElement;
  readonly findings: HTMLElement;
  readonly registers: HTMLElement;
  readonly glass: HTMLElement;
  readonly rams: readonly HTMLElement[];
}

function wide(splitter: Splitter, { waveforms, instructions, findings, registers, glass, rams }: Panels): HTMLElement {
  const lists = splitter.split('lists', 'across', [instructions, 40], [findings, 33], [registers, 27]);
  const ramShares = rams.map((ram): Share => [ram, rams.length > 1 ? 22 : 27]);
  const pictures = splitter.split('pictures', 'down', [glass, rams.length > 1 ? 56 : 73], ...ramShares);
  const left = splitter.split('left', 'down', [waveforms, 76], [lists, 24]);
  return splitter.split('page', 'across', [left, 75], [pictures, 25]);
}

/** One of the pages is on view at a time. A page comes forward when something in it asks to be revealed. */
function tabs(pages: Readonly<Record<string, HTMLElement>>, first: string): HTMLElement {
  const entries = Object.entries(pages).map(([name, content]) => ({
    name,
    tab: Object.assign(
      button(name, '', () => choose(name)),
      { role: 'tab' },
    ),
    pane: el('div.pane', { role: 'tabpanel' }, content),
  }));
  const choose = (chosen: string): void => {
    for (const { name, tab, pane } of entries) {
      tab.ariaSelected = String(name === chosen);
      pane.hidden = name !== chosen;
    }
  };
  for (const { name, pane } of entries) pane.addEventListener('reveal', () => choose(name));
  choose(first);
  const bar = el('nav', { role: 'tablist' }, ...entries.map(({ tab }) => tab));
  return el('div.tabs', {}, bar, ...entries.map(({ pane }) => pane));
}

function narrow(splitter: Splitter, panels: Panels, first: string): HTMLElement {
  const { waveforms, instructions, findings, registers, glass, rams } = panels;
  const ram = splitter.split('rams', 'across', ...rams.map((each): Share => [each, 50]));
  const pages = { Glass: glass, Findings: findings, Instructions: instructions, Registers: registers, RAM: ram };
  return splitter.split('narrow', 'down', [waveforms, 68], [tabs(pages, first), 32]);
}

/** All the panels at once, or in a narrow window the waveforms above a tab for each of the others. */
export function layOut(splitter: Splitter, panels: Panels, firstTab: 'Glass' | 'Findings'): HTMLElement {
  const main = el('main');
  const query = matchMedia(NARROW);
  const arrange = (): void =>
    main.replaceChildren(query.matches ? narrow(splitter, panels, firstTab) : wide(splitter, panels));
  query.addEventListener('change', arrange);
  arrange();
  return main;
}
