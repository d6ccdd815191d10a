import { Command } from 'commander';
import { addSourceOptions } from '../run/source-flags.js';

export function identifyCommand(): Command {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  const command = new Command('identify')
    .description('say which chips some traffic is meant for')
    .argument('<file>', 'anything that run takes, or - for standard input')
    .option('--bus <bus>', '8080, 6800, spi4, spi3, spi9 or i2c')
    .option('--set <key=value>', "a capture's sample-rate", collect)
    .option('--map <pin=signal>', "a capture's signal for a pin, or low or high; repeat, or use commas", collect);
  return addSourceOptions(command)
    .option('--json', 'print JSON')
    .action(async (file, flags) => (await import('./identify.js')).identify(file, flags));
}
