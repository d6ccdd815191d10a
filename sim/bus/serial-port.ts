import type { Core } from '../contract.js';
import type { PinLayout } from '../pins.js';
import { LONG_AGO, type Port } from './port.js';
import type { Minimum, TimingChecker } from './timing-checker.js';

/** SPI. Only SCLK edges while the chip is selected count, and data that changes with its edge is taken new. */
export class SerialPort implements Port {
  private levels = 0;
  private unknown = 0;
  private selected = false;
  private bitCount = 0;
  private selectedAt = LONG_AGO;
  private roseAt = LONG_AGO;
  private fellAt = LONG_AGO;
  private dataAt = LONG_AGO;
  private addressAt = LONG_AGO;
  /** The edges from which a hold time is still running. */
  private dataHeldFrom = LONG_AGO;
  private addressHeldFrom = LONG_AGO;
  private selectHeldFrom = LONG_AGO;
  private readonly cycle: Minimum;
  private readonly high: Minimum;
  private readonly low: Minimum;
  private readonly selectSetup: Minimum;
  private readonly selectHold: Minimum;
  private readonly dataSetup: Minimum;
  private readonly dataHold: Minimum;
  private readonly addressSetup: Minimum;
  private readonly addressHold: Minimum;

  constructor(
    private readonly core: Core,
    private readonly pins: PinLayout,
    private readonly checker: TimingChecker,
  ) {
    this.cycle = checker.minimum('clock-cycle');
    this.high = checker.minimum('clock-high');
    this.low = checker.minimum('clock-low');
    this.selectSetup = checker.minimum('select-setup');
    this.selectHold = checker.minimum('select-hold');
    this.dataSetup = checker.minimum('data-setup');
    this.dataHold = checker.minimum('data-hold');
    this.addressSetup = checker.minimum('address-setup');
    this.addressHold = checker.minimum('address-hold');
  }

  preset(levels: number, unknown: number): void {
    this.levels = levels;
    this.unknown = unknown;
    this.selected = (levels & this.pins.select) === this.pins.selected;
    this.core.preset(levels, unknown);
  }

  drive(time: number, levels: number, unknown: number): void {
    const { pins, checker } = this;
    const before = this.levels;
    const changed = (levels ^ before) | (unknown ^ this.unknown);
    this.levels = levels;
    this.unknown = unknown;

    if (changed & pins.data) {
      checker.check(this.dataHold, time - this.dataHeldFrom);
      this.dataHeldFrom = LONG_AGO;
      this.dataAt = time;
    }
    if (changed & (pins.select | pins.address | pins.reset)) {
      this.driveSlowPins(time, before, changed);
      return;
    }
    if ((levels ^ before) & pins.strobe && this.selected) this.clockEdge(time, levels);
    this.core.apply(levels, unknown);
  }

  private driveSlowPins(time: number, before: number, changed: number): void {
    const { pins, checker, levels, unknown } = this;
    const selected = (levels & pins.select) === pins.selected;
    const deselects = this.selected && !selected;
    if (changed & pins.address) {
      checker.check(this.addressHold, time - this.addressHeldFrom);
      this.addressHeldFrom = LONG_AGO;
      this.addressAt = time;
    }
    if (before & ~levels & pins.reset) this.bitCount = 0;
    if (selected && !this.selected) this.selectedAt = time;
    if ((levels ^ before) & pins.strobe && (selected || deselects)) {
      this.clockEdge(time, levels);
      // An edge in the instant of deselect comes first.
      if (deselects) this.core.apply((levels & ~pins.select) | pins.selected, unknown);
    }
    if (deselects) {
      checker.check(this.selectHold, time - this.selectHeldFrom);
      this.selectHeldFrom = LONG_AGO;
      this.bitCount = 0;
    }
    this.selected = selected;
    this.core.apply(levels, unknown);
  }

  private clockEdge(time: number, levels: number): void {
    const { checker } = this;
    if ((levels & this.pins.strobe) === 0) {
      checker.check(this.high, time - this.roseAt);
      this.fellAt = time;
      return;
    }
    checker.check(this.cycle, time - this.roseAt);
    checker.check(this.low, time - this.fellAt);
    checker.check(this.dataSetup, time - this.dataAt);
    checker.check(this.selectSetup, time - this.selectedAt);
    this.selectedAt = LONG_AGO;
    this.roseAt = time;
    this.dataHeldFrom = time;
    this.selectHeldFrom = time;
    this.bitCount = (this.bitCount + 1) & 7;
    if (this.bitCount === 0) {
      checker.check(this.addressSetup, time - this.addressAt);
      this.addressHeldFrom = time;
    }
  }
}
