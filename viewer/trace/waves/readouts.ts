import { formatHz, formatTime } from '../../../sim/text/quantities.js';
import { button, el, setText } from '../../shared/dom.js';
import { exactTime } from '../model/time-text.js';
import type { Review } from '../review.js';

function markerChip(review: Review, name: string, time: number): HTMLElement {
  const go = button(`${name} ${exactTime(time)}`, `Go to marker ${name}`, () => review.goTo(time));
  const remove = button('×', `Remove marker ${name}`, () => review.setMarker(name, undefined));
  return el('span.marker.mono', {}, go, remove);
}

/** The line under the waveforms: the cursor, its distance from the latest marker, the markers and the width of the view. */
export function readouts(review: Review): HTMLElement {
  const readout = (id: string, read: () => readonly [label: string, text: string] | undefined): HTMLElement => {
    const [label, value] = [el('span.dim'), el('span.mono', { id })];
    const element = el('span.readout', {}, label, value);
    review.onChange(() => {
      const texts = read();
      element.hidden = !texts;
      setText(label, texts?.[0] ?? '');
      setText(value, texts?.[1] ?? '');
    });
    return element;
  };
  const measure = (): [string, string] | undefined => {
    if (!review.latestMarker) return undefined;
    const [name, time] = review.latestMarker;
    const length = Math.abs(review.cursor - time);
    return [
      `From ${name}`,
      exactTime(length) + (length >= 1e12 || length === 0 ? '' : ` (${formatHz(1e12 / length)})`),
    ];
  };
  const chips = el('span.markers');
  let shown = '';
  review.onChange(() => {
    const markers = [...review.markers].sort(([a], [b]) => a.localeCompare(b));
    if (shown !== markers.join()) chips.replaceChildren(...markers.map((marker) => markerChip(review, ...marker)));
    shown = markers.join();
  });
  return el(
    'footer',
    {},
    readout('cursor', () => ['Cursor', exactTime(review.cursor)]),
    readout('delta', measure),
    chips,
    readout('span', () => ['View', formatTime(Number(review.span.toPrecision(3)))]),
  );
}
