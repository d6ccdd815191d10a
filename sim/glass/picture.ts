import type { Board } from '../board/board.js';
import { type Exposure, Integrator, levelVoltages } from './integrator.js';

/** What one chip goes on showing if the host does nothing more. */
export interface Picture extends Exposure {
  /**
   * The frame rate, which is 0 with no clock and in power save. `lines` is the number of lines in a frame, and is also
   * 0 then.
   */
  readonly frameHz: number;
  /** False without a clock or drive voltages, when the glass is blank whatever the RAM holds. */
  readonly driven: boolean;
  /** The RMS voltage on a pixel that is fully on, and on one that is off. */
  readonly onRms: number;
  readonly offRms: number;
}

/** What these levels, from V0 down, put on a pixel in a frame of this many lines. */
export function rmsOf([v0, v1, v2]: readonly number[], lines: number): Pick<Picture, 'onRms' | 'offRms'> {
  const rmsWith = (selected: number): number =>
    lines > 0 && v0 > 0 && v1 > 0 ? Math.sqrt((selected ** 2 + (lines - 1) * (v0 - v1) ** 2) / lines) : 0;
  return { onRms: rmsWith(v0), offRms: rmsWith(v2) };
}

/** An integrator for each chip, and a function that has them all take the outputs as they are now. */
function startSumming(board: Board): { integrators: Integrator[]; sample(): void } {
  const { devices } = board;
  const integrators = devices.map(
    (device) => new Integrator(device.description, device.core, board.rowDriverOf(device).core),
  );
  const sampled = integrators.filter((_, index) => !devices[index].core.isInPowerSave);
  return {
    integrators,
    sample() {
      for (let index = 0; index < sampled.length; index++) sampled[index].sample();
    },
  };
}

/**
 * Measures one picture for each chip. It steps the scan through a whole cycle of polarities and gray frames without
 * advancing the simulated time, and then restores the chips' state.
 */
export function measurePictures(board: Board): Picture[] {
  const { scan, devices } = board;
  const restorers = devices.map((device) => device.bookmark());
  let { integrators, sample } = startSumming(board);
  const cycle = scan.period > 0 ? scan.findCycle(undefined, sample).cycle : undefined;
  // The search usually goes round the cycle exactly once. If the scan first had to settle, the sums are taken again.
  if (integrators.some(({ steps }) => steps > 0 && steps !== cycle?.steps)) {
    ({ integrators, sample } = startSumming(board));
    for (let step = 0; cycle && step < cycle.steps; step++) {
      sample();
      scan.step();
    }
  }
  for (const restore of restorers) restore();

  return integrators.map((integrator, index) => {
    const exposure = integrator.finish();
    const lines = cycle ? Math.round(exposure.lines / cycle.frames) : 0;
    const rms = rmsOf(levelVoltages(devices[index].core), lines);
    const driven = rms.onRms > 0;
    if (!driven) for (const array of [exposure.share, exposure.dataShown, exposure.undefinedRam]) array.fill(0);
    const frameHz = cycle && lines > 0 ? (cycle.frames * scan.rate) / cycle.steps : 0;
    return { ...exposure, lines, frameHz, driven, ...rms };
  });
}
