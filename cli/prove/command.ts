import { Command, InvalidArgumentError } from 'commander';
import { wholeNumber } from '../test/command.js';
import { DEFAULT_MUTANTS, DEFAULT_OUT, DEFAULT_RUNS, DEFAULT_SEED } from '../test/flags.js';
import type { ProveFlags } from './flags.js';

function parseSeconds(text: string): number {
  const seconds = Number(text.replace(/s$/, ''));
  if (!(seconds > 0)) throw new InvalidArgumentError('Give a number of seconds above 0.');
  return seconds;
}

export function proveCommand(): Command {
  return new Command('prove')
    .description('prove the invariants, or find a script that breaks one')
    .argument('[chips...]', 'built-in chips or spec files; all built-in chips if there are none')
    .option('--reach <condition>', 'instead, print a script that gets to such a state, or say that none can')
    .option('--coverage', 'also reach each bin that the testbench misses, or prove it unreachable')
    .option('--mutate', 'also tell each surviving mutant apart, or prove that it changes nothing')
    .option('--seed <n>', "the seed of the testbench, as in 'test'", wholeNumber(0), DEFAULT_SEED)
    .option('--runs <n>', "the testbench's random scenarios, as in 'test'", wholeNumber(1), DEFAULT_RUNS)
    .option('--mutants <n>', "how many mutants for each chip, as in 'test'", wholeNumber(1), DEFAULT_MUTANTS)
    .option('--out <folder>', 'where to save counterexamples', DEFAULT_OUT)
    .option('--timeout <seconds>', 'end by then, and report the claims that are left as unknown', parseSeconds)
    .option('--smt <folder>', "save each claim's queries as SMT-LIB")
    .option('--html <file>', 'write the results as a page')
    .option('--strict', 'exit 1 on unknown verdicts and warnings too')
    .option('--json', 'print the results as JSON')
    .action(async (chips: string[], flags: ProveFlags) => (await import('./prove.js')).prove(chips, flags));
}
