import { Command } from 'commander';
import { sayWritten, writeOutputs } from './outputs.js';

async function writeWorkbench({ out }: { out: string }): Promise<void> {
  const html = await (await import('../files/workbench-file.js')).workbenchHtml();
  sayWritten((await writeOutputs((outputs) => outputs.open(out)(html))).written);
}

export function workbenchCommand(): Command {
  return new Command('workbench')
    .description('write an offline page that takes pasted code or a capture')
    .option('--out <file>', 'where to put the page', 'workbench.html')
    .action(writeWorkbench);
}
