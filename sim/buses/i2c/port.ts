import type { Core } from '../../contract.js';
import type { PinLayout } from '../pin-layout.js';
import { type ChipDrive, LONG_AGO, type Port } from '../port.js';
import type { PortContext, PortEvents } from '../protocol.js';
import { NOT_DRIVEN, SerialAnswer, UNDEFINED } from '../serial-answer.js';
import type { Minimum, TimingChecker } from '../timing-checker.js';
import { CLOCKS_PER_BYTE, CONTINUES, IS_DATA, READ } from './frame.js';

/** What the byte on the wires is. `idle` also covers all of a transfer that the chip did not acknowledge. */
type Phase = 'idle' | 'address' | 'control' | 'write' | 'read';

const MEASURES = [
  'clock-cycle',
  'clock-high',
  'clock-low',
  'data-setup',
  'data-hold',
  'start-setup',
  'start-hold',
  'stop-setup',
  'bus-free',
] as const;

/**
 * The I2C port. Changes in one instant are taken in this order: SCL falls, SDA changes, SCL rises. That way a coarse
 * capture makes no false START or STOP. Timing is checked only in transfers that the chip acknowledges.
 */
export class I2cPort implements Port {
  readonly chipDrive: ChipDrive;
  /** The wires, as the core sees them. */
  private levels = 0;
  private unknown = 0;
  private phase: Phase = 'idle';
  /** Rises of SCL in this byte, and the bits that they took. */
  private clocks = 0;
  private byte = 0;
  private control = 0;
  /** False once the host has ended a read by not acknowledging a byte. */
  private wantsMore = false;
  private roseAt = LONG_AGO;
  private fellAt = LONG_AGO;
  private dataAt = LONG_AGO;
  private startedAt = LONG_AGO;
  private stoppedAt = LONG_AGO;
  /**
   * Intervals in an address byte that were too short. They are reported only if the address turns out to be this
   * chip's.
   */
  private readonly doubts: [Minimum, number][] = [];
  private readonly core: Core;
  private readonly pins: PinLayout;
  private readonly checker: TimingChecker;
  private readonly events: PortEvents;
  private readonly answer: SerialAnswer;
  private readonly limits: Readonly<Record<string, Minimum>>;

  constructor({ core, pins, checker, events }: PortContext) {
    this.core = core;
    this.pins = pins;
    this.checker = checker;
    this.events = events;
    this.answer = new SerialAnswer(core, events);
    this.chipDrive = this.answer.chipDrive;
    this.limits = Object.fromEntries(MEASURES.map((measure) => [measure, checker.minimum(measure)]));
  }

  preset(levels: number, unknown: number): void {
    this.levels = levels;
    this.unknown = unknown;
    this.core.preset(levels, unknown);
  }

  drive(levels: number, unknown: number): void {
    const { strobe, data, reset } = this.pins;
    const lines = strobe | data;
    if (this.levels & ~levels & reset) {
      this.phase = 'idle';
      this.control = 0;
    }
    const othersMoved = (levels ^ this.levels) & ~lines || unknown !== this.unknown;
    this.unknown = unknown;
    if (othersMoved) this.apply((levels & ~lines) | (this.levels & lines));
    if (this.levels & ~levels & strobe) this.clockFalls();
    // A capture already shows the chip's effect on SDA. Otherwise we add it: the chip holds SDA low when it sends
    // anything but a 1.
    const { level } = this.answer;
    const isHeld = (level === 0 || level === UNDEFINED) && !this.events.isCaptured;
    if (((isHeld ? 0 : levels) ^ this.levels) & data) this.dataChanges();
    if (~this.levels & levels & strobe) this.clockRises();
  }

  private apply(levels: number): void {
    this.levels = levels;
    this.core.apply(levels, this.unknown);
    this.answer.follow();
  }

  private check(measure: (typeof MEASURES)[number], since: number): void {
    const minimum = this.limits[measure];
    const measured = this.core.now - since;
    if (measured >= minimum.safe || this.phase === 'idle') return;
    if (this.phase === 'address') this.doubts.push([minimum, measured]);
    else this.checker.check(minimum, measured);
  }

  /** Whether the host gives the bit that the next rise of SCL takes. */
  private get isHostsBit(): boolean {
    return (this.phase === 'read') === (this.clocks === CLOCKS_PER_BYTE - 1);
  }

  private clockFalls(): void {
    if (this.startedAt === LONG_AGO) this.check('clock-high', this.roseAt);
    this.check('start-hold', this.startedAt);
    this.startedAt = LONG_AGO;
    this.fellAt = this.core.now;
    this.apply(this.levels ^ this.pins.strobe);
  }

  private dataChanges(): void {
    const { strobe, data } = this.pins;
    if (this.levels & strobe) {
      if (this.levels & data) this.start();
      else this.stop();
    }
    // After an acknowledge, the first change can be the chip letting go.
    else if (this.isHostsBit && this.phase !== 'read' && (this.clocks > 0 || this.phase === 'address'))
      this.check('data-hold', this.fellAt);
    this.dataAt = this.core.now;
    this.apply(this.levels ^ data);
  }

  private start(): void {
    this.phase = 'address';
    this.clocks = 0;
    this.doubts.length = 0;
    this.answer.drop();
    if (this.stoppedAt >= this.roseAt) this.check('bus-free', this.stoppedAt);
    else this.check('start-setup', this.roseAt);
    this.startedAt = this.core.now;
    this.roseAt = LONG_AGO;
  }

  private stop(): void {
    this.check('stop-setup', this.roseAt);
    this.phase = 'idle';
    this.stoppedAt = this.core.now;
  }

  private clockRises(): void {
    const { strobe, data } = this.pins;
    this.check('clock-cycle', this.roseAt);
    this.check('clock-low', this.fellAt);
    if (this.isHostsBit) this.check('data-setup', this.dataAt);
    this.roseAt = this.core.now;
    const bit = this.levels & data ? 1 : 0;
    if (++this.clocks === CLOCKS_PER_BYTE) this.acknowledge(bit === 0);
    else this.byte = ((this.byte << 1) | bit) & 0xff;
    if (this.phase === 'read' && this.clocks > 0 && this.wantsMore) {
      const { level } = this.answer;
      this.answer.take(!(this.control & IS_DATA), level === NOT_DRIVEN ? 1 : level, this.unknown & data ? -1 : bit);
    }
    this.apply(this.levels ^ strobe);
  }

  /** The ninth clock. `isLow` is what the wire shows. */
  private acknowledge(isLow: boolean): void {
    this.clocks = 0;
    if (this.phase === 'address') this.endAddress(isLow);
    else if (this.phase === 'read') this.wantsMore &&= isLow;
    else if (this.phase === 'control') {
      this.control = this.byte;
      this.phase = 'write';
    } else if (this.phase === 'write' && this.control & CONTINUES) this.phase = 'control';
  }

  private endAddress(isLow: boolean): void {
    const isOurs = this.answer.level === 0;
    this.phase = !isOurs ? 'idle' : this.byte & READ ? 'read' : 'control';
    this.wantsMore = true;
    if (!isOurs) return;
    for (const [minimum, measured] of this.doubts) this.checker.check(minimum, measured);
    if (!isLow) this.events.unacknowledged(this.byte >> 1);
  }
}
