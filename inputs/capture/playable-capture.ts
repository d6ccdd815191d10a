import type { Chip } from '../../sim/contract.js';
import type { Script } from '../../sim/script/parse.js';
import { InputError } from '../../sim/text/input-error.js';
import { type PlayableInput, playableScript } from '../playable.js';
import type { Capture } from './capture.js';
import { mapAdvice, signalTable } from './mapping/describe.js';
import { type MapRequest, mapPins } from './mapping/map-pins.js';
import type { PinMap } from './mapping/pin-map.js';
import { Replay } from './replay/replay.js';
import { surveyCapture } from './survey.js';

const SIGNALS_LISTED = 40;

/**
 * Finds a capture's pins, or fails with what the user needs to name them. `setUp` is played first, for a capture that
 * begins after the chip was set up.
 */
export function playableCapture(
  capture: Capture,
  setUp: Script,
  { description, instructions }: Chip,
  request: MapRequest,
): PlayableInput & { readonly map: PinMap } {
  const map = mapPins(capture, description, { ...request, instructions });
  if (map.doubt) {
    const table = signalTable(capture, surveyCapture(capture), map, SIGNALS_LISTED);
    throw new InputError([map.doubt, '', ...table, '', mapAdvice(map)].join('\n'), { file: capture.file });
  }
  const playableSetUp = playableScript(setUp);
  return {
    ...playableSetUp,
    bus: map.bus.name,
    map,
    play(board, { warnEarly } = {}) {
      const replay = new Replay(board, capture, map);
      if (replay.coarseness) warnEarly?.(replay.coarseness);
      playableSetUp.play(board);
      replay.play();
    },
  };
}
