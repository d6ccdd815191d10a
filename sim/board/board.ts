import { findBus, PinLayout, SLAVE_SELECT } from '../buses/pin-layout.js';
import type { PinChanges } from '../buses/port.js';
import type { CatalogueEntry, Chip } from '../contract.js';
import { Findings } from '../findings/findings.js';
import { InputError } from '../text/input-error.js';
import { formatTime, MAX_TIME_PS } from '../text/quantities.js';
import { Device, type Surroundings } from './device.js';
import type { Listener } from './listener.js';
import { ScanClock } from './scan-clock.js';
import { resolveSettings, type SettingValues } from './settings.js';

export interface BoardOptions {
  readonly bus?: string;
  readonly settings?: SettingValues;
  /** A second chip of the same kind, with its glass to the right of the master's or below it. */
  readonly slave?: { readonly place: 'right' | 'below'; readonly settings?: SettingValues };
  /** Other chips, for saying which of them has an opcode that this one lacks. */
  readonly catalogue?: readonly CatalogueEntry[];
  /** False takes every step of the display clock, however long the wait. */
  readonly skipAhead?: boolean;
}

const MAX_READS_KEPT = 100_000;

/** One chip, or a master and a slave, with time, pins and findings. Time is whole picoseconds. */
export class Board implements Surroundings {
  /** The script line that is playing, for findings. */
  line: number | undefined = undefined;
  /** The host's side of the pins. A pin at x or z is in `unknown` and keeps its last level; one at z is in `floating` too. */
  levels = 0;
  unknown = 0;
  floating = 0;
  captured = false;
  lastRead: number | null | undefined = undefined;
  readonly reads: (number | null)[] = [];
  readonly pins: PinLayout;
  readonly findings: Findings = new Findings(this);
  readonly listeners: Listener[] = [];
  readonly catalogue: readonly CatalogueEntry[];
  readonly master: Device;
  readonly slave: Device | undefined;
  readonly devices: readonly Device[];
  readonly scan: ScanClock;
  /** Strobes that have been x since the start. Their first level is no edge. */
  private neverKnown = 0;

  constructor(
    readonly chip: Chip,
    readonly options: BoardOptions = {},
  ) {
    const { description } = chip;
    const { settings = {}, slave } = options;
    if (slave && !description.cascade) throw new InputError(`the ${description.name} cannot have a slave.`);
    this.pins = new PinLayout(description, findBus(description, options.bus), slave !== undefined);
    this.catalogue = options.catalogue ?? [];
    this.master = new Device(this, resolveSettings(description, settings), 0);
    const inherited = Object.fromEntries(Object.entries(settings).filter(([name]) => !/^glass-(seg|com)$/i.test(name)));
    this.slave =
      slave &&
      new Device(
        this,
        resolveSettings(description, { ...inherited, ...description.cascade?.slave, ...slave.settings }),
        1,
      );
    this.devices = this.slave ? [this.master, this.slave] : [this.master];
    this.scan = new ScanClock(this.devices, options.skipAhead ?? true);
    const released = this.pins.read ? this.pins.data : 0;
    this.levels = this.pins.idle;
    this.preset(this.pins.idle, released, released);
    this.controlChanged();
  }

  /** The master's core keeps the time, so that it is right in whatever the core calls during a burst. */
  get now(): number {
    return this.master.core.now;
  }

  set now(time: number) {
    this.master.core.now = time;
  }

  /** From now on the pins come from an analyser, with this many picoseconds between samples, or 0 if its times are exact. */
  replayCapture(samplePeriod: number): void {
    this.captured = true;
    for (const { checker } of this.devices) checker.sampleEvery(samplePeriod);
  }

  /** Sets levels that were there before the input began: they make no edge and have no known age. */
  preset(levels: number, unknown = 0, floating = 0): void {
    this.hold(levels, unknown, floating);
    this.neverKnown = unknown & (this.pins.strobe | this.pins.read);
    this.master.preset(this.levels, unknown, floating);
    this.slave?.preset(this.forSlave(this.levels), this.forSlave(unknown), floating);
    this.scan.link();
    this.announcePins();
  }

  /** Moves to `time`, which must not be in the past, and sets every input pin at once. */
  drive(time: number, levels: number, unknown = 0, floating = 0): void {
    if (time >= this.scan.nextAt) this.runScan(time);
    this.now = time;
    if ((unknown | this.unknown) !== 0) this.holdUnknown(levels, unknown, floating);
    else this.levels = levels;
    this.master.drive(this.levels, unknown, floating);
    if (this.slave !== undefined) this.driveSlave(this.slave);
    if (this.listeners.length > 0) this.announcePins();
  }

  /** The same as `drive` for each change, but quicker. */
  driveAll(changes: PinChanges, from = 0, to = changes.times.length): void {
    const { times, levels } = changes;
    const isAlone = this.slave === undefined && this.listeners.length === 0;
    for (let index = from; index < to; ) {
      this.drive(times[index], levels[index]);
      index = isAlone && index + 1 < to ? this.master.burst(changes, index + 1, to, this.scan) : index + 1;
      this.levels = levels[index - 1];
    }
  }

  private holdUnknown(levels: number, unknown: number, floating: number): void {
    const known = this.neverKnown & ~unknown;
    if (known) this.preset((this.levels & ~known) | (levels & known), this.unknown & ~known, this.floating & ~known);
    this.hold(levels, unknown, floating);
  }

  private driveSlave(slave: Device): void {
    slave.core.now = this.now;
    slave.drive(this.forSlave(this.levels), this.forSlave(this.unknown), this.floating);
    this.scan.link();
  }

  private announcePins(): void {
    for (let index = 0; index < this.listeners.length; index++) this.listeners[index].pins?.(this.now);
  }

  /** Lets time pass with the pins as they are. */
  advance(time: number): void {
    if (time > MAX_TIME_PS) throw new InputError(`simulated time passes the limit of ${formatTime(MAX_TIME_PS)}.`);
    this.drive(time, this.levels, this.unknown, this.floating);
  }

  private hold(levels: number, unknown: number, floating: number): void {
    this.levels = (levels & ~unknown) | (this.levels & unknown);
    this.unknown = unknown;
    this.floating = floating;
  }

  private forSlave(word: number): number {
    const { firstSelect } = this.pins;
    return word & SLAVE_SELECT ? word | firstSelect : word & ~firstSelect;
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

  recordRead(byte: number | null): void {
    this.lastRead = byte;
    if (this.reads.length < MAX_READS_KEPT) this.reads.push(byte);
    else {
      this.findings.add('reads-not-listed', () => ({
        rule: 'reads-not-listed',
        severity: 'note',
        message: `Only the first ${MAX_READS_KEPT} reads are listed. The rest were still simulated.`,
        fix: '',
        source: '',
      }));
    }
  }

  controlChanged(): void {
    const { master, slave } = this;
    this.scan.retune(this.now);
    if (slave) {
      const levels = Object.entries(this.chip.description.cascade?.levels ?? {}).map(([setting, voltage]) => [
        setting,
        master.core.value(voltage),
      ]);
      slave.core.connect({
        ...slave.settings,
        bus: this.pins.bus.name,
        values: { ...slave.settings.values, ...Object.fromEntries(levels) },
      });
    }
    for (const { rules } of this.devices) rules.judge();
  }
}
