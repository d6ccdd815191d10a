import { join } from 'node:path';
import { Command, Option } from 'commander';
import { specPathOf } from '../files/chips.js';
import { withOutputs } from '../files/files.js';
import { print } from './terminal.js';

const EMITTERS = {
  verilog: async () => (await import('../codegen/emit/verilog/module.js')).emitVerilog,
  c: async () => (await import('../codegen/emit/c-header.js')).emitCHeader,
};

async function exportChip(chip: string, flags: { to: keyof typeof EMITTERS; out: string }): Promise<void> {
  const { checkSpecFile } = await import('../files/specs.js');
  const emit = await EMITTERS[flags.to]();
  const { path, text } = emit(checkSpecFile(await specPathOf(chip)));
  const target = join(flags.out, path);
  await withOutputs((outputs) => outputs.open(target)(text));
  print(`Wrote ${target}`);
}

export function exportCommand(): Command {
  return new Command('export')
    .description('write a Verilog model, or a C header of opcodes')
    .argument('<chip>', 'a built-in chip or a spec file')
    .addOption(new Option('--to <language>', 'what to write').choices(Object.keys(EMITTERS)).makeOptionMandatory())
    .option('--out <folder>', 'where to put the file', '.')
    .action(exportChip);
}
