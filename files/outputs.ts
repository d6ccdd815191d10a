// Writes a command's outputs whole or not at all, and never over one of its inputs.
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../sim/text/input-error.js';
import { notedInputs, onFile } from './files.js';
import { identityOf, nearestExisting, realPlace } from './identity.js';
import { openNameless, piecesOf } from './nameless.js';
import { uninterrupted } from './uninterrupted.js';

/** The name of an output that goes to standard output. */
export const STANDARD_OUTPUT = '-';
const STANDARD_INPUT = 0;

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

type WriteChunk = (chunk: string | Uint8Array) => void;

interface Output {
  /** The name that the user gave, and the place that it leads to. */
  readonly path: string;
  readonly target: string;
  readonly descriptor: number;
  /** A pipe or a device cannot be replaced, so it is written directly. */
  readonly isDirect: boolean;
}

/** Copies a nameless file to `part`, with the permissions of the file that it is to replace. */
function copyOut({ descriptor, target }: Output, part: string): void {
  mkdirSync(dirname(part), { recursive: true });
  const copy = openSync(part, 'w', statSync(target, { throwIfNoEntry: false })?.mode);
  try {
    for (const piece of piecesOf(descriptor)) writeFileSync(copy, piece);
  } finally {
    closeSync(copy);
  }
}

/**
 * A set of output files, none of which appears until all are complete. A run never pauses to handle a Ctrl-C, so it could
 * not clean up after one. Until `commit`, each output is therefore a nameless file on the disk that it is meant for.
 */
export class Outputs {
  /** The files that `commit` has put in place, by the names that they were opened with. */
  readonly written: string[] = [];
  private pending: Output[] = [];
  /** The nameless file that holds what is meant for standard output. */
  private held: number | undefined;

  /** No output may replace one of the `inputs`, a file that has been noted as read, or the file on standard input. */
  constructor(private readonly inputs: readonly string[]) {}

  open(path: string): WriteChunk {
    if (path === STANDARD_OUTPUT) return this.hold();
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
      this.written.push(...files.map(({ path }) => path));
    } finally {
      for (const part of files.map(partOf).filter(existsSync)) rmSync(part);
      this.closeFiles();
    }
  }

  /** Sends what was held for standard output, as fast as its reader takes it and until that reader stops. */
  async release(): Promise<void> {
    if (this.held === undefined) return;
    for (const piece of piecesOf(this.held)) if (await new Promise((sent) => process.stdout.write(piece, sent))) return;
  }

  discard(): void {
    this.closeFiles();
    if (this.held !== undefined) closeSync(this.held);
    this.held = undefined;
  }

  private closeFiles(): void {
    for (const { descriptor } of this.pending.splice(0)) closeSync(descriptor);
  }

  private hold(): WriteChunk {
    if (this.held !== undefined) throw new InputError('only one output can go to standard output.');
    const folder = tmpdir();
    const descriptor = onFile('write', folder, () => openNameless(folder));
    this.held = descriptor;
    return (chunk) => onFile('write', folder, () => writeFileSync(descriptor, chunk));
  }

  private refuseInputs(outputs: readonly Pick<Output, 'path' | 'target'>[]): void {
    const existing = outputs.filter(({ target }) => identityOf(target));
    if (existing.length === 0) return;
    const inputs = new Set([STANDARD_INPUT, ...this.inputs, ...notedInputs()].map(identityOf));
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
    await outputs.release();
    return result;
  } finally {
    outputs.discard();
  }
}
