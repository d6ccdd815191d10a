import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { chipsCommand } from './chips.js';
import { compareCommand } from './compare/command.js';
import { decodeCommand } from './decode.js';
import { printError } from './errors.js';
import { exportCommand } from './export.js';
import { generateCommand } from './generate/command.js';
import { identifyCommand } from './identify/command.js';
import { lspCommand } from './lsp/command.js';
import { proveCommand } from './prove/command.js';
import { runCommand } from './run/command.js';
import { showCommand } from './show/command.js';
import { signalsCommand } from './signals.js';
import { testCommand } from './test/command.js';
import { checkUsage } from './usage.js';
import { workbenchCommand } from './workbench.js';

const program = new Command('stnsim')
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride()
  .showSuggestionAfterError();
const commands = [
  runCommand(),
  compareCommand(),
  identifyCommand(),
  workbenchCommand(),
  signalsCommand(),
  decodeCommand(),
  chipsCommand(),
  showCommand(),
  generateCommand(),
  testCommand(),
  proveCommand(),
  exportCommand(),
  lspCommand(),
];
for (const command of commands) program.addCommand(command.copyInheritedSettings(program));
checkUsage(program, process.argv.slice(2));

// A reader that stops early, such as head, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// The build also makes this file into a script, which cannot await at its top level.
program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) printError(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
});
