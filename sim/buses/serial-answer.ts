import type { Core } from '../contract.js';
import { type ChipDrive, LONG_AGO } from './port.js';
import type { PortEvents } from './protocol.js';

/** The special values that `Core.dataOut` can return. */
export const NOT_DRIVEN = -1;
export const UNDEFINED = -2;

/** What a chip puts on the one data pin of a serial bus, gathered into bytes. */
export class SerialAnswer {
  readonly chipDrive: ChipDrive = { from: LONG_AGO, validUntil: Infinity, until: LONG_AGO, byte: NOT_DRIVEN };
  /** The chip's level when `follow` last looked. */
  level = NOT_DRIVEN;
  private count = 0;
  /**
   * The bits so far, as the model sent them and as the wire showed them. Each becomes negative, and stays so for the
   * rest of the byte, if one of its bits has no value.
   */
  private driven = 0;
  private seen = 0;

  constructor(
    private readonly core: Core,
    private readonly events: PortEvents,
  ) {}

  /** Call it after anything that can move the chip's output. */
  follow(): void {
    const { dataOut, now } = this.core;
    if (dataOut === this.level) return;
    this.level = dataOut;
    if (dataOut === NOT_DRIVEN) this.chipDrive.until = now;
    else Object.assign(this.chipDrive, { from: now, until: Infinity, byte: dataOut });
  }

  /** Takes one bit of a read, as the model sends it and as the wire shows it. Either is negative if it has no value. */
  take(isStatus: boolean, driven: number, seen: number): void {
    this.driven = driven < 0 || this.driven < 0 ? UNDEFINED : 2 * this.driven + driven;
    this.seen = seen < 0 || this.seen < 0 ? -1 : 2 * this.seen + seen;
    if (++this.count < 8) return;
    this.events.read(isStatus, this.driven, this.seen, Infinity);
    this.drop();
  }

  /** Forgets a byte that was cut short. */
  drop(): void {
    this.count = this.driven = this.seen = 0;
  }
}
