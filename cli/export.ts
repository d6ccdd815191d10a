import { join } from 'node:path';
import { Command, Option } from 'commander';
import type { Form } from '../codegen/form.js';
import { specPathOf } from '../files/chips.js';
import { STANDARD_OUTPUT, withOutputs } from '../files/outputs.js';
import { printWarnings } from './errors.js';
import { print } from './terminal.js';

/** The compiler is loaded only when it is wanted, which keeps the other commands quick to start. */
const EMITTERS = {
  async verilog(form: Form) {
    const { lower } = await import('../codegen/lower/lower.js');
    return (await import('../codegen/emit/verilog/module.js')).emitVerilog(lower(form));
  },
  c: async (form: Form) => (await import('../codegen/emit/c-header.js')).emitCHeader(form),
};

async function exportChip(chip: string, flags: { to: keyof typeof EMITTERS; out: string }): Promise<void> {
  const { checkSpecFile } = await import('../files/specs.js');
  const form = checkSpecFile(await specPathOf(chip));
  printWarnings(form);
  const { path, text } = await EMITTERS[flags.to](form);
  const target = flags.out === STANDARD_OUTPUT ? STANDARD_OUTPUT : join(flags.out, path);
  await withOutputs((outputs) => outputs.open(target)(text));
  if (target !== STANDARD_OUTPUT) print(`Wrote ${target}`);
}

export function exportCommand(): Command {
  return new Command('export')
    .description('write a Verilog model, or a C header of opcodes')
    .argument('<chip>', 'a built-in chip or a spec file')
    .addOption(new Option('--to <language>', 'what to write').choices(Object.keys(EMITTERS)).makeOptionMandatory())
    .option('--out <folder>', 'where to put the file, or - for standard output', '.')
    .action(exportChip);
}
