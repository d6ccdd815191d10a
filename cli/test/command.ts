import { Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_MUTANTS, DEFAULT_OUT, DEFAULT_RUNS, DEFAULT_SEED, type TestFlags } from './flags.js';

export const wholeNumber =
  (min: number) =>
  (text: string): number => {
    if (!/^\d{1,10}$/.test(text) || Number(text) < min || Number(text) >= 2 ** 31)
      throw new InvalidArgumentError(`Give a whole number from ${min} to ${2 ** 31 - 1}.`);
    return Number(text);
  };

function parseShard(text: string): TestFlags['shard'] {
  const [, index, count] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.map(Number) ?? [];
  if (!(index >= 1 && index <= count)) throw new InvalidArgumentError('Give it like 2/4, counting from 1.');
  return { index: index - 1, count };
}

export function testCommand(): Command {
  return new Command('test')
    .description('run the generated testbenches')
    .argument('[chips...]', 'built-in chips or spec files; all built-in chips if there are none')
    .option('--seed <n>', 'the seed of the random stimulus', wholeNumber(0), DEFAULT_SEED)
    .option(
      '--runs <n>',
      'random scenarios for each chip; slow properties take a share of them',
      wholeNumber(1),
      DEFAULT_RUNS,
    )
    .option('--shard <i/n>', 'run part i of n of the runs and mutants, with a seed of its own', parseShard)
    .option('--out <folder>', 'where to save counterexamples', DEFAULT_OUT)
    .option('--mutate', 'also plant faults in the spec, and count those that the testbench catches')
    .option('--mutants <n>', 'how many faults for each chip', wholeNumber(1), DEFAULT_MUTANTS)
    .option('--html <file>', 'write the results as a page')
    .option('--strict', 'exit 1 on warnings too')
    .option('--json', 'print the results as JSON')
    .addOption(
      new Option('--watch', 'test again whenever a spec changes, the last failures first').conflicts([
        'json',
        'mutate',
      ]),
    )
    .action(async (chips: string[], flags: TestFlags) => (await import('./test.js')).test(chips, flags));
}
