import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { printable } from '../sim/text/decoding.js';
import { shareStandardOutput } from './outputs.js';

/** Adds the checks that hold for every command. Call it after the commands are added, or they inherit the advice. */
export function checkUsage(program: Command, [first = '']: readonly string[]): void {
  program.hook('preAction', (_, command) => shareStandardOutput(command));
  if (first !== '-' && !/\.\w+$/.test(first) && !existsSync(first)) return;
  const file = printable(/\s/.test(first) ? `"${first}"` : first);
  const command = /\.ya?ml$/i.test(first) ? 'test' : 'run';
  program.showHelpAfterError(`A file needs a command before it. Try: stnsim ${command} ${file}`);
}
