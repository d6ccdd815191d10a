import type { Command } from 'commander';
import { type Outputs, STANDARD_OUTPUT, withOutputs } from '../files/outputs.js';
import { printable } from '../sim/text/decoding.js';
import { InputError } from '../sim/text/input-error.js';
import { reportOnStandardError } from './terminal.js';

/** Like `withOutputs`, but it returns the names of the files too, for `sayWritten` to give after the report. */
export async function writeOutputs<T>(
  work: (outputs: Outputs) => T | Promise<T>,
  inputs?: readonly string[],
): Promise<{ result: T; written: readonly string[] }> {
  return withOutputs(async (outputs) => ({ result: await work(outputs), written: outputs.written }), inputs);
}

/** This goes to standard error, so that JSON and pipes stay clean. */
export function sayWritten(paths: readonly string[]): void {
  for (const path of paths) process.stderr.write(`Wrote ${printable(path)}\n`);
}

/** An output flag is one that takes a `<file>`. If it is given `-`, it has standard output to itself. */
export function shareStandardOutput(command: Command): void {
  const flags = command.opts();
  const claims = command.options
    .filter((option) => option.flags.endsWith('<file>') && flags[option.attributeName()] === STANDARD_OUTPUT)
    .map(({ long }) => `${long} -`);
  if (claims.length === 0) return;
  const [first, second = flags.json && '--json'] = claims;
  if (second)
    throw new InputError(`${first} and ${second} cannot both have standard output. Name a file instead of -.`);
  if (flags.png === STANDARD_OUTPUT && process.stdout.isTTY)
    throw new InputError('--png - would print a PNG on the terminal. Name a file, or send it to a pipe.');
  reportOnStandardError();
}
