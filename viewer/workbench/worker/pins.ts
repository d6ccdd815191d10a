import type { Capture, CaptureSignal } from '../../../inputs/capture/capture.js';
import { mapText } from '../../../inputs/capture/mapping/describe.js';
import { type MapRequest, mapPins } from '../../../inputs/capture/mapping/map-pins.js';
import type { PinMap } from '../../../inputs/capture/mapping/pin-map.js';
import { surveyCapture } from '../../../inputs/capture/survey.js';
import type { Chip } from '../../../sim/contract.js';
import type { FindingText } from '../../../sim/findings/findings.js';
import { InputError } from '../../../sim/text/input-error.js';
import { captureNamesOf } from '../../capture-names.js';
import type { FormValues, PinChoices } from '../messages.js';

const MAPPABLE_BITS = 32;

function linesOf({ name, width, left, right }: CaptureSignal): string[] {
  if (width === 1) return [name];
  const length = Math.min(width, MAPPABLE_BITS);
  return Array.from({ length }, (_, offset) => `${name}[${left < right ? right - offset : right + offset}]`);
}

function choicesOf(capture: Capture, map: PinMap, entered: FormValues): PinChoices {
  const pins = map.terminals.map((terminal) => ({
    name: terminal.name,
    signal: mapText({ ...map, terminals: [terminal] }).slice(terminal.name.length + 1) || undefined,
    isGuess: map.guessed.includes(terminal),
  }));
  const given = pins.flatMap(({ name, signal }, index) =>
    signal && map.given.has(map.terminals[index]) ? [[name, signal]] : [],
  );
  // The map of a bus that the chip lacks does not say which wires were the user's.
  const chosen = map.foreign ? entered : Object.fromEntries(given);
  return { signals: capture.signals.flatMap(linesOf), pins, chosen };
}

/** The Pins form's values as `--map` takes them. */
export function mapEntries(values: FormValues): string[] {
  return Object.entries(values).map((pair) => pair.join('='));
}

/** Undefined if the chip lacks the bus, or one of the pins. */
function tryMap(capture: Capture, { description, instructions }: Chip, request: MapRequest): PinMap | undefined {
  try {
    return mapPins(capture, description, { ...request, instructions });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

/** The Pins form for a capture whose chip is not known. It has the pins of one of `chips`, if possible one whose pins are settled. */
export function provisionalPins(
  capture: Capture,
  chips: readonly Chip[],
  bus: string | undefined,
  entered: FormValues,
) {
  const request = { bus, map: mapEntries(entered), survey: surveyCapture(capture) };
  const maps = chips.flatMap((chip) => tryMap(capture, chip, request) ?? []);
  const map = maps.find(({ doubt, foreign }) => !doubt && !foreign) ?? maps.at(0);
  return map && { choices: choicesOf(capture, map, entered), isGuess: map.doubt !== undefined };
}

/** Choices that were made for another chip are kept as far as this one has the same pins. */
function mapForChip(capture: Capture, chip: Chip, asked: MapRequest): { map: PinMap; request: MapRequest } {
  const map = tryMap(capture, chip, asked);
  if (map) return { map, request: asked };
  const survey = surveyCapture(capture);
  const fitting = asked.map?.filter((entry) => tryMap(capture, chip, { ...asked, survey, map: [entry] }));
  const request = { ...asked, map: fitting };
  return { map: mapPins(capture, chip.description, { ...request, survey, instructions: chip.instructions }), request };
}

interface SettledPins {
  readonly choices: PinChoices;
  readonly captureNames: Record<number, string>;
  /** The request to play the capture with. A guess is added to `notes`, and it throws if there is none. */
  settle(notes: FindingText[]): MapRequest;
}

/** The command stops at a guess about the pins. Here the guess is on view in a form, so it is played with a warning. */
export function settlePins(capture: Capture, chip: Chip, bus: string | undefined, entered: FormValues): SettledPins {
  const { map, request } = mapForChip(capture, chip, { bus, map: mapEntries(entered) });
  const settle = (notes: FindingText[]): MapRequest => {
    if (!map.doubt) return request;
    const guess = { bus: map.bus.name, map: map.wires.size > 0 ? [mapText(map)] : [] };
    const { doubt } = mapPins(capture, chip.description, guess);
    if (doubt) throw new InputError(`${doubt} Choose a signal for each pin under Pins.`);
    const message = `The signals' names do not settle the pins, so this is a guess: ${mapText(map, ', ')}.`;
    notes.push({ rule: 'pins-guessed', severity: 'warning', message, fix: 'Check each one under Pins.', source: '' });
    return guess;
  };
  return { choices: choicesOf(capture, map, entered), captureNames: captureNamesOf(map), settle };
}
