// Tells serial buses apart by what their traffic looks like, since their signals have much the same names.
import { layoutOf } from '../../../sim/buses/index.js';
import type { Pinout } from '../../../sim/buses/pin-layout.js';
import type { Bus } from '../../../sim/contract.js';
import type { Capture } from '../capture.js';
import { FrameCounter } from '../replay/frame-counter.js';
import { EDGES_LOOKED_AHEAD, PinWord } from '../replay/pin-word.js';
import type { Wired } from './terminals.js';

/** The share of the transfers that are whole bytes on this bus. Undefined if no transfer can be made out. */
export function wholeShare(capture: Capture, chip: Pinout, wired: Wired & { bus: Bus }): number | undefined {
  const pins = layoutOf(chip, wired.bus);
  const frames = new FrameCounter(pins);
  let [before, changes] = [0, 0];
  const withPullUps = (levels: number, floating: number): number => levels | (floating & pins.pulledUp);
  capture.play(
    new PinWord(capture.channels, wired, pins.idle, {
      get done() {
        return changes >= EDGES_LOOKED_AHEAD;
      },
      start(levels, _unknown, floating) {
        before = withPullUps(levels, floating);
      },
      drive(_time, levels, _unknown, floating) {
        const after = withPullUps(levels, floating);
        frames.step(before, after);
        before = after;
        changes++;
      },
    }),
  );
  return frames.transfers > 0 ? frames.whole / frames.transfers : undefined;
}
