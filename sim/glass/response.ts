import type { GlassSettings } from '../board/settings.js';
import type { Core } from '../contract.js';
import { round } from '../text/quantities.js';
import { type Picture, rmsOf } from './picture.js';

/** A way to drive glass. A bias of 9 is 1/9. */
export interface Drive {
  readonly v0: number;
  readonly bias: number;
  readonly lines: number;
}

/** How a glass answers the drive that it gets. */
export interface Response {
  readonly madeFor: Drive;
  readonly inUse: Drive;
  /** The V0 that suits the glass best at the bias and duty in use, or 0 if nothing was said of the glass. */
  readonly bestV0: number;
  /** From a pixel's RMS voltage to its shade. */
  shade(rms: number): number;
}

/** The bias that the levels have, or 0 without levels. */
export function biasOf(core: Core): number {
  const [v0, v1] = [core.value('V0'), core.value('V1')];
  return v0 > v1 && v1 > 0 ? v0 / (v0 - v1) : 0;
}

export function isSameBias(a: number, b: number): boolean {
  return Math.abs(a - b) < 0.05;
}

/**
 * Models the glass. It is clear up to the RMS voltage that an off pixel has under the drive that the glass is made for,
 * and black from that of an on pixel. In between, its shade is linear in the square of the voltage.
 */
export function responseOf(glass: GlassSettings, picture: Picture, core: Core): Response {
  const inUse = { v0: core.value('V0'), bias: biasOf(core), lines: picture.lines };
  const madeFor = { v0: glass.v0 || inUse.v0, bias: glass.bias || inUse.bias, lines: glass.lines || inUse.lines };
  if (!picture.driven) return { madeFor, inUse, bestV0: glass.v0, shade: () => 0 };

  const { v0, bias, lines } = madeFor;
  // If only V0 differs, scale the measured voltages. That is also right for a board whose levels are not evenly spaced.
  const onlyV0Differs = bias === 0 || (isSameBias(bias, inUse.bias) && lines === inUse.lines);
  const { offRms, onRms } = onlyV0Differs
    ? { offRms: picture.offRms * (v0 / inUse.v0), onRms: picture.onRms * (v0 / inUse.v0) }
    : rmsOf([v0, v0 - v0 / bias, v0 - (2 * v0) / bias], lines);
  const [clear, black] = [offRms ** 2, onRms ** 2];
  return {
    madeFor,
    inUse,
    bestV0: onlyV0Differs
      ? glass.v0
      : inUse.v0 * Math.sqrt((clear + black) / (picture.offRms ** 2 + picture.onRms ** 2)),
    shade: (rms) => (black > clear ? Math.min(1, Math.max(0, (rms * rms - clear) / (black - clear))) : 0),
  };
}

/** `8.6 V`, or `8.6 V at bias 1/9 (not 1/7)`. */
export function wordMadeFor({ madeFor, inUse }: Response): string {
  const others = [
    !isSameBias(madeFor.bias, inUse.bias) && `bias 1/${round(madeFor.bias, 1)} (not 1/${round(inUse.bias, 1)})`,
    madeFor.lines !== inUse.lines && `duty 1/${madeFor.lines} (not 1/${inUse.lines})`,
  ].filter(Boolean);
  return `${round(madeFor.v0)} V${others.length > 0 ? ` at ${others.join(' and ')}` : ''}`;
}
