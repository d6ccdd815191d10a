import { Command } from 'commander';
import { loadCatalogue, loadChip } from '../files/chips.js';
import { wordUnknownOpcode } from '../sim/findings/wording.js';
import { disassemble } from '../sim/listing/disassembly.js';
import { byteCount, parseRuns } from '../sim/script/parse.js';
import { InputError } from '../sim/text/input-error.js';
import { type DecodedCommand, instructionText, matchOpcode } from '../sim/text/instructions.js';
import { hex } from '../sim/text/quantities.js';
import { columns, print, printJson } from './terminal.js';

const MAX_BYTES = 100_000;

async function decode(words: string[], flags: { chip: string; json?: boolean }): Promise<void> {
  const runs = parseRuns(words.join(' '));
  if (byteCount({ kind: 'cmd', runs }) > MAX_BYTES)
    throw new InputError(`that is more than the limit of ${MAX_BYTES} bytes.`);
  const chip = await loadChip(flags.chip);
  const catalogue = await loadCatalogue();
  const commands = disassemble(
    chip,
    runs.flatMap(([byte, count]) => Array<number>(count).fill(byte)),
  );
  const explain = ({ bytes, instruction, fields }: DecodedCommand): string[] => {
    const inOtherMode = matchOpcode(chip.instructions, bytes[0]);
    if (!instruction && inOtherMode)
      return ['unknown', `Not in this mode. It is ${inOtherMode.name} when ${inOtherMode.mode?.text}`];
    if (!instruction) return ['unknown', `Not in the table: ${wordUnknownOpcode(bytes[0], catalogue)}`];
    const remark = !fields
      ? ` (${instruction.bits.length > 2 ? 'a later' : 'its second'} byte is missing)`
      : instruction.legal
        ? ` (only if ${instruction.legal})`
        : '';
    return [instructionText(instruction, bytes), instruction.title + remark];
  };
  if (flags.json) {
    const instructions = commands.map(({ bytes, instruction, fields }) => ({
      bytes,
      name: instruction?.name ?? null,
      fields: fields ?? null,
    }));
    printJson({ format: 1, chip: chip.description.name, instructions });
  } else {
    print(...columns(commands.map((command) => [command.bytes.map(hex).join(' '), ...explain(command)])));
  }
}

export function decodeCommand(): Command {
  return new Command('decode')
    .description('say what command bytes mean')
    .argument('<bytes...>', 'hex bytes, such as 48 80 81 2a')
    .requiredOption('--chip <chip>', 'a built-in chip or a spec file')
    .option('--json', 'print JSON')
    .action(decode);
}
