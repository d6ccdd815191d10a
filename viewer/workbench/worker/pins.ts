import type { Capture, CaptureSignal } from '../../../inputs/capture/capture.js';
import { mapText } from '../../../inputs/capture/mapping/describe.js';
import { type MapRequest, mapPins } from '../../../inputs/capture/mapping/map-pins.js';
import type { PinMap } from '../../../inputs/capture/mapping/pin-map.js';
import type { Chip } from '../../../sim/contract.js';
import type { FindingText } from '../../../sim/findings/findings.js';
import { InputError } from '../../../sim/text/input-error.js';
import { captureNamesOf } from '../../capture-names.js';
import type { PinChoices } from '../messages.js';

const MAPPABLE_BITS = 32;

function linesOf({ name, width, left, right }: CaptureSignal): string[] {
  if (width === 1) return [name];
  const length = Math.min(width, MAPPABLE_BITS);
  return Array.from({ length }, (_, offset) => `${name}[${left < right ? right - offset : right + offset}]`);
}

function choicesOf(capture: Capture, map: PinMap): PinChoices {
  return {
    signals: capture.signals.flatMap(linesOf),
    pins: map.terminals.map((terminal) => ({
      name: terminal.name,
      signal: mapText({ ...map, terminals: [terminal] }).slice(terminal.name.length + 1) || undefined,
      isGuess: map.guessed.includes(terminal),
    })),
  };
}

interface SettledPins {
  readonly choices: PinChoices;
  readonly captureNames: Record<number, string>;
  /** The request to play the capture with. A guess is added to `notes`, and it throws if there is none. */
  settle(notes: FindingText[]): MapRequest;
}

/** The command stops at a guess about the pins. Here the guess is on view in a form, so it is played with a warning. */
export function settlePins(capture: Capture, { description, instructions }: Chip, request: MapRequest): SettledPins {
  const map = mapPins(capture, description, { ...request, instructions });
  const settle = (notes: FindingText[]): MapRequest => {
    if (!map.doubt) return request;
    const guess = { bus: map.bus.name, map: map.wires.size > 0 ? [mapText(map)] : [] };
    const { doubt } = mapPins(capture, description, guess);
    if (doubt) throw new InputError(`${doubt} Choose a signal for each pin under Pins.`);
    const message = `The signals' names do not settle the pins, so this is a guess: ${mapText(map, ', ')}.`;
    notes.push({ rule: 'pins-guessed', severity: 'warning', message, fix: 'Check each one under Pins.', source: '' });
    return guess;
  };
  return { choices: choicesOf(capture, map), captureNames: captureNamesOf(map), settle };
}
