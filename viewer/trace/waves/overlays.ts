import { formatTime } from '../../../sim/text/quantities.js';
import { exactTime, findingTime, findingTimes, timeText } from '../model/wording.js';
import type { Review } from '../review.js';
import type { Pen } from './pen.js';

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

export function drawGrid(pen: Pen): void {
  for (const time of ticksOf(pen).times) pen.use('grid').box(pen.x(time), 0, 1, pen.height);
}

/** The cursor's and the marker's labels. Each is centred on its line, unless that would cover the other. */
function flagsOf(pen: Pen, { cursor, marker }: Review) {
  const lines = [
    { time: marker, other: cursor, colour: 'warning' },
    { time: cursor, other: marker, colour: 'accent' },
  ] as const;
  return lines.flatMap(({ time, other, colour }) => {
    if (time === undefined || time < pen.view.from || time > pen.view.to) return [];
    const text = exactTime(time);
    const half = pen.widthOf(text) / 2 + 6;
    const gap = other === undefined || other === time ? Infinity : Math.abs(pen.x(time) - pen.x(other));
    const aside = Math.max(0, half - gap / 2) * Math.sign(time - (other ?? time));
    return { time, text, colour, half, centre: Math.max(half, Math.min(pen.width - half, pen.x(time) + aside)) };
  });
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

export function drawCursors(pen: Pen, { cursor, marker }: Review): void {
  const x = pen.x(cursor);
  if (marker !== undefined) {
    pen.use('warning', 0.07).box(x, 0, pen.x(marker) - x, pen.height);
    pen.use('warning').dashes(pen.x(marker), 0, pen.height);
  }
  pen.use('accent').box(x, 0, 1, pen.height);
}

/** The interval that a timing finding measured, against its limit, below `top`. */
export function drawTimingMiss(pen: Pen, { finding }: Review, top: number): void {
  if (finding?.measuredNs === undefined || finding.requiredNs === undefined) return;
  const [measured, required] = [finding.measuredNs * 1000, finding.requiredNs * 1000];
  const from = findingTime(finding) - Math.abs(measured);
  const [left, limit] = [pen.x(from), pen.x(from + required)];
  if (left > pen.width || Math.max(limit, pen.x(findingTime(finding))) < 0) return;
  const bars = [
    { length: Math.abs(measured), colour: 'error', text: `measured ${formatTime(measured)}` },
    { length: required, colour: 'good', text: `${finding.parameter} needs ${formatTime(required)}` },
  ] as const;
  pen.use('good').dashes(limit, 0, top + 40);
  for (const [index, { length, colour, text }] of bars.entries()) {
    const [y, right] = [top + 10 + 20 * index, pen.x(from + length)];
    pen.use('panel', 0.9).box(left, y - 9, right - left, 18);
    pen.use(colour).box(left, y - 1, right - left, 3);
    for (const x of [left, right]) pen.box(x, y - 6, 1, 13);
    pen.flag(text, left - pen.widthOf(text) / 2 - 10, y, colour);
  }
}

/** The whole run in one strip: its traffic, its findings, and the part that is on view. */
export function drawOverview(pen: Pen, { run, view, cursor, document }: Review): void {
  const { latches } = run.bus;
  for (let x = 0, before = -1; x < pen.width; x++) {
    const upTo = latches.indexAt(pen.timeAt(x + 1));
    if (upTo > before) pen.use('good', 0.7).box(x, 6, 1, pen.height - 12);
    before = upTo;
  }
  for (const finding of document.findings.toReversed()) {
    for (const x of new Set(findingTimes(finding).map((time) => Math.round(pen.x(time)))))
      pen.use(finding.severity).box(Math.min(pen.width - 3, x), 0, 3, 6);
  }
  const left = Math.max(0, Math.min(pen.width - 3, pen.x(view.from)));
  const width = Math.max(3, Math.min(pen.width, pen.x(view.to)) - left);
  pen.use('accent', 0.16).box(left, 0, width, pen.height);
  for (const x of [left, left + width - 1]) pen.use('accent', 0.7).box(x, 0, 1, pen.height);
  pen.use('accent').box(pen.x(cursor), 0, 1, pen.height);
}
