import { LEVEL_NAMES } from '../../../sim/trace/drivers.js';
import { entryColour, entryTitle, kindColour } from '../../shared/entries.js';
import type { ColourName } from '../colours.js';
import { BYTE_KINDS, BYTE_VALUES, UNDEFINED_BYTE } from '../model/bus-log.js';
import { captureNameOf } from '../model/pin-names.js';
import type { Run } from '../model/run.js';
import { formatBusWord, type ShownSignal } from '../model/signals.js';
import { lastAtOrBefore, Track } from '../model/track.js';
import type { Review } from '../review.js';
import { findingRow, limitRow } from './finding-rows.js';
import type { Pen } from './pen.js';
import { ROW_HEIGHT, type Row } from './row.js';
import { type Band, drawBit, drawSpans, drawSteps, type Spans } from './shapes.js';

const STAIRCASE_HEIGHT = 60;
const SCOPE_COLOURS: Readonly<Record<string, ColourName>> = {
  bus: 'good',
  scan: 'note',
  analog: 'warning',
  levels: 'violet',
  pixel: 'pink',
};

/** COM and SEG levels are evenly spaced, as in the datasheets. The voltage across a pixel is to scale. */
function drawStaircase(pen: Pen, { top, bottom }: Band, track: Track, { scale = [], colour }: Row, run: Run): void {
  const heightAt = (share: number): number => Math.round(top + 2 + share * (bottom - top - 5));
  for (const guide of scale.keys()) pen.use('line', 0.55).box(0, heightAt(guide / (scale.length - 1)), pen.width, 1);
  drawSteps(pen, track, run.to, colour, (value) =>
    heightAt(scale === LEVEL_NAMES ? value / (scale.length - 1) : 0.5 - value / (2 * (run.peakVolts || 1))),
  );
}

function signalRow(review: Review, signal: ShownSignal, isRemovable: boolean): Row {
  const { shape, label, scope } = signal;
  const { run, tracks } = review;
  const colour = SCOPE_COLOURS[scope] ?? 'dim';
  const fullScale = run.peakVolts.toFixed(1);
  const scale =
    shape === 'levels' ? LEVEL_NAMES : shape === 'across' ? [`+${fullScale}`, '0', `−${fullScale}`] : undefined;
  const captureName = captureNameOf(review.document, signal.pin);
  const row: Row = {
    label,
    captureName: captureName === label ? undefined : captureName,
    colour,
    scale,
    height: scale ? STAIRCASE_HEIGHT : ROW_HEIGHT,
    signal: isRemovable ? signal : undefined,
    edges: () => tracks.of(signal),
    valueAtCursor() {
      const { probes } = review.moment;
      const track = signal.followsScan ? undefined : tracks.of(signal);
      return signal.format(
        track ? track.values[track.indexAt(review.cursor)] : signal.probeOn(probes).read(),
        review.radix,
        probes,
      );
    },
    draw(pen, band) {
      const track = tracks.of(signal);
      if (!track) {
        pen.use(colour, 0.08).box(0, band.top, pen.width, band.bottom - band.top);
        pen.use('dim').caption('zoom in to see the scan', 0, pen.width, (band.top + band.bottom) / 2);
      } else if (scale) drawStaircase(pen, band, track, row, run);
      else if (shape === 'bit') drawBit(pen, band, track, run.to, colour);
      else {
        const text = (index: number): string => signal.format(track.values[index], review.radix);
        drawSpans(pen, band, {
          count: track.count,
          start: (index) => track.times[index],
          end: (index) => (index + 1 < track.count ? track.times[index + 1] : run.to),
          text,
          colour: (index) => (text(index) === 'x' ? 'error' : text(index) === 'z' ? 'line' : colour),
        });
      }
    },
  };
  return row;
}

function laneRow(review: Review, label: string, spans: Spans, edges: Track): Row {
  return {
    label,
    height: ROW_HEIGHT,
    colour: 'accent',
    edges: () => edges,
    valueAtCursor() {
      const index = lastAtOrBefore(spans.count, spans.start, review.cursor);
      return index >= 0 && review.cursor <= spans.end(index) ? spans.text(index) : '';
    },
    draw: (pen, band) => drawSpans(pen, band, spans),
  };
}

/** The lanes of bytes, instructions and findings. */
export function decodedRows(review: Review): Row[] {
  const { bus } = review.run;
  const { bytes, latches, entries } = bus;
  const byteSpans: Spans = {
    count: bytes.count,
    start: (index) => bytes.times[index],
    end: (index) => latches.times[index],
    text: (index) =>
      bytes.values[index] & UNDEFINED_BYTE ? '??' : formatBusWord(bytes.values[index] & 0xff, 8, review.radix),
    colour: (index) => kindColour(BYTE_KINDS[Math.floor(bytes.values[index] / BYTE_VALUES)]),
  };
  const starts = entries.map((entry) => bus.startOf(entry));
  const entrySpans: Spans = {
    count: entries.length,
    start: (index) => starts[index],
    end: (index) => entries[index].endTime,
    text: (index) => entryTitle(entries[index]),
    colour: (index) => entryColour(entries[index]),
  };
  return [
    laneRow(review, 'byte', byteSpans, latches),
    laneRow(review, 'instruction', entrySpans, Track.ofTimes(entries.map(({ endTime }) => endTime))),
    ...findingRow(review),
  ];
}

/** The bus, then what it means, then the chip's state and outputs. */
export function allRows(review: Review, decoded: readonly Row[]): Row[] {
  const rowsOf = (onBus: boolean): Row[] =>
    review.signals.filter(({ scope }) => (scope === 'bus') === onBus).map((signal) => signalRow(review, signal, true));
  const pixelRows = review.pixelSignals.map((signal) => signalRow(review, signal, false));
  const { pins = [], occurrence } = review.focus ?? {};
  const isAboutByte = pins.length === 0 && occurrence !== undefined && review.run.bus.isLatchTime(occurrence.time);
  const rows = [...rowsOf(true), ...decoded, ...rowsOf(false), ...pixelRows].map(
    (row): Row => ({
      ...row,
      isCulprit: row.signal ? pins.includes(row.signal.path) : isAboutByte && row === decoded[0],
    }),
  );
  return rows.toSpliced(rows.findLastIndex(({ isCulprit }) => isCulprit) + 1, 0, ...limitRow(review));
}
