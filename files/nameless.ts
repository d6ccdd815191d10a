// Scratch files that lose their names at once, so that nothing is left however the process ends.
import { openSync, readSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const PIECE_BYTES = 1 << 18;

/** It gets no folder of its own, because Windows can remove an open file but not the folder that holds one. */
export function openNameless(folder: string): number {
  const path = join(folder, `.stnsim-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  rmSync(path);
  return descriptor;
}

/** The contents of an open file. Each piece is overwritten by the next. */
export function* piecesOf(descriptor: number): Generator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(PIECE_BYTES);
  for (let position = 0; ; ) {
    const count = readSync(descriptor, buffer, 0, PIECE_BYTES, position);
    if (count === 0) return;
    yield buffer.subarray(0, count);
    position += count;
  }
}
