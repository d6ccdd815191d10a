import { findBus, layoutOf } from '../buses/index.js';
import { levelsAt, type PinChanges, timeAt } from '../buses/pin-changes.js';
import type { PinLayout } from '../buses/pin-layout.js';
import type { Chip, Core } from '../contract.js';
import { Findings } from '../findings/findings.js';
import { MAX_TIME_PS, pastTimeLimit } from '../text/quantities.js';
import { readConflict, readsNotListed } from './bus-findings.js';
import { Device, type Surroundings } from './device.js';
import type { Listener } from './listener.js';
import { Nets } from './nets.js';
import { type PlanOptions, planBoard } from './plan.js';
import { ScanClock } from './scan-clock.js';
import { Tally, type TransferCounts } from './tally.js';

export interface BoardOptions extends PlanOptions {
  readonly bus?: string;
  /** False takes every step of the display clock, however long the wait. */
  readonly skipAhead?: boolean;
}

const MAX_READS_KEPT = 100_000;

/** A list of chips joined by nets, with time, pins and findings. Time is whole picoseconds. */
export class Board implements Surroundings {
  /** The script line that is playing, for findings. */
  line: number | undefined = undefined;
  /** The host's side of the pins. A pin at x or z is in `unknown` and keeps its last level; one at z is in `floating` too. */
  levels = 0;
  unknown = 0;
  floating = 0;
  /** The pins come from an analyser. */
  captured = false;
  /** Undefined before the first read, and null after one with no defined value. */
  lastRead: number | null | undefined = undefined;
  readonly reads: (number | null)[] = [];
  readonly pins: PinLayout;
  readonly findings: Findings;
  readonly listeners: Listener[] = [];
  readonly devices: readonly Device[];
  /** The first chip. It keeps the time, and its oscillator runs the scan. */
  readonly primary: Device;
  readonly nets: Nets;
  readonly scan: ScanClock;
  /** The bytes that the first chip took or, on a module, that any of its chips did. */
  readonly transfers: TransferCounts;
  private readonly core: Core;
  /** Strobes that have been x since the start. Their first level is no edge. */
  private neverKnown = 0;
  /** Which chip answered the last read, and when. */
  private answeredBy = 0;
  private answeredAt = -1;

  constructor(
    readonly chip: Chip,
    readonly options: BoardOptions = {},
  ) {
    const { description } = chip;
    const { devices, nets } = planBoard(description, options);
    const furtherSelects = devices.flatMap(({ selectPin }) => selectPin ?? []);
    this.pins = layoutOf(description, findBus(description, options.bus), furtherSelects);
    this.findings = new Findings(
      this,
      devices.map(({ title }) => title),
    );
    this.devices = devices.map((plan, index) => new Device(this, plan, index));
    this.primary = this.devices[0];
    this.core = this.primary.core;
    const tally = description.module && new Tally();
    if (tally) this.listeners.push(tally);
    this.transfers = tally?.counts ?? this.primary.transfers;
    this.nets = new Nets(this.devices, nets);
    this.scan = new ScanClock(this.devices, this.nets, options.skipAhead ?? true);
    const released = this.pins.isSerial ? 0 : this.pins.data;
    this.levels = this.pins.idle;
    this.preset(this.pins.idle, released, released);
    this.controlChanged();
  }

  /** The primary chip's core keeps the time, so that it is right in whatever the core calls during a burst. */
  get now(): number {
    return this.core.now;
  }

  set now(time: number) {
    this.core.now = time;
  }

  /** The chip whose COM pins cross this one's SEG pins. */
  rowDriverOf(device: Device): Device {
    return device.plan.place === 'right' ? this.rowDriverOf(this.devices[device.index - 1]) : device;
  }

  /** From now on the pins come from an analyser, with this many picoseconds between samples, or 0 if its times are exact. */
  replayCapture(samplePeriod: number): void {
    this.captured = true;
    for (const { checker } of this.devices) checker.sampleEvery(samplePeriod);
  }

  /** Sets levels that were there before the input began: they make no edge and have no known age. */
  preset(levels: number, unknown = 0, floating = 0): void {
    this.hold(levels, unknown, floating);
    this.neverKnown = this.unknown & (this.pins.strobe | this.pins.direction);
    for (const device of this.devices)
      device.preset(this.seenBy(device, this.levels), this.seenBy(device, this.unknown), this.floating);
    this.nets.carryLevels();
    this.announcePins(true);
  }

  /** Moves to `time`, which must not be in the past, and sets every input pin at once. */
  drive(time: number, levels: number, unknown = 0, floating = 0): void {
    if (time >= this.scan.nextAt) this.runScan(time);
    this.now = time;
    if ((unknown | this.unknown) !== 0) this.holdUnknown(levels, unknown, floating);
    else this.levels = levels;
    this.primary.drive(this.levels, this.unknown, this.floating);
    if (this.devices.length > 1) this.driveFurtherChips();
    if (this.listeners.length > 0) this.announcePins(false);
  }

  /** Whether `time` is not past, the scan takes no step by then, and no pin is at x or z. */
  isQuietUntil(time: number): boolean {
    return time >= this.now && time < this.scan.nextAt && this.unknown === 0;
  }

  /** A quicker `drive`, for when `now` has been moved to a time for which `isQuietUntil` held. */
  driveNow(levels: number): void {
    this.levels = levels;
    if (!this.primary.driveBit(levels)) this.primary.drive(levels, 0, 0);
    if (this.devices.length > 1) this.driveFurtherChips();
    if (this.listeners.length > 0) this.announcePins(false);
  }

  /** The same as `drive` for each change, but quicker. */
  driveAll(changes: PinChanges, from = 0, to = changes.times.length): void {
    for (let index = from; index < to; ) {
      this.drive(timeAt(changes, index), levelsAt(changes, index));
      index = index + 1 < to && this.allowsBursts ? this.primary.burst(changes, index + 1, to, this.scan) : index + 1;
      this.levels = levelsAt(changes, index - 1);
    }
  }

  /** A burst passes over changes that a further chip, or a listener to the pins, would need. */
  private get allowsBursts(): boolean {
    const { listeners } = this;
    for (let index = 0; index < listeners.length; index++) if (listeners[index].pins) return false;
    return this.devices.length === 1;
  }

  private holdUnknown(levels: number, unknown: number, floating: number): void {
    const pulledUp = floating & this.pins.pulledUp;
    const known = this.neverKnown & (~unknown | pulledUp);
    if (known)
      this.preset(
        (this.levels & ~known) | ((levels | pulledUp) & known),
        this.unknown & ~known,
        this.floating & ~known,
      );
    this.hold(levels, unknown, floating);
  }

  private driveFurtherChips(): void {
    for (let index = 1; index < this.devices.length; index++) {
      const device = this.devices[index];
      device.core.now = this.now;
      device.drive(this.seenBy(device, this.levels), this.seenBy(device, this.unknown), this.floating);
    }
    this.nets.carryLevels();
  }

  private announcePins(isPreset: boolean): void {
    for (let index = 0; index < this.listeners.length; index++) this.listeners[index].pins?.(this.now, isPreset);
  }

  /** Lets time pass with the pins as they are. */
  advance(time: number): void {
    if (time > MAX_TIME_PS) throw pastTimeLimit();
    this.drive(time, this.levels, this.unknown, this.floating);
  }

  private hold(levels: number, unknown: number, floating: number): void {
    const pulledUp = floating & this.pins.pulledUp;
    this.levels = (levels & ~unknown) | (this.levels & unknown) | pulledUp;
    this.unknown = unknown & ~pulledUp;
    this.floating = floating & ~pulledUp;
  }

  /** The host's pin word, with this chip's own select in the place of the first chip's. */
  private seenBy({ index }: Device, word: number): number {
    const { firstSelect, hostSelects } = this.pins;
    return word & hostSelects[index] ? word | firstSelect : word & ~firstSelect;
  }

  private runScan(time: number): void {
    const { scan, listeners } = this;
    while (scan.nextAt <= time) {
      let watchedFrom = Infinity;
      for (const { scanWindow } of listeners) {
        if (scanWindow && scanWindow.to >= scan.nextAt) watchedFrom = Math.min(watchedFrom, scanWindow.from);
      }
      if (watchedFrom > scan.nextAt) {
        scan.runTo(Math.min(time, watchedFrom - 1));
        continue;
      }
      const now = scan.nextAt;
      this.now = now;
      scan.runTo(now);
      for (const listener of listeners) {
        if (listener.scanWindow && now >= listener.scanWindow.from && now <= listener.scanWindow.to)
          listener.tick?.(now);
      }
    }
  }

  recordRead(device: number, byte: number | null): void {
    const isSameRead = this.answeredAt === this.now && this.answeredBy < device;
    this.answeredBy = device;
    this.answeredAt = this.now;
    if (isSameRead) this.joinRead(byte);
    else this.listRead(byte);
  }

  /** A further chip answers the same read. The host gets one byte, which is defined only if the chips agree. */
  private joinRead(byte: number | null): void {
    if (byte === this.lastRead) return;
    this.lastRead = null;
    if (this.reads.length < MAX_READS_KEPT) this.reads[this.reads.length - 1] = null;
    this.findings.add('read-conflict', () => readConflict(this.pins));
  }

  private listRead(byte: number | null): void {
    this.lastRead = byte;
    if (this.reads.length < MAX_READS_KEPT) this.reads.push(byte);
    else this.findings.add('reads-not-listed', () => readsNotListed(MAX_READS_KEPT));
  }

  controlChanged(): void {
    this.scan.retune(this.now);
    this.nets.carrySupplies();
    for (const { rules } of this.devices) rules.judge();
  }
}
