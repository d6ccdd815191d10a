import { Command } from 'commander';
import { addCaptureOptions } from './run/capture-flags.js';

export function signalsCommand(): Command {
  const command = new Command('signals')
    .description("list a capture's signals, and the pin that each is taken for")
    .argument('<file>', 'a .vcd, .csv or .sr capture, or - for standard input');
  // The readers are loaded only when they are wanted, which keeps the other commands quick to start.
  return addCaptureOptions(command)
    .option('--json', 'print JSON')
    .action(async (file, flags) => (await import('./run/list-signals.js')).listSignals(file, flags));
}
