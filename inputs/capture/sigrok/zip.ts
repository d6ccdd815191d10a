import { Inflate } from 'fflate';
import { InputError, quote } from '../../../sim/text/input-error.js';
import { type ByteSource, readBytes } from '../capture.js';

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
const ENCRYPTED = 1;
const SIZES_FOLLOW = 8;
const STORED = 0;
const DEFLATED = 8;
const MAX_MEMBERS = 500_000;
/** Deflate packs about a thousand to one at best, so this much input gives a few megabytes at most. */
const PIECE = 4096;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** Reads a zip file's members in any order, and never holds a whole one. */
export class ZipFile {
  readonly members: ZipMember[] = [];
  /** The file lacks the directory that ends a zip, so members may be missing or short. */
  readonly cutOff: boolean;

  private readonly verified = new Set<ZipMember>();

  constructor(private readonly source: ByteSource) {
    const directory = this.findDirectory();
    this.cutOff = directory === undefined;
    // A directory too large for its 16-bit count is not needed: each member has a header of its own.
    const usable = directory !== undefined && directory.count < 0xffff && directory.at < 0xffffffff;
    let at = usable ? directory.at : 0;
    for (let entry = this.entry(at, usable); entry; entry = this.entry(at, usable)) {
      if (this.members.push(entry.member) > MAX_MEMBERS) this.fail(`It is past the limit of ${MAX_MEMBERS} members.`);
      at = entry.end + (usable ? 0 : entry.member.packedSize);
    }
    if (usable && this.members.length !== directory.count) this.fail('Its directory is damaged.');
  }

  /** Hands over a member piece by piece, until `take` returns false. */
  unpack(member: ZipMember, take: (piece: Uint8Array) => boolean): void {
    const name = quote(member.name);
    if (member.flags & ENCRYPTED) this.fail(`${name} is encrypted.`);
    if (member.method !== STORED && member.method !== DEFLATED) this.fail(`${name} is not packed with deflate.`);
    const start = this.entry(member.headerAt, false)?.end ?? this.fail(`${name} is not where its directory says.`);
    const end = Math.min(start + member.packedSize, this.source.size);

    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    const checks = !this.verified.has(member) && !(this.cutOff && end < start + member.packedSize);
    let size = 0;
    let crc = -1;
    for (let at = start; at < end; at += PIECE) {
      const packed = readBytes(this.source, at, Math.min(PIECE, end - at));
      try {
        if (member.method === STORED) pieces.push(packed);
        else inflate.push(packed, at + PIECE >= start + member.packedSize);
      } catch {
        this.fail(`${name} is damaged.`);
      }
      for (const piece of pieces.splice(0)) {
        size += piece.length;
        if (size > member.size) this.fail(`${name} is larger than its header says.`);
        if (checks) crc = extendCrc(crc, piece);
        if (!take(piece)) return;
      }
    }
    if (checks && ~crc >>> 0 !== member.crc) this.fail(`${name} is damaged: its checksum is wrong.`);
    this.verified.add(member);
  }

  private findDirectory(): { at: number; count: number } | undefined {
    const longest = END.length + 0xffff;
    const tail = this.view(Math.max(0, this.source.size - longest), longest);
    for (let at = tail.byteLength - END.length; at >= 0; at--) {
      if (tail.getUint32(at, true) === END.signature)
        return { count: tail.getUint16(at + 10, true), at: tail.getUint32(at + 16, true) };
    }
  }

  /** A member's own header and its entry in the directory share most of their fields. */
  private entry(at: number, central: boolean): { member: ZipMember; end: number } | undefined {
    const { signature, length, fields } = central ? CENTRAL : LOCAL;
    const header = this.view(at, length);
    if (header.byteLength < length || header.getUint32(0, true) !== signature) return undefined;
    const flags = header.getUint16(fields, true);
    const nameLength = header.getUint16(fields + 20, true);
    const skipped = header.getUint16(fields + 22, true) + (central ? header.getUint16(32, true) : 0);
    if (this.cutOff && flags & SIZES_FOLLOW) this.fail('It is cut off, and its members do not state their sizes.');
    const member = {
      name: new TextDecoder().decode(readBytes(this.source, at + length, nameLength)),
      flags,
      method: header.getUint16(fields + 2, true),
      crc: header.getUint32(fields + 8, true),
      packedSize: header.getUint32(fields + 12, true),
      size: header.getUint32(fields + 16, true),
      headerAt: central ? header.getUint32(42, true) : at,
    };
    return { member, end: at + length + nameLength + skipped };
  }

  private view(at: number, length: number): DataView {
    const bytes = readBytes(this.source, at, length);
    return new DataView(bytes.buffer, 0, bytes.length);
  }

  private fail(cause: string): never {
    throw new InputError(`this zip file cannot be read. ${cause}`, { file: this.source.name });
  }
}

function extendCrc(crc: number, bytes: Uint8Array): number {
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return crc;
}
