import { CONTINUES, IS_DATA } from '../../../sim/buses/i2c/frame.js';
import { hex } from '../../../sim/text/quantities.js';
import type { ByteKind } from '../names.js';
import type { PasteRecord, SentByte } from './record.js';
import { Unknown } from './values.js';

/** A call that is under way. */
interface OpenCall {
  readonly name: string;
  readonly line: number;
  /** What its name or its flag says that it sends. */
  readonly kind?: ByteKind;
  /** The user said so, and no pin overrules that. */
  readonly isForced?: boolean;
  /** It only passes bytes on, so they belong to the line that calls it. */
  readonly isHelper: boolean;
  readonly argumentCount: number;
}

interface RsLevel {
  readonly kind: ByteKind;
  /** How many of the open calls were open when it was set. */
  depth: number;
  /** A call has set it, used it and returned. */
  isStale: boolean;
}

/** The state of the pins and of the calls, which together say whether a byte is a command or data. */
export class PasteWire {
  readonly calls: OpenCall[] = [];
  rs?: RsLevel;
  private rsAtLastUse?: RsLevel;
  rsChanges = 0;
  /** Bytes so far, with those that only frame an I2C write. */
  offered = 0;
  private isInReset = false;
  /** An I2C write that is under way: what its next byte is, and whether one control byte covers all the rest. */
  private i2c?: { next: 'address' | 'control' | ByteKind; isLast: boolean };
  /** The array item that was read last. A byte from a table belongs to the table's line. */
  lastItem?: { readonly value: unknown; readonly line?: number };

  constructor(readonly record: PasteRecord) {}

  within<T>(call: OpenCall, work: () => T): T {
    const { bytes } = this.record;
    this.rsAtLastUse = undefined;
    this.calls.push(call);
    const result = work();
    this.calls.pop();
    if (this.rs && this.rs.depth > this.calls.length) {
      this.rs.depth = this.calls.length;
      this.rs.isStale ||= this.record.bytes > bytes;
    }
    return result;
  }

  /** The line of the outermost call among the helpers that are open. */
  lineOf(line: number): number {
    return this.calls[this.calls.findLastIndex(({ isHelper }) => !isHelper) + 1]?.line ?? line;
  }

  setPin(pin: 'rs' | 'reset', name: string, level: number | undefined, line: number): void {
    if (pin === 'rs') {
      this.rs =
        level === undefined
          ? undefined
          : { kind: level ? 'data' : 'command', depth: this.calls.length, isStale: false };
      if (level !== undefined) this.rsChanges++;
    } else if (level !== undefined) {
      if (level && this.isInReset) this.record.add({ is: 'reset', line });
      this.isInReset = !level;
    }
    if (level !== undefined) this.record.take(name, pin === 'rs' ? 'the RS pin' : 'the reset pin');
  }

  /** Call this when a local variable is read. */
  noteUse(): void {
    this.rsAtLastUse = this.rs;
  }

  /** A helper may put RS back after its byte, so the level that counts is the one under which it last used a variable. */
  asAtLastUse(rsBefore: RsLevel | undefined, work: () => void): void {
    const { rs, rsAtLastUse } = this;
    if (rsAtLastUse && rsAtLastUse !== rsBefore && rs !== rsBefore) this.rs = rsAtLastUse;
    work();
    this.rs = rs;
  }

  startI2c(next: 'address' | 'control'): void {
    this.i2c = { next, isLast: false };
  }

  stopI2c(): void {
    this.i2c = undefined;
  }

  send(value: number | Unknown, by: string, at: number, itemLine?: number, pair?: SentByte['pair']): void {
    const line = itemLine ?? (this.lastItem?.value === value ? this.lastItem.line : undefined) ?? this.lineOf(at);
    this.lastItem = undefined;
    this.offered++;
    const { i2c } = this;
    if (i2c?.next === 'address') i2c.next = 'control';
    else if (i2c?.next === 'control') this.takeControlByte(i2c, value, line);
    else {
      const kind = i2c ? (i2c.next as ByteKind) : this.kindNow(by);
      if (i2c && !i2c.isLast) i2c.next = 'control';
      this.record.add({ is: 'byte', value, kind, by, line, pair });
    }
  }

  private takeControlByte(i2c: NonNullable<PasteWire['i2c']>, value: number | Unknown, line: number): void {
    const named = this.calls.findLast(({ kind }) => kind)?.kind;
    const control = value instanceof Unknown ? (named === 'data' ? IS_DATA : 0) : value;
    i2c.next = control & IS_DATA ? 'data' : 'command';
    i2c.isLast = !(control & CONTINUES);
    if (value instanceof Unknown && !named)
      this.record.doubt(line, `The I2C control byte rests on ${value.name}, so what follows it is taken for commands.`);
    if (control & 0x3f)
      this.record.doubt(
        line,
        `The byte after the I2C address is a control byte, and ${hex(control & 0xff)} does not look like one.`,
        'Send 00 before commands and 40 before data.',
      );
  }

  private kindNow(by: string): ByteKind | undefined {
    const { calls, rs, record } = this;
    const forced = calls.findLast(({ isForced }) => isForced);
    const depth = calls.findLastIndex(({ kind }) => kind);
    const named = forced ?? calls[depth];
    // A function called `send_data` is often just the transport, under a helper that sets RS or is named for commands.
    const mayBeTransport = named?.kind === 'data';
    const pinDecides =
      rs &&
      !forced &&
      (!named || (!rs.isStale && (rs.depth > depth || (mayBeTransport && calls[rs.depth - 1]?.isHelper))));
    if (pinDecides) {
      if (named && named.kind !== rs.kind && rs.depth > depth)
        record.doubt(
          named.line,
          `${named.name} sets RS ${rs.kind === 'data' ? 'high' : 'low'}, so the chip takes its bytes for ${rs.kind === 'data' ? 'data' : 'commands'}, against its name.`,
          `Drive RS low for commands and high for data. If the board inverts it, give --take ${named.name}=${named.kind}.`,
        );
      if (named?.kind === rs.kind) record.take(named.name, rs.kind === 'data' ? 'data' : 'commands');
      else record.take(by, 'bytes of the kind that RS says');
      return rs.kind;
    }
    const outer =
      mayBeTransport && !forced && calls.find(({ kind, argumentCount }) => kind === 'command' && argumentCount === 1);
    const { name, kind } = outer || named || {};
    if (name) record.take(name, kind === 'data' ? 'data' : 'commands');
    return kind;
  }
}
