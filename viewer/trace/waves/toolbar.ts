import { formatHz, formatTime } from '../../../sim/text/quantities.js';
import { pathOf } from '../../../sim/trace/probes.js';
import { button, el, setText } from '../dom.js';
import { signalOf } from '../model/signals.js';
import { exactTime } from '../model/wording.js';
import type { Review } from '../review.js';

/** Playing crosses the view in this long, whatever the zoom. */
const PLAY_MS = 5000;

function playButton(review: Review): HTMLButtonElement {
  let frame: number | undefined;
  const stop = (): void => {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
    setText(control, 'Play');
  };
  const step = (before: number): void => {
    frame = requestAnimationFrame((now) => {
      review.goTo(review.cursor + Math.max(1, ((now - before) * review.span) / PLAY_MS));
      if (review.cursor < review.run.to) step(now);
      else stop();
    });
  };
  const control = button('Play', 'Run the cursor across the view (Space)', () => {
    if (frame !== undefined) return stop();
    if (review.cursor >= Math.min(review.run.to, review.view.to)) review.setCursor(review.view.from);
    setText(control, 'Stop');
    step(performance.now());
  });
  control.id = 'play';
  return control;
}

function signalPicker(review: Review): HTMLElement[] {
  // A COM or SEG is offered once, as its staircase.
  const probes = review.moment.probes.all.filter(({ scope, width }) => !scope.endsWith('outputs') || width > 0);
  const choices = el('datalist', { id: 'signals' }, ...probes.map((probe) => el('option', { value: pathOf(probe) })));
  const input = el('input', { id: 'add-signal', placeholder: 'Add signal', ariaLabel: 'Add a signal' });
  input.setAttribute('list', choices.id);
  input.oninput = () => input.setCustomValidity('');
  input.onchange = () => {
    const wanted = input.value.trim().toLowerCase();
    const probe = probes.find((each) => [pathOf(each), each.name].some((name) => name.toLowerCase() === wanted));
    input.setCustomValidity(probe || !wanted ? '' : 'There is no signal of this name.');
    if (!input.reportValidity() || !probe) return;
    if (!review.signals.some(({ path }) => path === pathOf(probe))) review.toggleSignal(signalOf(probe));
    input.value = '';
  };
  return [input, choices];
}

/** The controls and readouts above the waveforms. */
export function toolbar(review: Review): HTMLElement[] {
  const readout = (id: string, label: string, read: () => string | undefined): HTMLElement => {
    const value = el('span.mono', { id });
    const element = el('span.readout', {}, el('span.dim', {}, label), value);
    review.onChange(() => {
      const text = read();
      element.hidden = text === undefined;
      setText(value, text ?? '');
    });
    return element;
  };
  const measure = (): string | undefined => {
    if (review.marker === undefined) return undefined;
    const length = Math.abs(review.cursor - review.marker);
    return exactTime(length) + (length >= 1e12 || length === 0 ? '' : ` (${formatHz(1e12 / length)})`);
  };
  return [
    el(
      'span.group',
      {},
      button('−', 'Zoom out (-)', () => review.zoom(2)),
      button('+', 'Zoom in (+)', () => review.zoom(0.5)),
      button('Fit', 'Show the whole run (F)', () => review.fit()),
    ),
    playButton(review),
    button('Mark', 'Put the marker at the cursor, to measure from it (M)', () => review.setMarker(review.cursor)),
    readout('cursor', 'Cursor', () => exactTime(review.cursor)),
    readout('delta', 'Δ', measure),
    el('span.grow'),
    readout('span', 'View', () => formatTime(Number(review.span.toPrecision(3)))),
    ...signalPicker(review),
  ];
}
