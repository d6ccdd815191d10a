import { loadChip } from '../../files/chips.js';
import type { Capture } from '../../inputs/capture/capture.js';
import { mapAdvice, mapFlags, mapText, pinsOn, signalTable } from '../../inputs/capture/mapping/describe.js';
import { mapPins } from '../../inputs/capture/mapping/map-pins.js';
import type { PinMap } from '../../inputs/capture/mapping/pin-map.js';
import { openCapture } from '../../inputs/capture/open.js';
import { type Survey, surveyCapture } from '../../inputs/capture/survey.js';
import { resolveSettings } from '../../sim/board/settings.js';
import { printable } from '../../sim/text/decoding.js';
import { formatHz, formatTime } from '../../sim/text/quantities.js';
import { fitted } from '../layout.js';
import { plural, print, printJson } from '../terminal.js';
import { type CaptureFlags, settingsOf } from './capture-flags.js';
import { Progress } from './progress.js';
import { openSource } from './source.js';

/** Signals have much the same names on every chip, so any with all the usual buses will do when none is given. */
const USUAL_CHIP = 'ks0741';

export async function listSignals(file: string, flags: CaptureFlags & { readonly json?: boolean }): Promise<void> {
  const { description } = await loadChip(flags.chip ?? USUAL_CHIP);
  const { settings, capture: captureSettings } = settingsOf(flags);
  resolveSettings(description, settings);
  const progress = new Progress();
  const capture = openCapture(progress.ofSource(openSource(file)), captureSettings);
  const survey = surveyCapture(capture);
  const map = mapPins(capture, description, { bus: flags.bus, map: flags.map, survey });
  progress.clear();
  if (flags.json) printJson(asJson(capture, survey, map));
  else print(...fitted(asText(capture, survey, map).map(printable)));
}

function asJson(capture: Capture, { end, changes }: Survey, map: PinMap): object {
  return {
    format: 1,
    endNs: (capture.originPs + end.timePs) / 1000,
    sampleRate: capture.samplePeriod > 0 ? Math.round(1e12 / capture.samplePeriod) : null,
    settled: map.doubt === undefined,
    bus: map.bus.name,
    map: mapText(map),
    warning: end.loss,
    signals: capture.signals.map((signal) => {
      const { known, guessed } = pinsOn(signal, map);
      const { name, width, channel } = signal;
      return { name, width, changes: changes[channel], pin: known.join() || null, guess: guessed.join() || undefined };
    }),
  };
}

function asText(capture: Capture, survey: Survey, map: PinMap): string[] {
  const { format, signals, samplePeriod, originPs, assumptions } = capture;
  const sampling = samplePeriod > 0 ? `sampled at ${formatHz(1e12 / samplePeriod)}` : 'exact times';
  return [
    `${format}, ${plural(signals.length, 'signal')}, ${sampling}, ends at ${formatTime(originPs + survey.end.timePs)}`,
    ...assumptions,
    ...(survey.end.loss ? [`Warning: ${survey.end.loss}`] : []),
    '',
    ...signalTable(capture, survey, map),
    '',
    map.doubt ? `Not settled: ${map.doubt}\n${mapAdvice(map)}` : `That is the same as:\n  ${mapFlags(map)}`,
  ];
}
