// Reads files, and words the system's refusals.
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText } from '../sim/text/decoding.js';
import { InputError } from '../sim/text/input-error.js';

export const MAX_TEXT_BYTES = 64 << 20;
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

/** Gives undefined where `read` throws, for callers that treat a file which cannot be read as missing. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Inputs name further inputs, as a script names a spec and a spec its parts, so they are noted as they are read. */
const filesRead = new Set<string>();

/** Keeps every output from replacing this file. */
export function noteInput(file: string): void {
  filesRead.add(resolve(file));
}

export const notedInputs = (): string[] => [...filesRead];

export function readText(file: string): string {
  noteInput(file);
  return onFile('read', file, () => {
    if (statSync(file).size > MAX_TEXT_BYTES) throw new InputError('it is larger than the limit of 64 MB.', { file });
    return decodeText(readFileSync(file));
  });
}
