import type { Listener } from '../board/listener.js';
import { followsScan, type Probe, type Probes } from './probes.js';

/** A stretch of simulated time, in picoseconds. */
export interface TimeWindow {
  readonly from: number;
  readonly to: number;
}

export const ALL_TIME: TimeWindow = { from: 0, to: Infinity };

/** `index` counts in the sampler's own probes. Times never go back. */
type OnChange = (index: number, time: number, value: number) => void;

/** Watches some of a board's signals inside a window, and reports their changes. */
export class Sampler implements Listener {
  scanWindow: TimeWindow | undefined;
  /** Steps of the display clock that have been sampled. */
  steps = 0;
  private readonly bornAt: number;
  private started = false;
  private byteCame = false;
  private readonly values: Float64Array;
  private readonly onWires: number[];
  private onBits: number[];
  private onBytes: number[];
  private onSteps: number[];
  /** Pins that change nothing but the shift register until a byte is whole. */
  private readonly quietPins: number;

  constructor(
    private readonly source: Probes,
    private readonly probes: readonly Probe[],
    private readonly window: TimeWindow,
    private readonly onChange: OnChange,
  ) {
    const where = (test: (probe: Probe) => boolean): number[] =>
      probes.flatMap((probe, index) => (test(probe) ? index : []));
    this.values = new Float64Array(probes.length).fill(NaN);
    this.onWires = where(({ pace }) => pace === 'wire');
    this.onBits = where(({ pace }) => pace !== 'byte' && pace !== 'scan');
    this.onBytes = where(() => true);
    this.onSteps = where(followsScan);
    this.scanWindow = this.onSteps.length > 0 ? window : undefined;
    const { pins, now } = source.board;
    this.quietPins = pins.data | (pins.isSerial ? pins.strobe : 0);
    this.bornAt = now;
    this.pins(now);
  }

  transfer(): void {
    this.byteCame = true;
  }

  pins(time: number): void {
    const { board, wires, drivers } = this.source;
    const isFirst = !this.started;
    this.catchUp(time);
    const changed = (board.levels ^ wires.levels) | (board.unknown ^ wires.unknown);
    const acted =
      this.byteCame || (isFirst && (this.started || time === this.bornAt)) || (changed & ~this.quietPins) !== 0;
    this.byteCame = false;
    wires.follow(time);
    if (acted) for (const each of drivers) each.hostActed();
    this.sample(acted ? this.onBytes : this.onBits, time);
    // The window opens with the values that the signals had just before it.
    if (time < this.window.from && acted) this.remember();
  }

  tick(time: number): void {
    this.catchUp(time);
    this.steps++;
    this.sample(this.onSteps, time);
  }

  /** Stops following the display clock, so that the board may skip ahead again. Its signals become unknown. */
  dropScan(time: number): void {
    const dropped = new Set(this.onSteps);
    for (const index of dropped) this.onChange(index, time, NaN);
    this.onBits = this.onBits.filter((index) => !dropped.has(index));
    this.onBytes = this.onBytes.filter((index) => !dropped.has(index));
    this.onSteps = [];
    this.scanWindow = undefined;
  }

  private remember(): void {
    for (const index of this.onBytes) {
      if (!followsScan(this.probes[index])) this.values[index] = this.probes[index].read();
    }
  }

  /** Opens the window, and reports what the chip did to the data pins since the last call. */
  private catchUp(time: number): void {
    const { wires } = this.source;
    const { from } = this.window;
    if (!this.started && time >= from) {
      this.started = true;
      if (from > this.bornAt) this.open(from);
    }
    for (let next = wires.nextChange; next < time; next = wires.nextChange) {
      wires.time = next;
      this.sample(this.onWires, next);
    }
  }

  private open(time: number): void {
    this.source.wires.time = time;
    for (const index of this.onWires) this.values[index] = this.probes[index].read();
    for (const [index, value] of this.values.entries()) if (!Number.isNaN(value)) this.onChange(index, time, value);
  }

  private sample(indexes: readonly number[], time: number): void {
    if (time < this.window.from || time > this.window.to) return;
    const { probes, values } = this;
    for (const index of indexes) {
      const value = probes[index].read();
      if (value === values[index]) continue;
      values[index] = value;
      this.onChange(index, time, value);
    }
  }
}
