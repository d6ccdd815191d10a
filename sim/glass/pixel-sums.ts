import type { ChipDescription, Core } from '../contract.js';

/** What each pixel saw. Arrays have a row for each COM pin and a column for each SEG pin. */
export interface PixelMeans {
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
}

/**
 * The sums that are kept for each SEG data value. The `REST` ones are for a row that is not selected, and the `EXTRA`
 * ones are what a selected row gets on top.
 */
const REST_SQUARES = 0;
const REST_VOLTS = 1;
const EXTRA_SQUARES = 2;
const EXTRA_VOLTS = 3;
const FULL_STEPS = 4;
const SUMS_PER_VALUE = 5;

/** Adds to each column's total, from `at` on, the sum that belongs to that column's data. */
function spread(totals: Float64Array, at: number, sums: Float64Array, first: number, data: Uint8Array): void {
  for (let seg = 0; seg < data.length; seg++) totals[at + seg] += sums[first + data[seg] * SUMS_PER_VALUE];
}

/** Adds the columns' totals to one row, which begins at `at`, and divides by the steps. */
function average(totals: Float64Array, at: number, columns: Float64Array, steps: number): void {
  for (let seg = 0; seg < columns.length; seg++) totals[at + seg] = (totals[at + seg] + columns[seg]) / steps;
}

/**
 * Shares sums of voltages out among the pixels. Each column gets them as if none of its rows were selected, and the rows
 * that were then get a correction. A row mostly shows the same data in every frame, so its sums wait in a slot until its
 * data changes, or until the end.
 */
export class PixelSums {
  /** Bit n is set if some SEG driver has data n now. */
  valuesInUse = 0;
  private readonly width: number;
  private readonly values: number;
  /** What the drivers hold now: each SEG's data, whether it is defined, and each COM's data. */
  private readonly drivers: Int32Array;
  private readonly segData: Uint8Array;
  private readonly segDefined: Uint8Array;
  private readonly comData: Uint8Array;
  /** The slot in use. There is one for each COM pin that can be the first selected, and slot 0 is for none. */
  private slot = 0;
  private readonly slotDrivers: Int32Array;
  private readonly slotValues: Int32Array;
  private readonly slotSteps: Float64Array;
  private readonly slotSums: Float64Array;
  private readonly columnSquares: Float64Array;
  private readonly columnVolts: Float64Array;
  private readonly sums: PixelMeans;

  constructor({ segCount, comCount, segDataValues }: ChipDescription) {
    const [pixels, slots] = [segCount * comCount, comCount + 1];
    this.width = segCount;
    this.values = segDataValues;
    this.drivers = new Int32Array(Math.ceil((2 * segCount + comCount) / 4));
    this.segData = new Uint8Array(this.drivers.buffer, 0, segCount);
    this.segDefined = new Uint8Array(this.drivers.buffer, segCount, segCount);
    this.comData = new Uint8Array(this.drivers.buffer, 2 * segCount, comCount);
    this.slotDrivers = new Int32Array(slots * this.drivers.length);
    this.slotValues = new Int32Array(slots).fill(1);
    this.slotSteps = new Float64Array(slots);
    this.slotSums = new Float64Array(slots * segDataValues * SUMS_PER_VALUE);
    this.columnSquares = new Float64Array(segCount);
    this.columnVolts = new Float64Array(segCount);
    this.sums = {
      rms: new Float64Array(pixels),
      dc: new Float64Array(pixels),
      share: new Float64Array(pixels),
      dataShown: new Uint16Array(pixels),
      undefinedRam: new Uint8Array(pixels),
      selectedSteps: new Float64Array(comCount),
    };
  }

  /** Reads the drivers' data. What is added from now on belongs to that data. */
  follow(segs: Core, coms: Core): void {
    const { drivers, slotDrivers, segData } = this;
    segs.segData(segData);
    segs.segDefined(this.segDefined);
    coms.comData(this.comData);
    const slot = this.comData.indexOf(1) + 1;
    const { length } = drivers;
    const start = slot * length;
    let same = 0;
    while (same < length && drivers[same] === slotDrivers[start + same]) same++;
    if (same < length) {
      this.empty(slot);
      slotDrivers.set(drivers, start);
      const all = (1 << this.values) - 1;
      let seen = 0;
      for (let seg = 0; seg < this.width && seen !== all; seg++) seen |= 1 << segData[seg];
      this.slotValues[slot] = seen;
    }
    this.slot = slot;
    this.valuesInUse = this.slotValues[slot];
  }

  /** The SEG pins with this data put these voltages on the other rows and on the selected one, for some steps. */
  add(data: number, steps: number, atRest: number, whenSelected: number, isFull: boolean): void {
    const { slotSums } = this;
    const at = (this.slot * this.values + data) * SUMS_PER_VALUE;
    slotSums[at + REST_SQUARES] += steps * atRest * atRest;
    slotSums[at + REST_VOLTS] += steps * atRest;
    slotSums[at + EXTRA_SQUARES] += steps * (whenSelected * whenSelected - atRest * atRest);
    slotSums[at + EXTRA_VOLTS] += steps * (whenSelected - atRest);
    if (isFull) slotSums[at + FULL_STEPS] += steps;
  }

  addSteps(steps: number): void {
    this.slotSteps[this.slot] += steps;
  }

  /** Moves a slot's sums to the columns and the pixels. */
  private empty(slot: number): void {
    const steps = this.slotSteps[slot];
    if (steps === 0) return;
    const { width, slotSums, columnSquares, columnVolts } = this;
    const { rms, dc, share, dataShown, undefinedRam, selectedSteps } = this.sums;
    const held = new Uint8Array(this.slotDrivers.buffer, slot * this.drivers.byteLength, this.drivers.byteLength);
    const first = slot * this.values * SUMS_PER_VALUE;
    const data = held.subarray(0, width);
    spread(columnSquares, 0, slotSums, first + REST_SQUARES, data);
    spread(columnVolts, 0, slotSums, first + REST_VOLTS, data);
    for (let found = held.indexOf(1, 2 * width); found >= 0; found = held.indexOf(1, found + 1)) {
      const com = found - 2 * width;
      selectedSteps[com] += steps;
      spread(rms, com * width, slotSums, first + EXTRA_SQUARES, data);
      spread(dc, com * width, slotSums, first + EXTRA_VOLTS, data);
      spread(share, com * width, slotSums, first + FULL_STEPS, data);
      for (let seg = 0, pixel = com * width; seg < width; seg++, pixel++) {
        dataShown[pixel] |= 1 << data[seg];
        undefinedRam[pixel] |= held[width + seg] ^ 1;
      }
    }
    slotSums.fill(0, first, first + this.values * SUMS_PER_VALUE);
    this.slotSteps[slot] = 0;
  }

  /** Turns the sums over this many steps into means. Nothing can be added after this. */
  finish(steps: number): PixelMeans {
    const { width, columnSquares, columnVolts, sums } = this;
    const { rms, dc, share, selectedSteps } = sums;
    for (let slot = 0; slot < this.slotSteps.length; slot++) this.empty(slot);
    const nothing = new Float64Array(width);
    for (let com = 0; com < selectedSteps.length && steps > 0; com++) {
      average(rms, com * width, columnSquares, steps);
      average(dc, com * width, columnVolts, steps);
      average(share, com * width, nothing, selectedSteps[com] || 1);
    }
    for (let pixel = 0; pixel < rms.length; pixel++) rms[pixel] = rms[pixel] > 0 ? Math.sqrt(rms[pixel]) : 0;
    return sums;
  }
}
