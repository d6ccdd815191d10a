import { Command } from 'commander';

export function showCommand(): Command {
  return new Command('show')
    .description('print a spec merged with all that it extends, with the origin of each item')
    .argument('<chip>', 'a built-in chip or a spec file')
    .argument('[item]', 'only this item and all that it replaced, such as set-duty or params.ROWS')
    .action(async (chip: string, item: string | undefined) => (await import('./show.js')).show(chip, item));
}
