import { Command, Option } from 'commander';

export function lspCommand(): Command {
  return new Command('lsp')
    .description('run a language server for specs, for an editor to start')
    .option('--stdio', 'talk over standard input and output, which is the default')
    .addOption(new Option('--clientProcessId <id>', 'end when this process does; some editors add it').hideHelp())
    .action(async () => (await import('./server.js')).serve());
}
