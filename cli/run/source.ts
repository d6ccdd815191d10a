import { closeSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { MAX_TEXT_BYTES, noteInput, onFile } from '../../files/files.js';
import { openNameless } from '../../files/nameless.js';
import { type ByteSource, memorySource } from '../../inputs/capture/capture.js';
import { detectFormat, GZIP_MAGIC, magicOf } from '../../inputs/capture/detect.js';
import { gunzipped } from '../../inputs/capture/packed/gzip.js';
import { InputError } from '../../sim/text/input-error.js';

const MAX_PIPED_BYTES = 16 * 2 ** 30;
const PIECE = 2 ** 20;
const RETRY_MS = 5;

/** Opens a file, a pipe, or standard input for `-`, and unpacks it if it is gzip. It stays open until the process ends. */
export function openSource(file: string): ByteSource {
  const stored = openStored(file);
  if (!GZIP_MAGIC.test(magicOf(stored))) return stored;
  const { Gunzip }: typeof import('fflate') = createRequire(import.meta.url)('fflate');
  const source = gunzipped(stored, Gunzip);
  // A capture's reader warns of a cut, but half a script would pass for a whole one.
  if (source.loss && detectFormat(source) === 'script')
    throw new InputError('this gzip file is cut off.', { file: source.name });
  return source;
}

function openStored(file: string): ByteSource {
  const name = file === '-' ? 'standard input' : file;
  if (file !== '-') noteInput(file);
  return onFile('read', name, () => {
    const descriptor = file === '-' ? 0 : openSync(file, 'r');
    const stats = fstatSync(descriptor);
    return stats.isFile() && stats.size > 0 ? fileSource(name, descriptor, stats.size) : spool(name, descriptor);
  });
}

function fileSource(name: string, descriptor: number, size: number): ByteSource {
  return {
    name,
    size,
    read: (into, position) => onFile('read', name, () => readSync(descriptor, into, 0, into.length, position)),
  };
}

/** A capture is read more than once and a pipe cannot be, so a long one is copied to a temporary file. */
function spool(name: string, pipe: number): ByteSource {
  const buffer = new Uint8Array(PIECE);
  let piece = readPiece(pipe, buffer);
  const head = memorySource(name, piece);
  if (piece.length < PIECE) return head;
  const isScript = !GZIP_MAGIC.test(magicOf(head)) && detectFormat(head) === 'script';
  const limit = isScript ? MAX_TEXT_BYTES : MAX_PIPED_BYTES;
  const copy = onFile('write', tmpdir(), () => openNameless(tmpdir()));
  let size = 0;
  for (; piece.length > 0; piece = readPiece(pipe, buffer)) {
    size += piece.length;
    if (size > limit) {
      closeSync(copy);
      throw new InputError(`it is longer than the limit of ${limit / 2 ** 20} MB.`, { file: name });
    }
    onFile('write', tmpdir(), () => writeFileSync(copy, piece));
  }
  return fileSource(name, copy, size);
}

function readPiece(pipe: number, buffer: Uint8Array): Uint8Array {
  let filled = 0;
  while (filled < buffer.length) {
    try {
      const count = readSync(pipe, buffer, filled, buffer.length - filled, null);
      if (count === 0) break;
      filled += count;
    } catch (error) {
      // A non-blocking pipe has nothing yet; Windows reports a pipe's end as an error.
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') break;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
  return buffer.subarray(0, filled);
}
