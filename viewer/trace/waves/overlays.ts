import type { ColourName } from '../colours.js';
import { exactTime, timeText } from '../model/time-text.js';
import type { Review } from '../review.js';
import type { Pen } from './pen.js';
import { eachColumn } from './shapes.js';

const LEAST_TICK_PIXELS = 110;

/** Round times that are on view, and the step between them. */
function ticksOf({ view, scale }: Pen): { times: number[]; step: number } {
  const least = Math.max(1, scale * LEAST_TICK_PIXELS);
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= least) ?? 10);
  const first = Math.max(0, Math.floor(view.from / step));
  const length = Math.floor(view.to / step) - first + 1;
  return { times: Array.from({ length }, (_, index) => (first + index) * step), step };
}

/** The lines of the grid, and a shade over the time after the input. */
export function drawGrid(pen: Pen, { run }: Review): void {
  for (const time of ticksOf(pen).times) pen.use('grid').box(pen.x(time), 0, 1, pen.height);
  if (run.to > run.inputEnd) pen.use('dim', 0.07).box(pen.x(run.inputEnd), 0, pen.width + 20, pen.height);
}

/** The markers' letters, and the cursor's time. That is centred on its line, or beside it if it would hide a letter. */
function flagsOf(pen: Pen, { cursor, markers }: Review) {
  const flagAt = (time: number, text: string, colour: ColourName, side = 0) => {
    const half = pen.widthOf(text) / 2 + 6;
    const centre = Math.max(half, Math.min(pen.width - half, pen.x(time) + side * (half + 8)));
    return { time, text, colour, half, centre };
  };
  const isOnView = ({ time }: { time: number }): boolean => time >= pen.view.from && time <= pen.view.to;
  const letters = [...markers].map(([name, time]) => flagAt(time, name, 'warning')).filter(isOnView);
  const places = [0, 1, -1].map((side) => flagAt(cursor, exactTime(cursor), 'accent', side));
  const clear = places.find((place) =>
    letters.every(({ centre, half }) => Math.abs(centre - place.centre) >= half + place.half - 2),
  );
  return [...[clear ?? places[0]].filter(isOnView), ...letters];
}

export function drawRuler(pen: Pen, review: Review): void {
  const { times, step } = ticksOf(pen);
  const flags = flagsOf(pen, review);
  for (const time of times) {
    const x = pen.x(time);
    const text = timeText(time, step, pen.view.to);
    const right = x + 4 + pen.widthOf(text);
    for (let part = 1; part < 5; part++) pen.use('line').box(pen.x(time + (part * step) / 5), pen.height - 4, 1, 4);
    pen.use('line').box(x, 4, 1, pen.height);
    const isCovered = flags.some(({ centre, half }) => centre + half > x + 4 && centre - half < right);
    if (x >= 0 && right <= pen.width && !isCovered) pen.use('dim').text(text, x + 4, 10);
  }
  for (const { time, text, colour, centre } of flags) {
    pen.use(colour).box(pen.x(time), 10, 1, pen.height);
    pen.flag(text, centre, 10, colour);
  }
}

export function drawCursors(pen: Pen, { cursor, markers, latestMarker }: Review): void {
  const x = pen.x(cursor);
  if (latestMarker) pen.use('warning', 0.07).box(x, 0, pen.x(latestMarker[1]) - x, pen.height);
  for (const time of markers.values()) pen.use('warning').dashes(pen.x(time), 0, pen.height);
  pen.use('accent').box(x, 0, 1, pen.height);
}

/** The whole run in one strip: its traffic, its findings, and the part that is on view. */
export function drawOverview(pen: Pen, { run, view, cursor, document }: Review): void {
  const { latches } = run.bus;
  if (run.to > run.inputEnd) pen.use('dim').caption('after the input', pen.x(run.inputEnd), pen.width, pen.height / 2);
  for (let x = 0, before = -1; x < pen.width; x++) {
    const upTo = latches.indexAt(pen.timeAt(x + 1));
    if (upTo > before) pen.use('good', 0.7).box(x, 6, 1, pen.height - 12);
    before = upTo;
  }
  for (const finding of document.findings.toReversed()) {
    const all = run.occurrencesOf(finding);
    eachColumn(
      pen,
      all.length,
      (index) => all[index].time,
      (_first, _last, x) => pen.use(finding.severity).box(Math.min(pen.width - 3, x), 0, 3, 6),
    );
  }
  const left = Math.max(0, Math.min(pen.width - 3, pen.x(view.from)));
  const width = Math.max(3, Math.min(pen.width, pen.x(view.to)) - left);
  pen.use('accent', 0.16).box(left, 0, width, pen.height);
  for (const x of [left, left + width - 1]) pen.use('accent', 0.7).box(x, 0, 1, pen.height);
  pen.use('accent').box(pen.x(cursor), 0, 1, pen.height);
}
