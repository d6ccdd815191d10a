import type { Gunzip } from 'fflate';
import { InputError } from '../../../sim/text/input-error.js';
import { type ByteSource, readBytes } from '../capture.js';
import { GZIP_MAGIC, magicOf, ZIP_MAGIC } from '../detect.js';
import { MAX_INFLATED_BYTES, PACKED_PIECE } from '../limits.js';
import { extendCrc } from './crc.js';

/** Readers go back to a file's start many times, so this much of it is kept unpacked. */
const KEPT_BYTES = 16 * 2 ** 20;
/** Deflate cannot pack more tightly than this. */
const BEST_RATIO = 1032;
/** A member ends with the checksum and the length of what it holds. */
const TRAILER = 8;
/** A stated length this near to the unpacked one shows that the file has its end. */
const NEAR_LENGTH = 2 ** 16;

/**
 * What a gzip file holds. It is unpacked once to check it, and again for each reading that goes past the part that is
 * kept. The caller loads fflate and gives its class, so that a run with no packed file does not pay for that.
 */
export function gunzipped(
  packed: ByteSource,
  unpacker: typeof Gunzip,
  { limit = MAX_INFLATED_BYTES, keptBytes = KEPT_BYTES } = {},
): ByteSource {
  const place = { file: packed.name };
  const start = new Uint8Array(Math.min(keptBytes, packed.size * BEST_RATIO));
  let size = 0;
  const checked = unpack(packed, unpacker, true);
  let step = checked.next();
  for (; !step.done; step = checked.next()) {
    if (size < start.length) start.set(step.value.subarray(0, start.length - size), size);
    size += step.value.length;
    if (size > limit)
      throw new InputError(`it unpacks past the limit of ${limit / 2 ** 20} MiB. Save a shorter range.`, place);
  }
  const kept = start.subarray(0, size);

  let pieces = unpack(packed, unpacker, false);
  let piece: Uint8Array = new Uint8Array(0);
  let pieceAt = 0;
  /** Some of the bytes from `position` on. */
  function bytesAt(position: number): Uint8Array {
    if (position < kept.length) return kept.subarray(position);
    if (position < pieceAt) [pieces, piece, pieceAt] = [unpack(packed, unpacker, false), new Uint8Array(0), 0];
    while (position >= pieceAt + piece.length) {
      const next = pieces.next();
      if (next.done) throw new InputError('the file changed while it was being read.', place);
      pieceAt += piece.length;
      piece = next.value;
    }
    return piece.subarray(position - pieceAt);
  }

  const source: ByteSource = {
    name: packed.name,
    size,
    loss: step.value === 'cut off' ? 'The gzip file is cut off.' : undefined,
    read(into, position) {
      let count = 0;
      while (count < into.length && position + count < size) {
        const part = bytesAt(position + count).subarray(0, into.length - count);
        into.set(part, count);
        count += part.length;
      }
      return count;
    },
  };
  if (size === 0 && source.loss) throw new InputError('this gzip file is cut off before its contents.', place);
  if (GZIP_MAGIC.test(magicOf(source))) throw new InputError('it is packed with gzip twice. Unpack it once.', place);
  // A zip file is read in no order, and each step back would unpack it all again.
  if (size > keptBytes && ZIP_MAGIC.test(magicOf(source)))
    throw new InputError(`it holds a zip file past the limit of ${keptBytes / 2 ** 20} MiB. Unpack it first.`, place);
  return source;
}

function* unpack(
  packed: ByteSource,
  unpacker: typeof Gunzip,
  checks: boolean,
): Generator<Uint8Array, 'cut off' | 'whole'> {
  const damaged = new InputError('this gzip file is damaged.', { file: packed.name });
  const pieces: Uint8Array[] = [];
  let crc = 0;
  let size = 0;
  /** Whether the checksum and length of what was unpacked stand in this range. An unchecked reading takes that on trust. */
  const hasTrailer = (from: number, to: number): boolean => {
    const view = viewOf(packed, from, to);
    for (let at = 0; at + TRAILER <= view.byteLength; at++)
      if (view.getUint32(at, true) === crc && view.getUint32(at + 4, true) === size >>> 0) return true;
    return !checks;
  };
  const gunzip = new unpacker((piece) => {
    pieces.push(piece);
    size += piece.length;
    if (checks) crc = extendCrc(crc, piece);
  });
  gunzip.onmember = (at) => {
    if (!hasTrailer(at - TRAILER, at)) throw damaged;
    crc = size = 0;
  };

  for (let at = 0; at < packed.size; at += PACKED_PIECE) {
    const bytes = readBytes(packed, at, PACKED_PIECE);
    let padded = false;
    try {
      gunzip.push(bytes);
    } catch (error) {
      // Padding may follow the last member, and gzip itself ignores it.
      padded = error !== damaged && size > 0 && hasTrailer(at - 2 * TRAILER, at + PACKED_PIECE);
      if (!padded) throw damaged;
    }
    yield* pieces.splice(0);
    if (padded) return 'whole';
  }
  if (packed.size > 2 * TRAILER && hasTrailer(packed.size - 2 * TRAILER, packed.size)) return 'whole';
  // The last bytes of a file that was cut off are very unlikely to be near its length.
  const last = viewOf(packed, packed.size - 4, packed.size);
  if (last.byteLength === 4 && size > 0 && Math.abs(last.getUint32(0, true) - (size >>> 0)) < NEAR_LENGTH)
    throw damaged;
  return 'cut off';
}

function viewOf(source: ByteSource, from: number, to: number): DataView {
  const bytes = readBytes(source, Math.max(from, 0), to - Math.max(from, 0));
  return new DataView(bytes.buffer, 0, bytes.length);
}
