// How findings show in the waveforms.
import { formatTime } from '../../../sim/text/quantities.js';
import { findingTitle } from '../../shared/findings.js';
import { Track } from '../model/track.js';
import type { Review } from '../review.js';
import type { Pen } from './pen.js';
import { ROW_HEIGHT, type Row } from './row.js';
import { type Band, eachColumn } from './shapes.js';

const LEAST_MARK_PIXELS = 7;

/** A mark for every occurrence of every finding. There is no such row if the page holds none. */
export function findingRow(review: Review): Row[] {
  const marks = review.document.findings
    .flatMap((finding) => review.run.occurrencesOf(finding).map(({ time }) => ({ finding, time })))
    .sort((a, b) => a.time - b.time);
  if (marks.length === 0) return [];
  const edges = Track.ofTimes(marks.map(({ time }) => time));
  const draw = (pen: Pen, { top, bottom }: Band): void => {
    let free = 0;
    eachColumn(
      pen,
      marks.length,
      (index) => marks[index].time,
      (first, last, x) => {
        const { finding } = marks[first];
        const next = last + 1 < marks.length ? pen.x(marks[last + 1].time) : pen.width;
        const title = findingTitle(finding);
        const width = pen.widthOf(title) + 6;
        pen.use(finding.severity).box(x - 1, top, 3, bottom - top);
        const left = x >= 0 && x + width < Math.min(next, pen.width) ? x + 6 : x - width;
        if (left >= free) pen.text(title, left, (top + bottom) / 2);
        free = Math.max(x, left + width);
      },
    );
  };
  const valueAtCursor = (): string =>
    marks
      .slice(edges.indexAt(review.cursor - 1) + 1, edges.indexAt(review.cursor) + 1)
      .map(({ finding }) => findingTitle(finding))
      .join(', ');
  const occurs = (severity: string): boolean => marks.some(({ finding }) => finding.severity === severity);
  const colour = (['error', 'warning'] as const).find(occurs) ?? 'note';
  return [{ label: 'finding', height: ROW_HEIGHT, colour, edges: () => edges, valueAtCursor, draw }];
}

/** Frames the chosen occurrence on the pin that it is about, or else frames its whole byte. */
export function markCulprit(pen: Pen, { focus, run }: Review, { top, bottom }: Band): void {
  if (!focus?.occurrence) return;
  const { time, measured = 0 } = focus.occurrence;
  const { bytes, latches } = run.bus;
  const start = focus.pins.length > 0 ? time - Math.abs(measured) : bytes.times[latches.indexAt(time)];
  const [from, to] = [pen.x(start), pen.x(time)];
  const width = Math.max(LEAST_MARK_PIXELS, to - from + 1);
  const left = Math.round((from + to + 1 - width) / 2);
  pen.use(focus.finding.severity, 0.25).box(left, top, width, bottom - top);
  for (const y of [top, bottom - 1]) pen.use(focus.finding.severity).box(left, y, width, 1);
}

/** The chosen timing miss against its limit. It has a row of its own under the pin, so that it hides no signal. */
export function limitRow({ focus }: Review): Row[] {
  const { time = 0, measured } = focus?.occurrence ?? {};
  if (measured === undefined || focus?.finding.requiredNs === undefined) return [];
  const { parameter = 'limit', requiredNs } = focus.finding;
  const from = time - Math.abs(measured);
  const bars = [
    { length: Math.abs(measured), colour: 'error', text: `measured ${formatTime(measured)}` },
    { length: requiredNs * 1000, colour: 'good', text: `needs ${formatTime(requiredNs * 1000)}` },
  ] as const;
  const draw = (pen: Pen, { top, bottom }: Band): void => {
    for (const [index, { length, colour, text }] of bars.entries()) {
      const [left, right] = [pen.x(from), pen.x(from + length)];
      if (left > pen.width || right < 0) continue;
      const y = Math.round(top + ((bottom - top) * (1 + 2 * index)) / 4);
      pen.use(colour).box(left, y - 1, right - left, 2);
      for (const x of [left, right]) pen.box(x, y - 4, 1, 8);
      const before = left - pen.widthOf(text) - 6;
      pen.text(text, before >= 0 ? before : right + 6, y);
    }
  };
  const valueAtCursor = (): string => '';
  return [{ label: parameter, height: 32, colour: 'error', edges: () => undefined, valueAtCursor, draw }];
}
