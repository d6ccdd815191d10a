import { readColours } from './colours.js';
import { el } from './dom.js';
import type { Review } from './review.js';
import type { Waves } from './waves/waves.js';

type Binding = readonly [shown: string, meaning: string, actions?: Readonly<Record<string, () => void>>];

export function switchTheme(review: Review): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
  review.colours = readColours();
  review.changed();
}

function bindingsOf(review: Review, waves: Waves, help: HTMLDialogElement): Binding[] {
  const pan = (share: number) => () => review.setView(review.view.from + share * review.span, review.span);
  const { findings } = review.document;
  const nextFinding = (): void => {
    const next = findings[((review.finding ? findings.indexOf(review.finding) : -1) + 1) % findings.length];
    if (next) review.showFinding(next);
  };
  const zoomToMarker = (): void => {
    const { cursor, marker = cursor } = review;
    review.frame({ from: Math.min(cursor, marker), to: Math.max(cursor, marker) }, 0.1);
  };
  const clear = (): void => {
    review.finding = undefined;
    review.setMarker(undefined);
  };
  const zoomIn = (): void => review.zoom(0.5);
  return [
    ['Click, drag', 'Move the cursor. It snaps to the edges of that row'],
    ['Shift + click', 'Put the marker there'],
    ['Wheel', 'Zoom. With Shift, or sideways, pan'],
    ['Drag the ruler', 'Pan'],
    [
      '+  -  F',
      'Zoom in, zoom out, fit',
      { '+': zoomIn, '=': zoomIn, '-': () => review.zoom(2), f: () => review.fit() },
    ],
    ['Shift + ← →', 'Pan', { 'shift arrowleft': pan(-0.25), 'shift arrowright': pan(0.25) }],
    ['↑ ↓', 'Choose a row', { arrowup: () => waves.selectRow(-1), arrowdown: () => waves.selectRow(1) }],
    [
      '← →',
      "Go to that row's previous or next edge",
      { arrowleft: () => waves.stepEdge(-1), arrowright: () => waves.stepEdge(1) },
    ],
    [
      '[  ]',
      'Previous or next instruction',
      { '[': () => waves.stepEdge(-1, 'instruction'), ']': () => waves.stepEdge(1, 'instruction') },
    ],
    ['Home  End', 'Go to the start or the end', { home: () => review.goTo(0), end: () => review.goTo(Infinity) }],
    [
      'M  Z  Esc',
      'Set the marker, zoom to it, clear it',
      { m: () => review.setMarker(review.cursor), z: zoomToMarker, escape: clear },
    ],
    ['N', 'Next finding', { n: nextFinding }],
    ['Space', 'Play or stop', { ' ': () => document.getElementById('play')?.click() }],
    ['/', 'Search the instructions', { '/': () => document.getElementById('search')?.focus() }],
    ['T', 'Light or dark', { t: () => switchTheme(review) }],
    ['?', 'This list', { '?': () => help.showModal() }],
  ];
}

/** Listens to the keyboard, and returns the dialog that lists the keys. */
export function bindKeys(review: Review, waves: Waves): HTMLDialogElement {
  const help = el('dialog.panel', { onclick: () => help.close() });
  const bindings = bindingsOf(review, waves, help);
  const actions = new Map(bindings.flatMap(([, , each = {}]) => Object.entries(each)));
  const lines = bindings.flatMap(([shown, meaning]) => [el('dt.mono', {}, shown), el('dd', {}, meaning)]);
  help.append(el('header', {}, el('h2', {}, 'Mouse and keys')), el('dl', {}, ...lines));
  addEventListener('keydown', (event) => {
    const { target, ctrlKey, metaKey, altKey, shiftKey } = event;
    const key = event.key.toLowerCase();
    if (target instanceof HTMLInputElement) {
      if (key === 'escape') target.blur();
      return;
    }
    const action = (shiftKey && actions.get(`shift ${key}`)) || actions.get(key);
    if (!action || ctrlKey || metaKey || altKey || help.open) return;
    event.preventDefault();
    action();
  });
  return help;
}
