import { button, el } from '../shared/dom.js';
import { type Share, split } from '../shared/split.js';

const NARROW = '(width < 1100px)';

interface Panels {
  readonly waveforms: HTMLElement;
  readonly instructions: HTMLElement;
  readonly findings: HTMLElement;
  readonly registers: HTMLElement;
  readonly glass: HTMLElement;
  readonly rams: readonly HTMLElement[];
}

function wide({ waveforms, instructions, findings, registers, glass, rams }: Panels): HTMLElement {
  const lists = split('across', [instructions, 40], [findings, 33], [registers, 27]);
  const pictures = split('down', [glass, 73], ...rams.map((ram): Share => [ram, rams.length > 1 ? 19 : 27]));
  return split('across', [split('down', [waveforms, 76], [lists, 24]), 75], [pictures, 25]);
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

function narrow({ waveforms, instructions, findings, registers, glass, rams }: Panels, first: string): HTMLElement {
  const ram = split('across', ...rams.map((each): Share => [each, 1]));
  const pages = { Glass: glass, Findings: findings, Instructions: instructions, Registers: registers, RAM: ram };
  return split('down', [waveforms, 68], [tabs(pages, first), 32]);
}

/** All the panels at once, or in a narrow window the waveforms above a tab for each of the others. */
export function layOut(panels: Panels, firstTab: 'Glass' | 'Findings'): HTMLElement {
  const main = el('main');
  const query = matchMedia(NARROW);
  const arrange = (): void => main.replaceChildren(query.matches ? narrow(panels, firstTab) : wide(panels));
  query.addEventListener('change', arrange);
  arrange();
  return main;
}
