import type { Core } from '../../contract.js';
import { type PinChanges, toPicoseconds } from '../pin-changes.js';
import type { PinLayout } from '../pin-layout.js';
import { type ChipDrive, LONG_AGO, type Port } from '../port.js';
import type { PortContext, PortEvents } from '../protocol.js';
import type { Minimum, TimingChecker } from '../timing-checker.js';
import type { Access, Strobing } from './strobing.js';

/**
 * The port of a parallel bus. A pulse lasts while the strobe and chip select are both active. Changes in one instant
 * are taken in this order: a strobe ends, chip select rises, RS and data change, and the next pulse starts. So if data
 * changes together with its latching edge, the old value is latched.
 */
export class ParallelPort implements Port {
  readonly chipDrive: ChipDrive = { from: LONG_AGO, validUntil: LONG_AGO, until: LONG_AGO, byte: -1 };
  private levels = 0;
  private unknown = 0;
  private pulse: Access | undefined = undefined;
  private previous: Access = 'write';
  private startedAt = LONG_AGO;
  private endedAt = LONG_AGO;
  private dataAt = LONG_AGO;
  private addressAt = LONG_AGO;
  private dataHeldFrom = LONG_AGO;
  private addressHeldFrom = LONG_AGO;
  private hostDrivesFrom = Infinity;
  private contended = false;
  private readonly core: Core;
  private readonly pins: PinLayout;
  private readonly checker: TimingChecker;
  private readonly events: PortEvents;
  private readonly address: number;
  private readonly limits: Readonly<Record<Access, Readonly<Record<'cycle' | 'pulse' | 'gap', Minimum>>>>;
  private readonly dataSetup: Minimum;
  private readonly dataHold: Minimum;
  private readonly addressSetup: Minimum;
  private readonly addressHold: Minimum;

  constructor(
    { core, pins, checker, events }: PortContext,
    private readonly strobing: Strobing,
  ) {
    this.core = core;
    this.pins = pins;
    this.checker = checker;
    this.events = events;
    this.address = pins.address | strobing.readPin;
    const limitsOf = (kind: Access) => ({
      cycle: checker.minimum(`${kind}-cycle`),
      pulse: checker.minimum(`${kind}-pulse`),
      gap: checker.minimum(`${kind}-gap`),
    });
    this.limits = { write: limitsOf('write'), read: limitsOf('read') };
    this.dataSetup = checker.minimum('data-setup');
    this.dataHold = checker.minimum('data-hold');
    this.addressSetup = checker.minimum('address-setup');
    this.addressHold = checker.minimum('address-hold');
  }

  preset(levels: number, unknown: number, floating: number): void {
    this.levels = levels;
    this.unknown = unknown;
    this.pulse = this.pulseAt(levels);
    this.startedAt = LONG_AGO;
    this.hostDrivesFrom = ~floating & this.pins.data ? LONG_AGO : Infinity;
    this.core.preset(levels, unknown);
  }

  drive(levels: number, unknown: number, floating: number): void {
    const time = this.core.now;
    const { pins } = this;
    const { strobes, idle } = this.strobing;
    this.watchContention(time, floating);
    const ended = (levels ^ this.levels) & ~(levels ^ idle) & strobes;
    this.step(time, this.levels ^ ended, this.unknown);
    const selectPins = pins.isSelected(levels) ? 0 : pins.select;
    this.step(time, (this.levels & ~selectPins) | (levels & selectPins), this.unknown);
    const late = strobes | pins.select;
    this.step(time, (this.levels & late) | (levels & ~late), (this.unknown & late) | (unknown & ~late));
    this.step(time, levels, unknown);
  }

  /**
   * The fast path for a run of writes, in which only the strobe and the data move. It keeps the times in local
   * variables. It stops before any change that might miss a limit, so that only `drive` reports misses.
   */
  burst({ times, levels, layout }: PinChanges, from: number, to: number, scan: { readonly nextAt: number }): number {
    const { core, pins, strobing } = this;
    const { atZero = 0, flips } = layout ?? {};
    const { data } = pins;
    const strobe = strobing.strobeOf.write;
    const active = ~strobing.idle & strobe;
    let before = this.levels;
    if (!this.isWriting() || core.now - this.addressAt < this.addressSetup.safe) return from;
    const { write } = this.limits;
    const [cycle, pulse, gap] = [write.cycle.safe, write.pulse.safe, write.gap.safe];
    const [dataSetup, dataHold] = [this.dataSetup.safe, this.dataHold.safe];
    const steadyPins = ~(strobe | data);
    let { startedAt, endedAt, dataAt, dataHeldFrom } = this;
    let index = from;
    for (; index < to; index++) {
      // These two lines are `timeAt` and `levelsAt`, written out so that the arrays are fetched only once.
      const time = flips === undefined ? times[index] : toPicoseconds(times[index]);
      const after = flips === undefined ? levels[index] : atZero ^ flips[levels[index]];
      const changed = before ^ after;
      if (changed & steadyPins || time >= scan.nextAt) break;
      if (changed & data && time - dataHeldFrom < dataHold) break;
      if (changed & (after ^ active) & strobe) {
        if (changed & data || time - startedAt < pulse || time - dataAt < dataSetup) break;
        endedAt = dataHeldFrom = time;
      } else if (changed & strobe) {
        if (time - startedAt < cycle || time - endedAt < gap) break;
        startedAt = time;
      }
      core.now = time;
      if (changed & data) {
        dataHeldFrom = -Infinity;
        dataAt = time;
        // The data is out before the pulse starts.
        if (changed & strobe) core.apply(after ^ strobe, 0);
      }
      core.apply(after, 0);
      before = after;
    }
    if (endedAt !== this.endedAt) this.endedAt = this.addressHeldFrom = endedAt;
    this.startedAt = startedAt;
    this.dataAt = dataAt;
    this.dataHeldFrom = dataHeldFrom;
    this.levels = before;
    this.pulse = this.pulseAt(before);
    return index;
  }

  /** Whether the last pulse was a timed write, the next will be a write too, and the chip has let go of the data pins. */
  private isWriting(): boolean {
    const { strobeOf, idle } = this.strobing;
    const withStrobe = (this.levels & ~strobeOf.write) | (~idle & strobeOf.write);
    const withoutStrobe = withStrobe ^ strobeOf.write;
    return (
      this.previous === 'write' &&
      this.startedAt !== LONG_AGO &&
      this.chipDrive.until <= this.core.now &&
      this.pulse === this.pulseAt(this.levels) &&
      this.pulseAt(withStrobe) === 'write' &&
      this.pulseAt(withoutStrobe) === undefined
    );
  }

  private watchContention(time: number, floating: number): void {
    const { from, until } = this.chipDrive;
    if (!this.contended && Math.max(this.hostDrivesFrom, from) < Math.min(time, until)) {
      this.contended = true;
      this.events.contention();
    }
    this.hostDrivesFrom = ~floating & this.pins.data ? Math.min(this.hostDrivesFrom, time) : Infinity;
  }

  private pulseAt(levels: number): Access | undefined {
    return this.pins.isSelected(levels) ? this.strobing.accessAt(levels) : undefined;
  }

  private step(time: number, levels: number, unknown: number): void {
    const changed = (levels ^ this.levels) | (unknown ^ this.unknown);
    if (changed === 0) return;
    const { checker } = this;
    const pulse = this.pulseAt(levels);
    if (changed & this.pins.data) {
      checker.check(this.dataHold, time - this.dataHeldFrom);
      this.dataHeldFrom = LONG_AGO;
      this.dataAt = time;
    }
    if (changed & this.address) {
      // An address that changes inside a pulse has a negative setup time, equal to how long the pulse has run.
      if (this.pulse && this.startedAt !== LONG_AGO) checker.check(this.addressSetup, this.startedAt - time);
      else checker.check(this.addressHold, time - this.addressHeldFrom);
      this.addressHeldFrom = LONG_AGO;
      this.addressAt = time;
    }
    // The read pin can change inside a pulse, and that does not end the pulse.
    const { readPin, selectLatches } = this.strobing;
    const turns = pulse !== this.pulse && !(readPin && pulse && this.pulse);
    if (turns && this.pulse) this.endPulse(time, this.pulse, selectLatches || (changed & this.pins.strobe) !== 0);
    this.levels = levels;
    this.unknown = unknown;
    this.core.apply(levels, unknown);
    if (turns && pulse) this.startPulse(time, pulse);
    if (turns) this.pulse = pulse;
  }

  private startPulse(time: number, pulse: Access): void {
    const { checker, chipDrive } = this;
    checker.check(this.limits[this.previous].cycle, time - this.startedAt);
    checker.check(this.limits[this.previous].gap, time - this.endedAt);
    checker.check(this.addressSetup, time - this.addressAt);
    this.startedAt = time;
    if (pulse === 'write' || this.core.dataOut === -1) return;
    chipDrive.from = time + checker.limits.longest('access');
    chipDrive.validUntil = Infinity;
    chipDrive.until = Infinity;
    chipDrive.byte = this.core.dataOut;
    this.contended = false;
  }

  private endPulse(time: number, pulse: Access, latches: boolean): void {
    const { checker, pins, chipDrive } = this;
    const isTimed = this.startedAt !== LONG_AGO;
    checker.check(this.limits[pulse].pulse, time - this.startedAt);
    this.previous = pulse;
    this.endedAt = isTimed ? time : LONG_AGO;
    this.addressHeldFrom = this.endedAt;
    if (pulse === 'write' && latches) {
      checker.check(this.dataSetup, time - this.dataAt);
      this.dataHeldFrom = time;
    } else if (pulse === 'read' && isTimed) {
      chipDrive.validUntil = time + checker.limits.longest('output-hold');
      chipDrive.until = time + checker.limits.longest('output-disable');
      const onBus = this.unknown & pins.data ? -1 : (this.levels & pins.data) >> pins.dataBit;
      this.events.read((this.levels & pins.address) === 0, this.core.dataOut, onBus, time - this.startedAt);
    }
  }
}
