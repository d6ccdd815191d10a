import { InputError } from '../../../sim/text/input-error.js';
import { capitalised, formatTime, parseDuration } from '../../../sim/text/quantities.js';
import { type Probe, pathOf } from '../../../sim/trace/probes.js';
import { button, el, setText } from '../../shared/dom.js';
import { captureNameOf } from '../model/pin-names.js';
import { RADIXES, signalOf } from '../model/signals.js';
import type { Review } from '../review.js';
import type { Waves } from './waves.js';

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
    const { cursor, run, view } = review;
    if (cursor === run.inputEnd || cursor >= Math.min(run.to, view.to)) review.setCursor(view.from);
    setText(control, 'Stop');
    step(performance.now());
  });
  control.id = 'play';
  return control;
}

/** A box that acts on Enter. `act` refuses the text by throwing an InputError, whose message appears at the box. */
function entryBox(id: string, label: string, title: string, act: (text: string) => void): HTMLInputElement {
  const input = el('input', { id, placeholder: label, ariaLabel: label, title, autocomplete: 'off' });
  input.oninput = () => input.setCustomValidity('');
  input.onchange = () => {
    try {
      if (input.value.trim()) act(input.value.trim());
      input.value = '';
      input.blur();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      input.setCustomValidity(error.message);
      input.reportValidity();
    }
  };
  return input;
}

function timeBox(review: Review): HTMLElement {
  return entryBox('go-to', 'Go to time', 'A time such as 2.5ms, or +10us or -10us from the cursor (G)', (text) => {
    const [, sign, amount] = /^([+\-−]?)\s*(.*)$/.exec(text) ?? [];
    const length = amount === '0' ? 0 : parseDuration(amount);
    const time = sign ? review.cursor + (sign === '+' ? length : -length) : length;
    const { from, to } = review.run;
    if (!review.holds(time)) throw new InputError(`The page holds ${formatTime(from)} to ${formatTime(to)}.`);
    review.goTo(time);
  });
}

function signalPicker(review: Review): HTMLElement[] {
  // A COM or SEG is offered once, as its staircase.
  const probes = review.moment.probes.all.filter(({ scope, width }) => !scope.endsWith('outputs') || width > 0);
  const namesOf = (probe: Probe): string[] => [
    pathOf(probe),
    probe.name,
    captureNameOf(review.document, probe.pin) ?? '',
  ];
  const options = probes.map((probe) => el('option', { value: pathOf(probe), label: namesOf(probe)[2] }));
  const input = entryBox(
    'add-signal',
    'Add signal',
    'A pin, a register, a wire, or an output such as SEG40',
    (text) => {
      const probe = probes.find((each) => namesOf(each).some((name) => name.toLowerCase() === text.toLowerCase()));
      if (!probe) throw new InputError('There is no signal of this name.');
      review.showSignal(signalOf(probe));
    },
  );
  input.setAttribute('list', 'signals');
  return [input, el('datalist', { id: 'signals' }, ...options)];
}

function radixPicker(review: Review): HTMLElement {
  const options = RADIXES.map((radix) =>
    el('option', { value: radix }, radix === 'auto' ? 'Auto radix' : capitalised(radix)),
  );
  const title = 'How numbers are written. At first the bus is in hex, and registers are in decimal (R)';
  const select = el('select', { id: 'radix', ariaLabel: 'Radix', title }, ...options);
  select.onchange = () => {
    review.radix = RADIXES[select.selectedIndex];
    review.changed();
  };
  review.onChange(() => {
    if (select.value !== review.radix) select.value = review.radix;
  });
  return select;
}

/** The controls above the waveforms. */
export function toolbar(review: Review, waves: Waves): HTMLElement[] {
  return [
    el(
      'span.group',
      {},
      button('−', 'Zoom out (-)', () => review.zoom(2)),
      button('+', 'Zoom in (+)', () => review.zoom(0.5)),
      button('Fit', 'Show the whole input (F)', () => review.fit()),
    ),
    playButton(review),
    button('Mark', 'Add a marker at the cursor, to measure from it (M)', () => review.addMarker(review.cursor)),
    timeBox(review),
    el('span.grow'),
    radixPicker(review),
    ...signalPicker(review),
    button('Save SVG', 'Save the stretch that is on view as a picture (S)', () => waves.saveSvg()),
  ];
}
