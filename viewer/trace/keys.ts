import { el, reveal, switchTheme } from '../shared/dom.js';
import { RADIXES } from './model/signals.js';
import type { Review } from './review.js';
import type { Waves } from './waves/waves.js';

type Binding = readonly [shown: string, meaning: string, actions?: Readonly<Record<string, () => void>>];

function bindingsOf(review: Review, waves: Waves, help: HTMLDialogElement): Binding[] {
  const pan = (share: number) => () => review.setView(review.view.from + share * review.span, review.span);
  const { findings } = review.document;
  const stepFinding = (direction: 1 | -1) => (): void => {
    const index = review.focus ? findings.indexOf(review.focus.finding) + direction : Math.min(0, direction);
    const next = findings.at(index % findings.length);
    if (next) review.showFinding(next);
  };
  const zoomToMarker = (): void => {
    const [, marker = review.cursor] = review.latestMarker ?? [];
    review.frame({ from: Math.min(review.cursor, marker), to: Math.max(review.cursor, marker) }, 0.1);
  };
  const clear = (): void => {
    if (review.focus) review.focus = undefined;
    else if (review.latestMarker) review.setMarker(review.latestMarker[0], undefined);
    review.changed();
  };
  const nextRadix = (): void => {
    review.radix = RADIXES[(RADIXES.indexOf(review.radix) + 1) % RADIXES.length];
    review.changed();
  };
  const typeIn = (id: string) => (): void => {
    const input = document.getElementById(id);
    if (input) reveal(input);
    input?.focus();
  };
  const zoomIn = (): void => review.zoom(0.5);
  return [
    ['Click, drag', 'Move the cursor. It snaps to the edges of that row'],
    ['Shift + click', 'Add a marker, or drag one'],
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
    [
      'Home  End',
      'Go to the start or the end of the input',
      { home: () => review.goTo(0), end: () => review.goTo(review.run.inputEnd) },
    ],
    ['G', 'Go to a time that you type', { g: typeIn('go-to') }],
    ['M  Z', 'Add a marker, or zoom to the latest one', { m: () => review.addMarker(review.cursor), z: zoomToMarker }],
    ['N  Shift + N', 'Next or previous finding', { n: stepFinding(1), 'shift n': stepFinding(-1) }],
    [
      ',  .',
      'Previous or next time that it happened',
      { ',': () => review.stepOccurrence(-1), '.': () => review.stepOccurrence(1) },
    ],
    ['Esc', 'Let go of the finding, or else remove the latest marker', { escape: clear }],
    ['R', 'Change the radix', { r: nextRadix }],
    ['S', 'Save the view as SVG', { s: () => waves.saveSvg() }],
    ['Space', 'Play or stop', { ' ': () => document.getElementById('play')?.click() }],
    ['/', 'Search the instructions', { '/': typeIn('search') }],
    ['T', 'Light or dark', { t: switchTheme }],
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
    if (target instanceof HTMLSelectElement && /^(arrow| $)/.test(key)) return;
    const action = (shiftKey && actions.get(`shift ${key}`)) || actions.get(key);
    if (!action || ctrlKey || metaKey || altKey || help.open) return;
    event.preventDefault();
    action();
  });
  return help;
}
