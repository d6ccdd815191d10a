import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeText } from '../sim/text/decoding.js';
import { InputError } from '../sim/text/input-error.js';
import { identityOf, nearestExisting, realPlace } from './identity.js';
import { uninterrupted } from './uninterrupted.js';

export const MAX_TEXT_BYTES = 64 << 20;
const COPY_BYTES = 1 << 18;
const STANDARD_INPUT = 0;
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'it is not permitted, or another program has the file open',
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

/** Inputs name further inputs, as a script names a spec and a spec its parts, so they are noted as they are read. */
const filesRead = new Set<string>();

/** Keeps every output from replacing this file. */
export function noteInput(file: string): void {
  filesRead.add(resolve(file));
}

export function readText(file: string): string {
  noteInput(file);
  return onFile('read', file, () => {
    if (statSync(file).size > MAX_TEXT_BYTES) throw new InputError('it is larger than the limit of 64 MB.', { file });
    return decodeText(readFileSync(file));
  });
}

/** Throws now if files could not be saved in this folder later. It leaves nothing behind, and does not make the folder. */
export function checkFolder(folder: string): void {
  const nearest = nearestExisting(folder);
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

interface Output {
  /** The name that the user gave, and the place that it leads to. */
  readonly path: string;
  readonly target: string;
  readonly descriptor: number;
  /** A pipe or a device cannot be replaced, so it is written directly. */
  readonly isDirect: boolean;
}

let scratchFiles = 0;

/** A file that loses its name at once, so that nothing is left however the process ends. */
function openNameless(folder: string): number {
  const path = join(folder, `.stnsim-${process.pid}-${scratchFiles++}`);
  const descriptor = openSync(path, 'w+');
  rmSync(path);
  return descriptor;
}

/** Copies a nameless file to `part`, with the permissions of the file that it is to replace. */
function copyOut({ descriptor, target }: Output, part: string): void {
  mkdirSync(dirname(part), { recursive: true });
  const copy = openSync(part, 'w', statSync(target, { throwIfNoEntry: false })?.mode);
  try {
    const buffer = Buffer.allocUnsafe(COPY_BYTES);
    for (let position = 0, count = 1; count > 0; position += count) {
      count = readSync(descriptor, buffer, 0, COPY_BYTES, position);
      writeFileSync(copy, buffer.subarray(0, count));
    }
  } finally {
    closeSync(copy);
  }
}

/**
 * A set of output files, none of which appears until all are complete. A run never pauses to handle a Ctrl-C, so it could
 * not clean up after one. Until `commit`, each output is therefore a nameless file on the disk that it is meant for.
 */
export class Outputs {
  private pending: Output[] = [];

  /** No output may replace one of the `inputs`, a file that has been noted as read, or the file on standard input. */
  constructor(private readonly inputs: readonly string[]) {}

  open(path: string): WriteChunk {
    return onFile('write', path, () => {
      const isDirect = existsSync(path) && !statSync(path).isFile();
      const target = isDirect ? resolve(path) : realPlace(path);
      this.refuseInputs([{ path, target }]);
      if (this.pending.some((other) => other.target === target))
        throw new InputError('two outputs have this name.', { file: path });
      const descriptor = isDirect ? openSync(target, 'w') : openNameless(nearestExisting(dirname(target)));
      this.pending.push({ path, target, descriptor, isDirect });
      return (chunk) => onFile('write', path, () => writeFileSync(descriptor, chunk));
    });
  }

  commit(): void {
    const files = this.pending.filter(({ isDirect }) => !isDirect);
    const partOf = ({ target }: Output): string => `${target}.${process.pid}.part`;
    // More may have been read since the outputs were opened.
    this.refuseInputs(files);
    try {
      for (const file of files) onFile('write', file.path, () => copyOut(file, partOf(file)));
      for (const file of files) onFile('write', file.path, () => renameSync(partOf(file), file.target));
    } finally {
      for (const part of files.map(partOf).filter(existsSync)) rmSync(part);
      this.discard();
    }
  }

  discard(): void {
    for (const { descriptor } of this.pending.splice(0)) closeSync(descriptor);
  }

  private refuseInputs(outputs: readonly Pick<Output, 'path' | 'target'>[]): void {
    const existing = outputs.filter(({ target }) => identityOf(target));
    if (existing.length === 0) return;
    const inputs = new Set([STANDARD_INPUT, ...this.inputs, ...filesRead].map(identityOf));
    const clash = existing.find(({ target }) => inputs.has(identityOf(target)));
    if (clash) throw new InputError('this is also an input, and would be overwritten.', { file: clash.path });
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
    await uninterrupted(() => outputs.commit());
    return result;
  } finally {
    outputs.discard();
  }
}
