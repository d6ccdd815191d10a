import type { ChipDescription, Core } from '../contract.js';
import { type PixelMeans, PixelSums } from './pixel-sums.js';

/** What each pixel saw over a stretch of the scan, and how many lines that was. */
export interface Exposure extends PixelMeans {
  readonly lines: number;
}

const V0 = 0;
const VSS = 5;
const LEVEL_COUNT = 6;

/** The voltages of the six levels, in the order of their codes. */
export function levelVoltages(core: Core): number[] {
  return [...['V0', 'V1', 'V2', 'V3', 'V4'].map((name) => core.value(name)), 0];
}

/**
 * Sums the voltage between the COM and SEG outputs. Drivers with the same data put out the same level, so each step
 * looks at only one driver for each data value. `PixelSums` shares those sums out among the pixels.
 */
export class Integrator {
  steps = 0;
  private readonly values: number;
  private readonly volts: Float64Array;
  private readonly pixels: PixelSums;
  /** For each SEG data value, the steps at each level since the COM levels last changed. */
  private readonly stepsAtLevel: Int32Array;
  private restLevel = VSS;
  private selectedLevel = VSS;
  private weighedAt = 0;
  private lineEdges = 0;
  private lineClock = 0;
  private fetchedAt = -1;

  /** The rows can be another chip's, where two chips share them. */
  constructor(
    description: ChipDescription,
    private readonly segs: Core,
    private readonly coms: Core,
  ) {
    this.values = description.segDataValues;
    this.volts = Float64Array.from(levelVoltages(segs));
    this.pixels = new PixelSums(description);
    this.stepsAtLevel = new Int32Array(this.values * LEVEL_COUNT);
  }

  /** Adds the outputs as they are now, for one step of the display clock. */
  sample(): void {
    const { segs, coms, stepsAtLevel } = this;
    const lineClock = coms.lineClock;
    // Count the line clock's edges. A whole cycle ends at the level that it began with, so only the first edge can be
    // missed.
    if (lineClock !== this.lineClock && this.steps > 0) this.lineEdges++;
    this.lineClock = lineClock;
    const changes = segs.driverChanges + coms.driverChanges;
    if (changes !== this.fetchedAt) {
      this.weighSteps();
      this.pixels.follow(segs, coms);
      this.fetchedAt = changes;
    }
    const restLevel = coms.comLevel(0);
    const selectedLevel = coms.comLevel(1);
    if (restLevel !== this.restLevel || selectedLevel !== this.selectedLevel) {
      this.weighSteps();
      this.restLevel = restLevel;
      this.selectedLevel = selectedLevel;
    }
    for (let data = 0, left = this.pixels.valuesInUse; left !== 0; data++, left >>= 1)
      if (left & 1) stepsAtLevel[data * LEVEL_COUNT + segs.segLevel(data)]++;
    this.steps++;
  }

  /** Turns the steps counted under one pair of COM levels into sums of voltages. */
  private weighSteps(): void {
    if (this.steps === this.weighedAt) return;
    const { volts, stepsAtLevel, restLevel, selectedLevel, pixels } = this;
    const opposite = selectedLevel === V0 ? VSS : selectedLevel === VSS ? V0 : -1;
    for (let data = 0, index = 0; data < this.values; data++) {
      for (let level = 0; level < LEVEL_COUNT; level++, index++) {
        const steps = stepsAtLevel[index];
        if (steps === 0) continue;
        stepsAtLevel[index] = 0;
        pixels.add(
          data,
          steps,
          volts[level] - volts[restLevel],
          volts[level] - volts[selectedLevel],
          level === opposite,
        );
      }
    }
    pixels.addSteps(this.steps - this.weighedAt);
    this.weighedAt = this.steps;
  }

  /** Turns the sums into means. The integrator cannot be used after this. */
  finish(): Exposure {
    this.weighSteps();
    return { ...this.pixels.finish(this.steps), lines: Math.ceil(this.lineEdges / 2) };
  }
}
