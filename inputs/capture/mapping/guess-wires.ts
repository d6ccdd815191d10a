// Guesses the pins that names leave open, from what the signals do.
import type { Capture, CaptureSignal } from '../capture.js';
import type { Survey } from '../survey.js';
import { EdgeSampler, type SampledLine } from './edge-sampler.js';
import { selectsByActivity } from './module-selects.js';
import { BYTE, type Connections, isSignalBit, type SignalBit, type Source, type Terminal } from './terminals.js';

const LINES_WATCHED = 32;
/** A line counts as steady if no more than this share of the strobe's edges find it otherwise. */
const STRAY_SHARE = 0.01;
const RESET_CHANGES = 8;

/** The signals that change and are not yet wired, one for each net, in the file's order. */
export function spareSignals({ signals }: Capture, { changes }: Survey, wires: Connections): CaptureSignal[] {
  const seen = new Set([...wires.values()].filter(isSignalBit).map(({ signal }) => signal.channel));
  return signals.filter(
    ({ channel, width }) => width > 0 && changes[channel] > 0 && !seen.has(channel) && seen.add(channel),
  );
}

/** The busiest line. Where chip select is as busy, the strobe's pulses are the shorter. */
export function guessStrobe(spare: readonly CaptureSignal[], survey: Survey): CaptureSignal | undefined {
  const { changes, highPs, idleLevels, end } = survey;
  const lines = busiestLines(spare, survey);
  const pulsed = ({ channel }: CaptureSignal): number =>
    idleLevels[channel] ? end.timePs - highPs[channel] : highPs[channel];
  const rivals = lines.filter(({ channel }) => changes[channel] >= 0.9 * changes[lines[0].channel]);
  return rivals.sort((a, b) => pulsed(a) - pulsed(b))[0];
}

export function guessWires(
  capture: Capture,
  survey: Survey,
  terminals: readonly Terminal[],
  known: Connections,
): Connections {
  const wires = new Map<Terminal, Source>(known);
  const spare = (): CaptureSignal[] => spareSignals(capture, survey, wires);
  const open = (job: Terminal['job']): Terminal[] => terminals.filter((each) => each.job === job && !wires.has(each));
  const wire = ([terminal]: Terminal[], signal?: CaptureSignal): void => {
    if (terminal && signal) wires.set(terminal, { signal, offset: 0 });
  };

  wire(open('strobe'), guessStrobe(spare(), survey));
  const strobe = wires.get(terminals[0]);
  if (!isSignalBit(strobe)) return wires;
  const dataPins = open('data');
  const isParallel = terminals.filter(({ job }) => job === 'data').length === BYTE;
  // A parallel strobe latches as it returns to idle, and a serial clock as it rises.
  const latchingLevel = isParallel ? terminals[0].idle : 1;
  const sampler = new EdgeSampler(capture.channels, strobe, latchingLevel, busiestLines(spare(), survey));
  capture.play(sampler);
  if (dataPins.length === BYTE)
    for (const [index, probe] of guessDataBus(capture, survey, spare(), sampler).entries())
      wires.set(dataPins[index], probe);

  const pick = (fits: (line: SampledLine) => boolean): CaptureSignal | undefined => {
    const left = new Set(spare());
    return sampler.lines.toSorted((a, b) => b.flips - a.flips).find((line) => left.has(line.signal) && fits(line))
      ?.signal;
  };
  const stray = sampler.edges * STRAY_SHARE;
  const ofModule = open('select').filter(({ isModuleSelect }) => isModuleSelect);
  for (const signal of guessModuleSelects(sampler, spare(), ofModule)) wire(open('select'), signal);
  const select = open('select').filter(({ tie, isModuleSelect }) => tie === 0 && !isModuleSelect);
  const changesOf = ({ signal }: SampledLine): number => survey.changes[signal.channel];
  // A reset may have one edge, as when the capture starts at power-up, and a few stray clocks may come before it.
  const isReset = (line: SampledLine): boolean =>
    changesOf(line) <= RESET_CHANGES &&
    line.last === 1 &&
    line.flips <= 2 &&
    sampler.edges - line.high < Math.max(2, isParallel ? 0 : BYTE);
  wire(select, pick(({ high }) => high === 0) ?? pick(({ high, flips }) => high <= stray && flips <= 2));
  // The read strobe of an 8080 bus is idle at every write, like a reset, but it pulses far more often.
  wire(
    open('direction').filter(({ idle }) => idle === 1),
    pick((line) => line.high === sampler.edges && changesOf(line) > RESET_CHANGES),
  );
  wire(open('reset'), pick((line) => isReset(line) && line.flips === 0) ?? pick(isReset));
  if (dataPins.length === 1)
    wire(
      dataPins,
      pick(() => true),
    );
  wire(
    open('address'),
    pick(({ flips }) => flips > 0),
  );
  return wires;
}

/** Activity cannot tell left from right, so they come in the file's order. */
function guessModuleSelects(
  { lines, patterns }: EdgeSampler,
  spare: readonly CaptureSignal[],
  selects: readonly Terminal[],
): CaptureSignal[] {
  if (selects.length < 2) return [];
  const active = [...patterns].map((levels) => (selects[0].idle ? ~levels : levels));
  const candidates = spare.map((each) => lines.findIndex(({ signal }) => signal === each)).filter((at) => at >= 0);
  return selectsByActivity(active, candidates, selects.length).map((at) => lines[at].signal);
}

function busiestLines(spare: readonly CaptureSignal[], { changes }: Survey): CaptureSignal[] {
  const lines = spare.filter(({ width }) => width === 1);
  return lines.sort((a, b) => changes[b.channel] - changes[a.channel]).slice(0, LINES_WATCHED);
}

/**
 * The busiest vector of a byte's width, or else the eight lines that differ most often from one strobe to the next. Chip
 * select may be busier than any of them, but it is the same at every strobe. Neighbours are preferred, lowest bit first.
 */
function guessDataBus(
  { signals }: Capture,
  { changes }: Survey,
  spare: readonly CaptureSignal[],
  { lines }: EdgeSampler,
): SignalBit[] {
  const vectors = spare.filter(({ width }) => width === BYTE).sort((a, b) => changes[b.channel] - changes[a.channel]);
  if (vectors.length > 0) return Array.from({ length: BYTE }, (_, offset) => ({ signal: vectors[0], offset }));
  const flips = new Map(lines.map((line) => [line.signal, line.flips]));
  const flipsOf = (signal: CaptureSignal): number => flips.get(signal) ?? 0;
  const total = (run: readonly CaptureSignal[]): number => run.reduce((sum, signal) => sum + flipsOf(signal), 0);
  const mayBeData = (signal: CaptureSignal): boolean =>
    signal.width === 1 && (flipsOf(signal) > 0 || changes[signal.channel] === 0);
  let best: CaptureSignal[] = [];
  for (let first = 0; first + BYTE <= signals.length; first++) {
    const run = signals.slice(first, first + BYTE);
    if (run.every(mayBeData) && total(run) > total(best)) best = run;
  }
  const liveliest = spare.filter((signal) => flipsOf(signal) > 0).sort((a, b) => flipsOf(b) - flipsOf(a));
  if (best.length === 0 && liveliest.length >= BYTE)
    best = spare.filter((each) => liveliest.slice(0, BYTE).includes(each));
  return best.map((signal) => ({ signal, offset: 0 }));
}
