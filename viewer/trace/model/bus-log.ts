import type { Board } from '../../../sim/board/board.js';
import type { Listener, Transfer } from '../../../sim/board/listener.js';
import type { Entry } from '../../../sim/listing/traffic.js';
import { EntryLog } from '../../shared/entries.js';
import { Track } from './track.js';

export const BYTE_KINDS: readonly Transfer['kind'][] = ['command', 'data', 'read', 'status'];
/** Stands for a read with no defined value. */
export const UNDEFINED_BYTE = 256;
export const BYTE_VALUES = 512;

/** What crossed the bus. */
export class BusLog implements Listener {
  /** Each byte from its first strobe edge, as its kind times `BYTE_VALUES` plus its value. */
  readonly bytes = new Track();
  /** When each byte was latched, and on which script line. */
  readonly latches = new Track();
  readonly entries: readonly Entry[];
  /** The addresses written, for each chip. */
  readonly writes: readonly Track[];
  private readonly entryLog: EntryLog;
  private levels: number;
  private byteStart: number | undefined = undefined;

  constructor(private readonly board: Board) {
    this.writes = board.devices.map(() => new Track());
    this.entryLog = new EntryLog(board);
    this.entries = this.entryLog.entries;
    this.levels = board.levels;
    board.listeners.push(this);
  }

  pins(time: number): void {
    const { levels, pins, devices } = this.board;
    const changed = levels ^ this.levels;
    this.levels = levels;
    this.entryLog.pins(time);
    if (!pins.isSerial) {
      if (changed & (pins.strobe | pins.direction | pins.select)) this.byteStart = time;
    } else if (!devices.some((device) => pins.isSelected(device.levels))) this.byteStart = undefined;
    // With no chip select, data that moves under a high clock starts or ends a transfer.
    else if (!pins.framing.hasSelectPin && changed & pins.data && levels & ~changed & pins.strobe)
      this.byteStart = undefined;
    else if (changed & levels & pins.strobe && time !== this.lastLatch) this.byteStart ??= time;
  }

  transfer(transfer: Transfer): void {
    const { time, device, kind, byte, line = 0 } = transfer;
    this.entryLog.transfer(transfer);
    // Chips that are selected together take the same byte.
    if (device > 0 && time === this.lastLatch) return;
    this.bytes.push(this.byteStart ?? time, BYTE_KINDS.indexOf(kind) * BYTE_VALUES + (byte ?? UNDEFINED_BYTE));
    this.latches.push(time, line);
    this.byteStart = undefined;
  }

  ramWritten(device: number, address: number): void {
    this.writes[device].push(this.board.now, address);
  }

  finish(): void {
    this.entryLog.finish();
  }

  /** When an entry's first byte began. */
  startOf({ time, count }: Entry): number {
    return count > 0 ? this.bytes.times[this.latches.indexAt(time)] : time;
  }

  isLatchTime(time: number): boolean {
    return this.latches.times[this.latches.indexAt(time)] === time;
  }

  /** The last write to any of these addresses up to `time`. */
  lastWrite(device: number, addresses: readonly number[], time: number): number | undefined {
    const writes = this.writes[device];
    for (let index = writes.indexAt(time); index >= 0; index--)
      if (addresses.includes(writes.values[index])) return writes.times[index];
  }

  private get lastLatch(): number {
    return this.latches.count > 0 ? this.latches.times[this.latches.count - 1] : -1;
  }
}
