import { Inflate } from 'fflate';
import { InputError, quote } from '../../../sim/text/input-error.js';
import { type ByteSource, readBytes } from '../capture.js';
import { PACKED_PIECE } from '../limits.js';
import { extendCrc } from './crc.js';

export interface ZipMember {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly size: number;
  readonly headerAt: number;
}

const LOCAL = { signature: 0x04034b50, length: 30, fields: 6 };
const CENTRAL = { signature: 0x02014b50, length: 46, fields: 8 };
const END = { signature: 0x06054b50, length: 22 };
const LOCATOR_64 = { signature: 0x07064b50, length: 20 };
const END_64 = { signature: 0x06064b50, length: 56 };
const EXTRA_64 = 1;
/** A field of 32 bits with this value has its true one in the zip64 extra field. */
const TOO_LARGE = 0xffffffff;
const ENCRYPTED = 1;
const SIZES_FOLLOW = 8;
const STORED = 0;
const DEFLATED = 8;
const MAX_MEMBERS = 500_000;

/** Reads a zip file's members in any order, and never holds a whole one. */
export class ZipFile {
  readonly members: ZipMember[] = [];
  /** The file lacks the directory that ends a zip, so members may be missing or short. */
  readonly cutOff: boolean;

  private readonly byName: ReadonlyMap<string, ZipMember>;
  private readonly verified = new Set<ZipMember>();

  constructor(private readonly source: ByteSource) {
    const directory = this.findDirectory();
    this.cutOff = directory === undefined;
    // A directory that overflowed its fields is not needed: each member has a header of its own.
    const usable = directory !== undefined && directory.count !== 0xffff && directory.at !== TOO_LARGE;
    let at = usable ? directory.at : 0;
    for (let entry = this.entry(at, usable); entry; entry = this.entry(at, usable)) {
      if (this.members.push(entry.member) > MAX_MEMBERS) this.fail(`It is past the limit of ${MAX_MEMBERS} members.`);
      at = entry.end + (usable ? 0 : entry.member.packedSize);
    }
    if (usable && this.members.length !== directory.count) this.fail('Its directory is damaged.');
    this.byName = new Map(this.members.map((member) => [member.name, member]));
  }

  get name(): string {
    return this.source.name;
  }

  member(name: string): ZipMember | undefined {
    return this.byName.get(name);
  }

  /** The members whose names are a prefix and a number, in order. Only a cut may leave a hole among them. */
  numbered(prefix: string, first: number): ZipMember[] {
    const found: ZipMember[] = [];
    const nextName = (): string => `${prefix}${first + found.length}`;
    for (let member = this.member(nextName()); member; member = this.member(nextName())) found.push(member);
    const present = [...this.byName.keys()].filter((name) => name.startsWith(prefix) && name !== prefix);
    if (found.length === present.length || this.cutOff) return found;
    throw new InputError(`the session lacks the samples in ${quote(nextName())}.`, { file: this.name });
  }

  /** The contents of some members, one after another and piece by piece. */
  *unpack(members: readonly ZipMember[]): Generator<Uint8Array> {
    for (const member of members) yield* this.unpackMember(member);
  }

  private *unpackMember(member: ZipMember): Generator<Uint8Array> {
    const name = quote(member.name);
    if (member.flags & ENCRYPTED) this.fail(`${name} is encrypted.`);
    if (member.method !== STORED && member.method !== DEFLATED) this.fail(`${name} is not packed with deflate.`);
    const start = this.entry(member.headerAt, false)?.end ?? this.fail(`${name} is not where its directory says.`);
    const end = Math.min(start + member.packedSize, this.source.size);

    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    const checks = !this.verified.has(member) && !(this.cutOff && end < start + member.packedSize);
    let size = 0;
    let crc = 0;
    for (let at = start; at < end; at += PACKED_PIECE) {
      const packed = readBytes(this.source, at, Math.min(PACKED_PIECE, end - at));
      try {
        if (member.method === STORED) pieces.push(packed);
        else inflate.push(packed, at + PACKED_PIECE >= start + member.packedSize);
      } catch {
        this.fail(`${name} is damaged.`);
      }
      for (const piece of pieces.splice(0)) {
        size += piece.length;
        if (size > member.size) this.fail(`${name} is larger than its header says.`);
        if (checks) crc = extendCrc(crc, piece);
        yield piece;
      }
    }
    if (checks && crc !== member.crc) this.fail(`${name} is damaged: its checksum is wrong.`);
    this.verified.add(member);
  }

  private findDirectory(): { at: number; count: number } | undefined {
    const longest = END.length + 0xffff;
    const tail = this.view(Math.max(0, this.source.size - longest), longest);
    for (let at = tail.byteLength - END.length; at >= 0; at--) {
      if (tail.getUint32(at, true) !== END.signature) continue;
      const locator = at - LOCATOR_64.length;
      if (locator < 0 || tail.getUint32(locator, true) !== LOCATOR_64.signature)
        return { count: tail.getUint16(at + 10, true), at: tail.getUint32(at + 16, true) };
      const end = this.view(longAt(tail, locator + 8), END_64.length);
      if (end.byteLength < END_64.length || end.getUint32(0, true) !== END_64.signature)
        this.fail('Its directory is damaged.');
      return { count: longAt(end, 32), at: longAt(end, 48) };
    }
  }

  /** A member's own header and its entry in the directory share most of their fields. */
  private entry(at: number, central: boolean): { member: ZipMember; end: number } | undefined {
    const { signature, length, fields } = central ? CENTRAL : LOCAL;
    const header = this.view(at, length);
    if (header.byteLength < length || header.getUint32(0, true) !== signature) return undefined;
    const flags = header.getUint16(fields, true);
    const nameLength = header.getUint16(fields + 20, true);
    const extraLength = header.getUint16(fields + 22, true);
    const skipped = extraLength + (central ? header.getUint16(32, true) : 0);
    if (this.cutOff && flags & SIZES_FOLLOW) this.fail('It is cut off, and its members do not state their sizes.');
    const longs = longFields(this.view(at + length + nameLength, extraLength));
    const widened = (field: number): number => {
      const value = header.getUint32(field, true);
      return value === TOO_LARGE ? (longs.shift() ?? value) : value;
    };
    // The last three are read in the order that the extra field has them.
    const member = {
      name: new TextDecoder().decode(readBytes(this.source, at + length, nameLength)),
      flags,
      method: header.getUint16(fields + 2, true),
      crc: header.getUint32(fields + 8, true),
      size: widened(fields + 16),
      packedSize: widened(fields + 12),
      headerAt: central ? widened(42) : at,
    };
    return { member, end: at + length + nameLength + skipped };
  }

  private view(at: number, length: number): DataView {
    const bytes = at < this.source.size && length > 0 ? readBytes(this.source, at, length) : new Uint8Array(0);
    return new DataView(bytes.buffer, 0, bytes.length);
  }

  private fail(cause: string): never {
    throw new InputError(`this zip file cannot be read. ${cause}`, { file: this.source.name });
  }
}

function longAt(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

/** The numbers in the zip64 record among a header's extra fields. */
function longFields(extra: DataView): number[] {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== EXTRA_64) continue;
    const length = Math.min(extra.getUint16(at + 2, true), extra.byteLength - at - 4);
    return Array.from({ length: length >> 3 }, (_, index) => longAt(extra, at + 4 + index * 8));
  }
  return [];
}
