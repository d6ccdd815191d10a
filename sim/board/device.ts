import { protocolOf } from '../buses/index.js';
import { Limits } from '../buses/limits.js';
import { levelsAt, type PinChanges } from '../buses/pin-changes.js';
import type { PinLayout } from '../buses/pin-layout.js';
import { LONG_AGO, type Port } from '../buses/port.js';
import type { PortEvents } from '../buses/protocol.js';
import { type Minimum, TimingChecker } from '../buses/timing-checker.js';
import type { Chip, ChipDescription, Core, Observer } from '../contract.js';
import type { Findings, RunPosition } from '../findings/findings.js';
import { RuleWatch } from '../findings/rule-watch.js';
import type { RuleOwner } from '../findings/wording.js';
import { capitalised } from '../text/quantities.js';
import { busContention, noAcknowledge, readMismatch, readTooEarly, rsInsideByte } from './bus-findings.js';
import { CommandHistory } from './command-history.js';
import type { Listener, Transfer } from './listener.js';
import type { DevicePlan } from './plan.js';
import type { Settings } from './settings.js';

/** What a chip needs from the board that it is on. */
export interface Surroundings extends RunPosition {
  readonly chip: Chip;
  readonly pins: PinLayout;
  readonly findings: Findings;
  readonly listeners: readonly Listener[];
  /** The data pins are as an analyser saw them, with the chip's answers on them, rather than what a host drives. */
  readonly captured: boolean;
  recordRead(device: number, byte: number | null): void;
  controlChanged(): void;
}

/** One chip on a board, with the checker on its pins. */
export class Device implements Observer, PortEvents, RuleOwner {
  readonly description: ChipDescription;
  readonly settings: Settings;
  /** Goes before a message about this chip alone. */
  readonly label: string;
  readonly core: Core;
  readonly port: Port;
  readonly checker: TimingChecker;
  readonly rules: RuleWatch;
  readonly transfers = { commands: 0, data: 0, reads: 0 };
  readonly history = new CommandHistory(this.transfers);
  /** The pin word as this chip sees it. */
  levels = 0;
  unknown = 0;
  private floating = 0;
  /** Pins that the board drives instead of the host: an external clock, or another chip's outputs. */
  private owned = 0;
  private instruction = -1;
  private resetAt = LONG_AGO;
  private readonly resetPulse: Minimum;

  constructor(
    private readonly board: Surroundings,
    readonly plan: DevicePlan,
    readonly index: number,
  ) {
    const { chip, pins, findings } = board;
    this.description = chip.description;
    const { title, settings } = plan;
    this.settings = settings;
    this.label = title && `${capitalised(title)}: `;
    this.core = chip.create({ ...settings, bus: pins.bus.name }, this);
    this.checker = new TimingChecker(
      new Limits(chip.description, pins.bus, Number(settings.values.vdd)),
      pins,
      protocolOf(pins.bus).measures,
      findings,
      title,
    );
    this.resetPulse = this.checker.minimum('reset-pulse');
    this.port = protocolOf(pins.bus).port({ core: this.core, pins, checker: this.checker, events: this });
    this.rules = new RuleWatch(chip, this, findings, () => this.floatingPins());
  }

  /** The bus pins at x or z, by the names that the host has for them. */
  private floatingPins(): string[] {
    const { pins } = this.board;
    const unknown = this.unknown & (pins.select | pins.address | pins.data | pins.strobe | pins.direction);
    return pins.describe(
      unknown & pins.firstSelect ? (unknown & ~pins.firstSelect) | pins.hostSelects[this.index] : unknown,
    );
  }

  preset(levels: number, unknown: number, floating: number): void {
    const { reset } = this.board.pins;
    const wasReleased = this.levels & reset;
    this.take(levels, unknown, floating);
    // Reset acts by its level, so it must reach the core even with no edge to time.
    this.port.preset(this.levels | wasReleased, this.unknown, floating);
    this.core.now = this.board.now;
    if (wasReleased & ~levels) this.port.drive(this.levels, this.unknown, floating);
  }

  /** Sets the pins at the core's time. */
  drive(levels: number, unknown: number, floating: number): void {
    if ((levels ^ this.levels) & this.board.pins.reset) this.timeReset(levels);
    this.take(levels, unknown, floating);
    this.port.drive(this.levels, this.unknown, floating);
  }

  /** See `Port.driveBit`. */
  driveBit(levels: number): boolean {
    if (this.owned !== 0 || this.port.driveBit?.(levels) !== true) return false;
    this.levels = levels;
    return true;
  }

  /** See `Port.burst`. */
  burst(changes: PinChanges, from: number, to: number, scan: { readonly nextAt: number }): number {
    if (this.owned !== 0 || !this.port.burst) return from;
    const end = this.port.burst(changes, from, to, scan);
    this.levels = levelsAt(changes, end - 1);
    return end;
  }

  private timeReset(levels: number): void {
    const { now, pins } = this.board;
    if (levels & pins.reset) this.checker.check(this.resetPulse, now - this.resetAt);
    this.resetAt = now;
  }

  private take(levels: number, unknown: number, floating: number): void {
    this.levels = (levels & ~this.owned) | (this.levels & this.owned);
    this.unknown = unknown & ~this.owned;
    this.floating = floating;
  }

  /** Drives a pin from the board's side, from now on. */
  driveOwned(mask: number, level: number): void {
    this.owned |= mask;
    const levels = level ? this.levels | mask : this.levels & ~mask;
    if (levels === this.levels) return;
    this.levels = levels;
    this.port.drive(levels, this.unknown, this.floating);
  }

  /** Puts other chips' voltages on the supply pins that these settings stand for. */
  supply(volts: readonly (readonly [setting: string, volts: number])[]): void {
    const { values, given } = this.settings;
    this.core.connect({ bus: this.board.pins.bus.name, values: { ...values, ...Object.fromEntries(volts) }, given });
  }

  /** Returns a function that puts the registers and the board's pins back as they are now. */
  bookmark(): () => void {
    const { levels } = this;
    const registers = { ...this.core.registers };
    const latch = this.core.latch.slice();
    return () => {
      this.driveOwned(this.owned & levels, 1);
      this.driveOwned(this.owned & ~levels, 0);
      this.core.latch.set(latch);
      this.core.load(registers);
    };
  }

  private announce(kind: Transfer['kind'], byte: number | null, instruction = -1, part = 0): void {
    const { listeners, line } = this.board;
    const time = this.board.now;
    for (let index = 0; index < listeners.length; index++)
      listeners[index].transfer?.({ time, line, device: this.index, kind, byte, instruction, part });
  }

  command(byte: number, instruction: number, part: number): void {
    this.transfers.commands++;
    this.instruction = instruction;
    this.history.add(byte, this.core);
    this.rules.command(byte, instruction, part);
    this.announce('command', byte, instruction, part);
  }

  data(byte: number): void {
    this.transfers.data++;
    if (this.board.listeners.length > 0) this.announce('data', byte);
  }

  ramWritten(address: number): void {
    const { listeners } = this.board;
    for (let index = 0; index < listeners.length; index++) listeners[index].ramWritten?.(this.index, address);
  }

  report(rule: number): void {
    this.rules.report(rule);
  }

  controlChanged(): void {
    this.board.controlChanged();
  }

  read(isStatus: boolean, driven: number, onBus: number, pulse: number): void {
    const { findings, captured, pins } = this.board;
    const access = this.checker.limits.byMeasure.get('access');
    const isEarly = access !== undefined && pulse + this.checker.samplePeriod < access.ps;
    const byte = driven < 0 || isEarly ? null : driven;
    if (isEarly) findings.add('read-too-early', () => readTooEarly(pulse, access));
    if (captured && byte !== null && onBus >= 0 && onBus !== byte)
      findings.add(`read-mismatch ${isStatus}`, () => readMismatch(pins, isStatus, onBus, byte));
    this.transfers.reads++;
    this.board.recordRead(this.index, byte);
    this.announce(isStatus ? 'status' : 'read', byte);
  }

  get isCaptured(): boolean {
    return this.board.captured;
  }

  get lastInstruction(): string | undefined {
    return this.board.chip.instructions[this.instruction]?.name;
  }

  unacknowledged(address: number): void {
    const { findings, pins } = this.board;
    findings.add(`no-acknowledge ${address}`, () => noAcknowledge(pins, address));
  }

  addressInsideByte(clocks: number): void {
    const { findings, pins } = this.board;
    findings.add('rs-inside-byte', () => rsInsideByte(pins, clocks));
  }

  contention(): void {
    const { findings, pins, captured } = this.board;
    if (!captured) findings.add('bus-contention', () => busContention(pins, this.checker.limits));
  }
}
