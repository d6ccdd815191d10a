// Keeps the view in the fragment of the page's address, so that a reload or a link comes back to it.

import { pathOf } from '../../sim/trace/probes.js';
import { setFragment } from '../shared/dom.js';
import type { Splitter } from '../shared/split.js';
import { Moment } from './model/moment.js';
import { pixelAt } from './model/pixel.js';
import { RADIXES, signalOf } from './model/signals.js';
import type { Review } from './review.js';

/** Browsers limit how often a page may change its address. */
const SETTLE_MS = 250;

/** Times are in picoseconds. */
function fragmentOf(
  { view, cursor, markers, radix, signals, pixel, focus, document }: Review,
  { sizes }: Splitter,
): string {
  const shares = [...sizes].map(([name, each]) => [`size.${name}`, each.map((share) => Number(share.toFixed(1)))]);
  const fields: Record<string, readonly (string | number)[]> = {
    view: [view.from, view.to].map(Math.round),
    cursor: [cursor],
    markers: [...markers].map(([name, time]) => name + time),
    radix: radix === 'auto' ? [] : [radix],
    pixel: pixel ? [pixel.x, pixel.y, pixel.time] : [],
    finding: focus ? [document.findings.indexOf(focus.finding), focus.index] : [],
    ...Object.fromEntries(shares),
    rows: signals.length > 0 ? signals.map(({ path }) => path) : [''],
  };
  return Object.entries(fields)
    .flatMap(([key, values]) => (values.length > 0 ? `${key}=${values.map(encodeURIComponent).join()}` : []))
    .join('&');
}

/** The address may be mistyped, or come from another run, so whatever does not fit this one is passed over. */
function restore(review: Review, splitter: Splitter, fragment: string): void {
  const fields = new URLSearchParams(fragment);
  const words = (key: string): string[] => fields.get(key)?.split(',') ?? [];
  const numbers = (key: string, count: number): number[] | undefined => {
    const found = words(key).map((word) => (word === '' ? NaN : Number(word)));
    return found.length === count && found.every(Number.isSafeInteger) ? found : undefined;
  };
  const [view, cursor, spot, focus] = [
    numbers('view', 2),
    numbers('cursor', 1),
    numbers('pixel', 3),
    numbers('finding', 2),
  ];
  const finding = focus && review.document.findings[focus[0]];
  review.focus = undefined;
  if (finding) review.showFinding(finding, focus[1]);
  const pixel = spot && review.holds(spot[2]) && pixelAt(review.run, new Moment(review.run, spot[2]), spot[0], spot[1]);
  if (pixel) review.showPixel(pixel);
  const { all } = review.moment.probes;
  if (fields.has('rows'))
    review.signals = [...new Set(words('rows'))]
      .flatMap((path) => all.filter((each) => pathOf(each) === path))
      .map(signalOf);
  review.markers.clear();
  for (const word of words('markers')) if (/^[A-Z]\d+$/.test(word)) review.setMarker(word[0], Number(word.slice(1)));
  review.radix = RADIXES.find((radix) => radix === fields.get('radix')) ?? 'auto';
  if (cursor) review.setCursor(cursor[0]);
  if (view && view[1] > view[0]) review.setView(view[0], view[1] - view[0]);
  const resized = [...fields.keys()].filter((key) => /^size\.[a-z]+$/.test(key));
  splitter.restore(new Map(resized.map((key) => [key.split('.')[1], words(key).map(Number)])));
  review.changed();
}

export function keepInAddress(review: Review, splitter: Splitter): void {
  let written: string;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const read = (): void => {
    if (location.hash.length > 1) restore(review, splitter, location.hash.slice(1));
    written = fragmentOf(review, splitter);
  };
  const write = (): void => {
    const fragment = fragmentOf(review, splitter);
    if (fragment === written) return;
    written = fragment;
    setFragment(fragment);
  };
  read();
  addEventListener('hashchange', read);
  // A frame that was filled in by another page has no address of its own.
  if (location.href.startsWith('about:')) return;
  review.onChange(() => {
    clearTimeout(timer);
    timer = setTimeout(write, SETTLE_MS);
  });
}
