import { Command, Option } from 'commander';
import type { GenerateFlags } from './generate.js';

export function generateCommand(): Command {
  return new Command('generate')
    .description('compile specs to TypeScript and a reference page')
    .argument('[specs...]', 'spec files; the built-in chips if there are none')
    .option('--out <folder>', 'where to put a folder for each chip (default: generated)')
    .option('--check', 'write nothing, and exit 1 if the output on disk is stale')
    .option('--strict', 'exit 1 if a spec has warnings')
    .addOption(new Option('--watch', 'generate again whenever a spec changes').conflicts('check'))
    .action(async (specs: string[], flags: GenerateFlags) => (await import('./generate.js')).generate(specs, flags));
}
