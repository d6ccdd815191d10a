import { Command } from 'commander';
import { loadChip, loadDialects } from '../files/chips.js';
import { COMMANDS_KEPT } from '../sim/board/command-history.js';
import { disassemble } from '../sim/listing/disassembly.js';
import { byteCount, parseRuns } from '../sim/script/parse.js';
import { InputError } from '../sim/text/input-error.js';
import { type DecodedCommand, instructionText, matchOpcode } from '../sim/text/instructions.js';
import { hex } from '../sim/text/quantities.js';
import { fitted } from './layout.js';
import { columns, print, printJson } from './terminal.js';

const MAX_BYTES = 100_000;

async function decode(words: string[], flags: { chip?: string; json?: boolean }): Promise<void> {
  const runs = parseRuns(words.join(' '));
  if (byteCount({ kind: 'cmd', runs }) > MAX_BYTES)
    throw new InputError(`that is more than the limit of ${MAX_BYTES} bytes.`);
  const stream = runs.flatMap(([byte, count]) => Array<number>(count).fill(byte));
  const { guessChip, meaningElsewhere, otherChipAdvice } = await import('../inputs/identify/guess.js');
  const { rankChips } = await import('../inputs/identify/rank.js');
  const traffic = { runs: [{ commands: stream.slice(0, COMMANDS_KEPT), data: 0 }] };
  const dialects = await loadDialects();
  const candidates = rankChips(traffic, dialects);
  const guess = flags.chip === undefined ? guessChip(candidates) : undefined;
  const name = flags.chip ?? guess?.chip;
  if (name === undefined)
    throw new InputError("these bytes fit no known chip well. Give --chip; 'stnsim chips' lists them.");
  const chip = await loadChip(name);
  const commands = disassemble(chip, stream);
  const unknown = new Set(commands.flatMap(({ instruction, bytes }) => (instruction ? [] : bytes[0])));
  const meanings = new Map([...unknown].map((byte) => [byte, meaningElsewhere(byte, traffic, candidates, dialects)]));
  const note =
    guess?.note.message ?? (unknown.size > 0 ? otherChipAdvice(chip.description.name, candidates) : undefined);
  const explain = ({ bytes, instruction, fields }: DecodedCommand): string[] => {
    const inOtherMode = matchOpcode(chip.instructions, bytes[0]);
    if (!instruction && inOtherMode)
      return ['unknown', `Not in this mode. It is ${inOtherMode.name} when ${inOtherMode.mode?.text}`];
    const elsewhere = meanings.get(bytes[0]);
    if (!instruction) return ['unknown', `Not in the table${elsewhere ? `. It is ${elsewhere}` : ''}`];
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
    printJson({ format: 1, chip: chip.description.name, guessed: guess && true, note, instructions });
  } else {
    print(...fitted(columns(commands.map((command) => [command.bytes.map(hex).join(' '), ...explain(command)]))));
    if (note) print('', ...fitted([note]));
  }
}

export function decodeCommand(): Command {
  return new Command('decode')
    .description('say what command bytes mean')
    .argument('<bytes...>', 'hex bytes, such as 48 80 81 2a')
    .option('--chip <chip>', 'a built-in chip or a spec file; guessed from the bytes if not given')
    .option('--json', 'print JSON')
    .action(decode);
}
