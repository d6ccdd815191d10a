import type { ColourName } from '../colours.js';
import { lastAtOrBefore, type Track } from '../model/track.js';
import type { Pen } from './pen.js';

const NARROWEST_CAPTION = 9;

/** The band of the canvas that a row has. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

/** Things in order of time, each with a start and an end. */
export interface Spans {
  readonly count: number;
  start(index: number): number;
  end(index: number): number;
  text(index: number): string;
  colour(index: number): ColourName;
}

/**
 * Visits what is on view, a column of pixels at a time, so the work depends on the width and not on the trace.
 * `first` to `last` all start in column `x`.
 */
export function eachColumn(
  pen: Pen,
  count: number,
  start: (index: number) => number,
  visit: (first: number, last: number, x: number) => void,
): void {
  for (let first = Math.max(0, lastAtOrBefore(count, start, pen.view.from)); first < count; ) {
    const x = pen.x(start(first));
    if (x > pen.width) return;
    const isAlone = x < 0 || first + 1 === count || pen.x(start(first + 1)) > x;
    const last = isAlone ? first : Math.max(first, lastAtOrBefore(count, start, pen.timeAt(x + 1) - 1e-3));
    visit(first, last, x);
    first = last + 1;
  }
}

export function drawSpans(pen: Pen, { top, bottom }: Band, spans: Spans): void {
  const height = bottom - top;
  eachColumn(pen, spans.count, spans.start, (first, last, x) => {
    const colour = spans.colour(last);
    const right = pen.x(spans.end(last));
    const free = (last + 1 < spans.count ? Math.min(pen.width, pen.x(spans.start(last + 1))) : pen.width) - right;
    if (right - x < 4) pen.use(colour, 0.6).box(x, top, Math.max(1, right - x - 1), height);
    else {
      pen.use(colour, 0.14).box(x, top, right - x, height);
      pen.use(colour, 0.8).box(x, top, 1, height);
      pen.box(x, top, right - x, 1);
      pen.box(x, bottom - 1, right - x, 1);
      pen.box(right, top, 1, height);
    }
    // A bus floats between its bytes, and a byte that is thinner than a pixel should still show.
    if (last > first && spans.text(last) === 'z') pen.use(spans.colour(last - 1), 0.6).box(x, top, 1, height);
    // Several spans in one column have no single name.
    if (Math.max(free, right - x) < NARROWEST_CAPTION || (first < last && right - x < 4)) return;
    const [text, middle] = [spans.text(last), (top + bottom) / 2];
    const fitsInside = pen.widthOf(text) + 3 <= right - x;
    if (fitsInside || free <= right - x || right < 0) pen.use('text').caption(text, x, right, middle);
    else pen.use('dim').caption(text, right + 2, right + Math.min(free, pen.widthOf(text) + 8), middle);
  });
}

/** A line that steps between heights. Where steps crowd into one column, it shows the range that they cover. */
export function drawSteps(
  pen: Pen,
  { times, values, count }: Track,
  end: number,
  colour: ColourName,
  heightOf: (value: number) => number,
  under?: (value: number, x: number, width: number) => void,
): void {
  eachColumn(
    pen,
    count,
    (index) => times[index],
    (first, last, x) => {
      const y = heightOf(values[last]);
      const width = pen.x(last + 1 < count ? times[last + 1] : end) - x;
      let [high, low] = [y, y];
      // A bit that has changed twice has covered its whole range, which spares a walk over a million edges.
      for (let index = Math.max(0, first - 1), stop = under ? Math.min(last, first + 2) : last; index < stop; index++) {
        high = Math.min(high, heightOf(values[index]));
        low = Math.max(low, heightOf(values[index]));
      }
      if (width > 1) under?.(values[last], x, width);
      pen.use(colour, last > first && width <= 1 ? 0.6 : 1).box(x, high, 1, low - high + 1);
      if (width > 1) pen.box(x, y, width, 1);
    },
  );
}

/** A pin: high, low, x as a red band, and z as a line in the middle. */
export function drawBit(pen: Pen, { top, bottom }: Band, track: Track, end: number, colour: ColourName): void {
  const heightOf = (value: number): number => (value === 0 ? bottom - 1 : value === 1 ? top : (top + bottom) >> 1);
  drawSteps(pen, track, end, colour, heightOf, (value, x, width) => {
    const isFloating = value >= 4;
    if (value > 0 && !isFloating)
      pen.use(value === 1 ? colour : 'error', value === 1 ? 0.12 : 0.35).box(x, top, width, bottom - top);
  });
}
