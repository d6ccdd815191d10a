import type { Board } from '../../sim/board/board.js';
import type { ChipDescription } from '../../sim/contract.js';
import { InputError } from '../../sim/text/input-error.js';
import type { Capture } from './capture.js';
import { mapAdvice, signalTable } from './mapping/describe.js';
import { type MapRequest, mapPins, type PinMap } from './mapping/map-pins.js';
import { Replay } from './replay/replay.js';
import { surveyCapture } from './survey.js';

const SIGNALS_LISTED = 40;

interface MappedCapture {
  readonly bus: string;
  readonly map: PinMap;
  prepare(board: Board): Replay;
}

/** Finds a capture's pins, or fails with what the user needs to name them. */
export function mapCapture(capture: Capture, description: ChipDescription, request: MapRequest): MappedCapture {
  const map = mapPins(capture, description, request);
  if (map.doubt) {
    const table = signalTable(capture, surveyCapture(capture), map, SIGNALS_LISTED);
    throw new InputError([map.doubt, '', ...table, '', mapAdvice(map)].join('\n'), { file: capture.file });
  }
  return { bus: map.bus.name, map, prepare: (board) => new Replay(board, capture, map) };
}
