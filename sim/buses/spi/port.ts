import type { Core } from '../../contract.js';
import { levelsAt, type PinChanges, timeAt, toPicoseconds } from '../pin-changes.js';
import type { PinLayout } from '../pin-layout.js';
import { type ChipDrive, LONG_AGO, type Port } from '../port.js';
import type { PortContext, PortEvents } from '../protocol.js';
import { NOT_DRIVEN, SerialAnswer } from '../serial-answer.js';
import type { Minimum, TimingChecker } from '../timing-checker.js';

/**
 * The SPI port. SCLK edges count only while the chip is selected. If data changes together with the clock's rise, the
 * new value is latched.
 */
export class SpiPort implements Port {
  readonly chipDrive: ChipDrive | undefined;
  private levels = 0;
  private unknown = 0;
  private selected = false;
  private bitCount = 0;
  /** How many of this byte's clocks had come when RS changed, or 0 if it has not changed since the first. */
  private addressChangedAfter = 0;
  /**
   * Whether we know where a byte begins. We do not after clocks during a reset, since some chips count those and some
   * do not.
   */
  private isInStep = true;
  private selectedAt = LONG_AGO;
  private roseAt = LONG_AGO;
  private fellAt = LONG_AGO;
  private dataAt = LONG_AGO;
  private addressAt = LONG_AGO;
  /** The edges from which a hold time is still running. */
  private dataHeldFrom = LONG_AGO;
  private addressHeldFrom = LONG_AGO;
  private selectHeldFrom = LONG_AGO;
  private readonly core: Core;
  private readonly pins: PinLayout;
  private readonly checker: TimingChecker;
  private readonly events: PortEvents;
  /** Absent on a bus that cannot read. */
  private readonly answer: SerialAnswer | undefined;
  private readonly clocksPerByte: number;
  private readonly slowPins: number;
  private readonly strobe: number;
  private readonly data: number;
  /** Every pin but SCLK and SID. */
  private readonly steadyPins: number;
  /** Whether this chip can ever send, or act on the clock's fall, so that a burst must watch for that. */
  private readonly isWary: boolean;
  private readonly cycle: Minimum;
  private readonly high: Minimum;
  private readonly low: Minimum;
  private readonly selectSetup: Minimum;
  private readonly selectHold: Minimum;
  private readonly dataSetup: Minimum;
  private readonly dataHold: Minimum;
  private readonly addressSetup: Minimum;
  private readonly addressHold: Minimum;

  constructor({ core, pins, checker, events }: PortContext) {
    this.core = core;
    this.pins = pins;
    this.checker = checker;
    this.events = events;
    this.answer = pins.framing.canRead ? new SerialAnswer(core, events) : undefined;
    this.chipDrive = this.answer?.chipDrive;
    this.clocksPerByte = pins.framing.clocksPerByte;
    this.slowPins = pins.select | pins.address | pins.reset;
    this.strobe = pins.strobe;
    this.data = pins.data;
    this.steadyPins = ~(pins.strobe | pins.data);
    this.isWary = this.answer !== undefined || core.awaitsFall !== undefined;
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
    this.selected = this.pins.isSelected(levels);
    this.core.preset(levels, unknown);
  }

  drive(levels: number, unknown: number, floating: number): void {
    const { pins, answer } = this;
    const before = this.levels;
    const unknownBefore = this.unknown;
    const changed = (levels ^ before) | (unknown ^ unknownBefore);
    this.levels = levels;
    this.unknown = unknown;
    if (answer !== undefined && answer.level !== NOT_DRIVEN) this.hearAnswer(answer, before, floating);
    else if (changed & pins.data) this.dataChanged();
    if (changed & this.slowPins) this.driveSlowPins(before, unknownBefore, changed);
    else if ((levels ^ before) & pins.strobe && this.selected) this.clockEdge();
    this.core.apply(levels, unknown);
    answer?.follow();
  }

  driveBit(levels: number): boolean {
    const changed = levels ^ this.levels;
    if (changed & this.steadyPins || !this.selected || (this.isWary && this.needsEveryChange)) return false;
    this.levels = levels;
    if (changed & this.data) this.dataChanged();
    if (changed & this.strobe) this.clockEdge();
    this.core.apply(levels, 0);
    this.answer?.follow();
    return true;
  }

  /** The chip is driving SID, so the host's limits on it do not apply. */
  private hearAnswer(answer: SerialAnswer, before: number, floating: number): void {
    const { pins, events, levels } = this;
    if (~before & levels & pins.strobe) {
      if (~floating & pins.data) events.contention();
      const seen = this.unknown & pins.data ? -1 : (levels >> pins.dataBit) & 1;
      answer.take(events.lastInstruction === pins.bus.reads?.status, answer.level, seen);
    }
    if (!pins.isSelected(levels) || before & ~levels & pins.reset) answer.drop();
  }

  /** Whether the chip is sending, or is about to, which a burst would miss. */
  private get needsEveryChange(): boolean {
    return this.core.awaitsFall === true || this.core.dataOut !== NOT_DRIVEN;
  }

  /**
   * The fast path for the bits inside a transfer. It keeps the times in local variables, and tests every change against
   * the limits of both SCLK and SID. It stops before any change that might miss one, so that only `drive` reports
   * misses.
   */
  burst(changes: PinChanges, from: number, to: number, scan: { readonly nextAt: number }): number {
    const { core, clocksPerByte, isWary, steadyPins, strobe, data } = this;
    const { times, levels, layout } = changes;
    const { atZero = 0, flips } = layout ?? {};
    const isSettled = this.selectedAt === LONG_AGO && core.now - this.addressAt >= this.addressSetup.safe;
    if (!core.riseOfClock || !this.selected || !isSettled || this.addressChangedAfter > 0) return from;
    if (isWary && this.needsEveryChange) return from;
    const cycle = this.cycle.safe;
    const beforeRise = Math.max(this.low.safe, this.dataSetup.safe);
    const afterRise = Math.max(this.high.safe, this.dataHold.safe);
    let { roseAt, bitCount } = this;
    let { nextAt } = scan;
    let before = this.levels;
    let last = core.now;
    let index = from;
    for (; index < to; index++) {
      // These two lines are `timeAt` and `levelsAt`, written out so that the arrays are fetched only once.
      const time = flips === undefined ? times[index] : toPicoseconds(times[index]);
      const after = flips === undefined ? levels[index] : atZero ^ flips[levels[index]];
      const changed = before ^ after;
      if (changed & steadyPins || time >= nextAt) break;
      if ((changed & after & strobe) === 0) {
        if (time - roseAt < afterRise) break;
        before = after;
        last = time;
        continue;
      }
      if (changed & data || time - roseAt < cycle || time - last < beforeRise) break;
      before = after;
      roseAt = last = time;
      if (++bitCount === clocksPerByte) {
        bitCount = 0;
        this.addressHeldFrom = time;
      }
      core.now = time;
      core.riseOfClock(after);
      nextAt = scan.nextAt;
      if (isWary && this.needsEveryChange) {
        index++;
        break;
      }
    }
    if (roseAt !== this.roseAt) this.roseAt = this.dataHeldFrom = this.selectHeldFrom = roseAt;
    this.bitCount = bitCount;
    if (index > from) this.catchUp(changes, from, index);
    return index;
  }

  /** Brings up to date what a burst did not keep track of. */
  private catchUp(changes: PinChanges, from: number, end: number): void {
    this.levels = levelsAt(changes, end - 1);
    let wanted = this.strobe | this.data;
    for (let index = end - 1, after = this.levels; index >= from && wanted !== 0; index--) {
      const before = levelsAt(changes, index - 1);
      const found = wanted & ((before & ~after & this.strobe) | ((before ^ after) & this.data));
      if (found & this.strobe) this.fellAt = timeAt(changes, index);
      if (found & this.data) this.dataAt = timeAt(changes, index);
      wanted ^= found;
      after = before;
    }
    this.core.now = timeAt(changes, end - 1);
    this.core.preset(this.levels, 0);
    this.answer?.follow();
  }

  private dataChanged(): void {
    const time = this.core.now;
    this.checker.check(this.dataHold, time - this.dataHeldFrom);
    this.dataHeldFrom = LONG_AGO;
    this.dataAt = time;
  }

  private driveSlowPins(before: number, unknownBefore: number, changed: number): void {
    const time = this.core.now;
    const { pins, checker, levels, unknown } = this;
    const selected = pins.isSelected(levels);
    const deselects = this.selected && !selected;
    if (changed & pins.address) {
      checker.check(this.addressHold, time - this.addressHeldFrom);
      this.addressHeldFrom = LONG_AGO;
      this.addressAt = time;
      // A change into or out of x or z does not count, since the line may have had this level all along.
      if (this.isInStep && !((unknown | unknownBefore) & pins.address)) this.addressChangedAfter ||= this.bitCount;
    }
    if (before & ~levels & pins.reset) this.dropBits();
    if (~before & levels & pins.reset) this.isInStep = this.bitCount === 0;
    if (selected && !this.selected) this.selectedAt = time;
    if ((levels ^ before) & pins.strobe && (selected || deselects)) {
      this.clockEdge();
      // A clock edge in the same instant as the deselect is taken before it.
      if (deselects) this.core.apply((levels & ~pins.select) | pins.selected, unknown);
    }
    if (deselects) {
      checker.check(this.selectHold, time - this.selectHeldFrom);
      this.selectHeldFrom = LONG_AGO;
      this.dropBits();
      this.isInStep = true;
    }
    this.selected = selected;
  }

  private dropBits(): void {
    this.bitCount = 0;
    this.addressChangedAfter = 0;
  }

  private clockEdge(): void {
    const time = this.core.now;
    const { checker } = this;
    if ((this.levels & this.strobe) === 0) {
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
    if (++this.bitCount === this.clocksPerByte) {
      if (this.addressChangedAfter > 0) this.events.addressInsideByte(this.addressChangedAfter);
      this.dropBits();
      checker.check(this.addressSetup, time - this.addressAt);
      this.addressHeldFrom = time;
    }
  }
}
