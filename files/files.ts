import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeText } from '../sim/text/decoding.js';
import { InputError } from '../sim/text/input-error.js';

export const MAX_TEXT_BYTES = 64 << 20;
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Runs a file operation, and turns a refusal by the system into an InputError. */
export function onFile<T>(verb: 'read' | 'write', file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`cannot ${verb} it: ${CAUSES[code] ?? message}.`, { file }) : error;
  }
}

export function readText(file: string): string {
  return onFile('read', file, () => {
    if (statSync(file).size > MAX_TEXT_BYTES) throw new InputError('it is larger than the limit of 64 MB.', { file });
    return decodeText(readFileSync(file));
  });
}

/** Throws now if files could not be saved in this folder later. It leaves nothing behind, and does not make the folder. */
export function checkFolder(folder: string): void {
  let nearest = resolve(folder);
  while (!existsSync(nearest) && dirname(nearest) !== nearest) nearest = dirname(nearest);
  onFile('write', folder, () => rmSync(mkdtempSync(join(nearest, '.stnsim-')), { recursive: true }));
}

/** The same for one file, which may not be among the `inputs`. A pipe is not tried, as closing it would end its reader. */
export function checkOutput(path: string, inputs: readonly string[]): void {
  if (existsSync(path) && statSync(path).isFIFO()) return;
  const outputs = new Outputs(inputs);
  outputs.open(path);
  outputs.discard();
}

export type WriteChunk = (chunk: string | Uint8Array) => void;

/** A set of output files that appear together or not at all. Until `commit`, each is a temporary file beside its place. */
export class Outputs {
  private pending: { path: string; target: string; temporary: string; descriptor: number }[] = [];

  /** `inputs` are the files being read, which no output may replace. */
  constructor(private readonly inputs: readonly string[]) {}

  open(path: string): WriteChunk {
    return onFile('write', path, () => {
      const existing = statSync(path, { throwIfNoEntry: false });
      if (!existing) mkdirSync(dirname(path), { recursive: true });
      const target = existing?.isFile() ? realpathSync(path) : resolve(path);
      if (existing?.isFile() && this.inputs.some((input) => existsSync(input) && realpathSync(input) === target))
        throw new InputError('this is also an input, and would be overwritten.', { file: path });
      if (this.pending.some((other) => other.target === target))
        throw new InputError('two outputs have this name.', { file: path });
      // A pipe or a device cannot be replaced, so it is written directly.
      const temporary = existing && !existing.isFile() ? target : `${target}.${process.pid}.part`;
      const descriptor = openSync(temporary, 'w');
      this.pending.push({ path, target, temporary, descriptor });
      return (chunk) => onFile('write', path, () => writeFileSync(descriptor, chunk));
    });
  }

  commit(): void {
    for (const { path, target, temporary, descriptor } of this.pending.splice(0)) {
      onFile('write', path, () => {
        closeSync(descriptor);
        if (temporary !== target) renameSync(temporary, target);
      });
    }
  }

  discard(): void {
    for (const { target, temporary, descriptor } of this.pending.splice(0)) {
      closeSync(descriptor);
      if (temporary !== target) rmSync(temporary, { force: true });
    }
  }
}

/** Gives `work` a set of outputs, which are kept only if it ends well. */
export async function withOutputs<T>(
  work: (outputs: Outputs) => T | Promise<T>,
  inputs: readonly string[] = [],
): Promise<T> {
  const outputs = new Outputs(inputs);
  try {
    const result = await work(outputs);
    outputs.commit();
    return result;
  } finally {
    outputs.discard();
  }
}
