import type { ChipDescription, Core } from '../contract.js';

/** What each pixel saw over a stretch of the scan. Arrays have a row for each COM pin and a column for each SEG pin. */
export interface Exposure {
  readonly rms: Float64Array;
  readonly dc: Float64Array;
  /** The share of the row's selected time in which the pixel saw the whole of V0. */
  readonly share: Float64Array;
  /** Bit n is set if the pixel's SEG had data n while its row was selected. */
  readonly dataShown: Uint16Array;
  /** 1 where that data came from RAM that was never written. */
  readonly undefinedRam: Uint8Array;
  /** For each COM pin, the steps for which it was selected. */
  readonly selectedSteps: Float64Array;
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
 * looks at only one driver for each data value. Whenever the drivers' data changes, the sums so far are added to each
 * column as if none of its rows were selected. The rows that were selected then get a correction.
 */
export class Integrator {
  private readonly width: number;
  private readonly values: number;
  private readonly volts: Float64Array;
  private readonly segData: Uint8Array;
  private readonly segDefined: Uint8Array;
  private readonly comData: Uint8Array;
  /** For each SEG data value, the steps at each level since the COM levels last changed. */
  private readonly stepsAtLevel: Int32Array;
  private restLevel = VSS;
  private selectedLevel = VSS;
  /**
   * Sums for each SEG data value since the data last changed. The `rest` sums are for a row that is not selected, and
   * the `extra` sums are what a selected row gets on top.
   */
  private readonly restSquares: Float64Array;
  private readonly restVolts: Float64Array;
  private readonly extraSquares: Float64Array;
  private readonly extraVolts: Float64Array;
  private readonly fullSteps: Float64Array;
  private readonly columnSquares: Float64Array;
  private readonly columnVolts: Float64Array;
  private readonly sums: Exposure;
  private stretchSteps = 0;
  private steps = 0;
  private lineEdges = 0;
  private lineClock = 0;
  private fetchedAt = -1;

  /** The rows can be another chip's, where two chips share them. */
  constructor(
    { segCount, comCount, segDataValues }: ChipDescription,
    private readonly segs: Core,
    private readonly coms: Core,
  ) {
    const pixels = segCount * comCount;
    this.width = segCount;
    this.values = segDataValues;
    this.volts = Float64Array.from(levelVoltages(segs));
    this.segData = new Uint8Array(segCount);
    this.segDefined = new Uint8Array(segCount);
    this.comData = new Uint8Array(comCount);
    this.stepsAtLevel = new Int32Array(segDataValues * LEVEL_COUNT);
    this.restSquares = new Float64Array(segDataValues);
    this.restVolts = new Float64Array(segDataValues);
    this.extraSquares = new Float64Array(segDataValues);
    this.extraVolts = new Float64Array(segDataValues);
    this.fullSteps = new Float64Array(segDataValues);
    this.columnSquares = new Float64Array(segCount);
    this.columnVolts = new Float64Array(segCount);
    this.sums = {
      rms: new Float64Array(pixels),
      dc: new Float64Array(pixels),
      share: new Float64Array(pixels),
      dataShown: new Uint16Array(pixels),
      undefinedRam: new Uint8Array(pixels),
      selectedSteps: new Float64Array(comCount),
      lines: 0,
    };
  }

  /** Adds the outputs as they are now, for one step of the display clock. */
  sample(): void {
    const { segs, coms } = this;
    const lineClock = coms.lineClock;
    // Count the line clock's edges. A whole cycle ends at the level that it began with, so only the first edge can be
    // missed.
    if (this.steps > 0 && lineClock !== this.lineClock) this.lineEdges++;
    this.lineClock = lineClock;
    const changes = segs.driverChanges + coms.driverChanges;
    if (changes !== this.fetchedAt) this.fetchData();
    this.fetchedAt = changes;
    const restLevel = coms.comLevel(0);
    const selectedLevel = coms.comLevel(1);
    if (restLevel !== this.restLevel || selectedLevel !== this.selectedLevel) {
      this.weighSteps();
      this.restLevel = restLevel;
      this.selectedLevel = selectedLevel;
    }
    for (let data = 0; data < this.values; data++) this.stepsAtLevel[data * LEVEL_COUNT + segs.segLevel(data)]++;
    this.stretchSteps++;
    this.steps++;
  }

  /** Turns the steps counted under one pair of COM levels into sums of voltages. */
  private weighSteps(): void {
    const { volts, stepsAtLevel, restLevel, selectedLevel } = this;
    const opposite = selectedLevel === V0 ? VSS : selectedLevel === VSS ? V0 : -1;
    for (let data = 0, index = 0; data < this.values; data++) {
      for (let level = 0; level < LEVEL_COUNT; level++, index++) {
        const steps = stepsAtLevel[index];
        if (steps === 0) continue;
        stepsAtLevel[index] = 0;
        const atRest = volts[level] - volts[restLevel];
        const whenSelected = volts[level] - volts[selectedLevel];
        this.restSquares[data] += steps * atRest * atRest;
        this.restVolts[data] += steps * atRest;
        this.extraSquares[data] += steps * (whenSelected * whenSelected - atRest * atRest);
        this.extraVolts[data] += steps * (whenSelected - atRest);
        if (level === opposite) this.fullSteps[data] += steps;
      }
    }
  }

  private fetchData(): void {
    this.closeStretch();
    this.segs.segData(this.segData);
    this.segs.segDefined(this.segDefined);
    this.coms.comData(this.comData);
  }

  private closeStretch(): void {
    const { width, segData, comData, sums } = this;
    this.weighSteps();
    for (let seg = 0; seg < width; seg++) {
      this.columnSquares[seg] += this.restSquares[segData[seg]];
      this.columnVolts[seg] += this.restVolts[segData[seg]];
    }
    for (let com = comData.indexOf(1); com >= 0; com = comData.indexOf(1, com + 1)) {
      sums.selectedSteps[com] += this.stretchSteps;
      for (let seg = 0, pixel = com * width; seg < width; seg++, pixel++) {
        const data = segData[seg];
        sums.rms[pixel] += this.extraSquares[data];
        sums.dc[pixel] += this.extraVolts[data];
        sums.share[pixel] += this.fullSteps[data];
        sums.dataShown[pixel] |= 1 << data;
        sums.undefinedRam[pixel] |= this.segDefined[seg] ^ 1;
      }
    }
    for (let data = 0; data < this.values; data++) {
      this.restSquares[data] = 0;
      this.restVolts[data] = 0;
      this.extraSquares[data] = 0;
      this.extraVolts[data] = 0;
      this.fullSteps[data] = 0;
    }
    this.stretchSteps = 0;
  }

  /** Turns the sums into means. The integrator cannot be used after this. */
  finish(): Exposure {
    const { width, sums } = this;
    this.closeStretch();
    for (let com = 0, pixel = 0; com < sums.selectedSteps.length && this.steps > 0; com++) {
      for (let seg = 0; seg < width; seg++, pixel++) {
        sums.rms[pixel] = Math.sqrt(Math.max(0, this.columnSquares[seg] + sums.rms[pixel]) / this.steps);
        sums.dc[pixel] = (this.columnVolts[seg] + sums.dc[pixel]) / this.steps;
        sums.share[pixel] /= sums.selectedSteps[com] || 1;
      }
    }
    return { ...sums, lines: Math.ceil(this.lineEdges / 2) };
  }
}
