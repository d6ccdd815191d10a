import { Command } from 'commander';
import { withOutputs } from '../files/files.js';
import { print } from './terminal.js';

async function writeWorkbench({ out }: { out: string }): Promise<void> {
  const html = await (await import('../files/workbench-file.js')).workbenchHtml();
  await withOutputs((outputs) => outputs.open(out)(html));
  print(`Wrote ${out}. Open it in a browser.`);
}

export function workbenchCommand(): Command {
  return new Command('workbench')
    .description('write an offline page that takes pasted code or a capture')
    .option('--out <file>', 'where to put the page', 'workbench.html')
    .action(writeWorkbench);
}
