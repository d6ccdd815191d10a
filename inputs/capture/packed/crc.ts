const STRIDE = 8;

/** Row n of the table holds the checksum of each byte followed by n zeros, so that eight bytes are taken in a step. */
const TABLE = new Int32Array(STRIDE * 256);

/** Most runs unpack nothing, so the table is filled only when it is first needed. */
function fillTable(): void {
  for (let index = 0; index < TABLE.length; index++) {
    let crc = index < 256 ? index : TABLE[index - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    TABLE[index] = crc;
  }
}

/** The CRC-32 of zip and gzip, carried on over more bytes. That of no bytes is 0. */
export function extendCrc(earlier: number, bytes: Uint8Array): number {
  if (TABLE[1] === 0) fillTable();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = ~earlier;
  let at = 0;
  for (const last = bytes.length - STRIDE; at <= last; at += STRIDE) {
    const low = view.getInt32(at, true) ^ crc;
    const high = view.getInt32(at + 4, true);
    crc =
      TABLE[0x700 | (low & 0xff)] ^
      TABLE[0x600 | ((low >> 8) & 0xff)] ^
      TABLE[0x500 | ((low >> 16) & 0xff)] ^
      TABLE[0x400 | (low >>> 24)] ^
      TABLE[0x300 | (high & 0xff)] ^
      TABLE[0x200 | ((high >> 8) & 0xff)] ^
      TABLE[0x100 | ((high >> 16) & 0xff)] ^
      TABLE[high >>> 24];
  }
  for (; at < bytes.length; at++) crc = TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
