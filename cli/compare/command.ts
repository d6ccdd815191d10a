import { Command } from 'commander';
import { addCaptureOptions } from '../run/capture-flags.js';
import { addSourceOptions } from '../run/source-flags.js';
import type { CompareFlags } from './compare.js';

export function compareCommand(): Command {
  const command = new Command('compare')
    .description('say how two inputs leave the chip differently, on glass that suits the first')
    .argument('<working>', "the input that works, in any form that 'run' takes")
    .argument('<other>', 'the input that does not');
  return addSourceOptions(addCaptureOptions(command))
    .option('--json', 'print the result as JSON')
    .option('--no-picture', 'leave the pictures out of the report')
    .action(async (working: string, other: string, flags: CompareFlags) =>
      (await import('./compare.js')).compare(working, other, flags),
    );
}
