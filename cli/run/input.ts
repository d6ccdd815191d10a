import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { isSpecPath, loadChip } from '../../loader/chips.js';
import { type Outputs, readText } from '../../loader/files.js';
import type { Board, BoardOptions } from '../../sim/board.js';
import type { Chip } from '../../sim/contract.js';
import { InputError } from '../../sim/input/input-error.js';
import { decodeText } from '../../sim/input/text.js';
import { parsePairs, parseScript, type Script } from '../../sim/script/parse.js';
import { boardOptionsOf, Player } from '../../sim/script/player.js';

export interface InputFlags {
  readonly chip?: string;
  readonly bus?: string;
  readonly set?: readonly string[];
}

/** Something to play, with the chip and board that it is for. */
export interface Input {
  readonly name: string;
  readonly chip: Chip;
  /** The built-in name or the spec file that the chip came from. */
  readonly chipSource: string;
  readonly board: BoardOptions;
  /** The text of the script, if it is one. */
  readonly script?: string;
  play(board: Board, outputs: Outputs): void | Promise<void>;
}

export function addInputOptions(command: Command): void {
  command
    .option('--chip <chip>', 'a built-in chip or a spec file')
    .option('--bus <bus>', '8080, 6800, spi4 or spi3')
    .option('--set <key=value>', 'a board setting; repeat for more', (value: string, earlier: string[] = []) => [
      ...earlier,
      value,
    ]);
}

/** The flag wins. A spec that a script names is looked for beside the script. */
async function chipOf(
  { chip: named, file }: Script,
  flag: string | undefined,
): Promise<Pick<Input, 'chip' | 'chipSource'>> {
  if (flag !== undefined) return { chip: await loadChip(flag), chipSource: flag };
  if (!named) throw new InputError("it names no chip. Add a line such as 'chip ks0741', or give --chip.", { file });
  const chipSource = isSpecPath(named.value) ? resolve(dirname(file), named.value) : named.value;
  const chip = await loadChip(chipSource).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.message, { file, line: named.line }) : error;
  });
  return { chip, chipSource };
}

export async function openInput(file: string, flags: InputFlags): Promise<Input> {
  const name = file === '-' ? 'standard input' : file;
  const text = file === '-' ? decodeText(readFileSync(0)) : readText(file);
  const script = parseScript(text, name);
  const { chip, chipSource } = await chipOf(script, flags.chip);
  const settings = Object.fromEntries((flags.set ?? []).flatMap(parsePairs));
  return {
    name,
    chip,
    chipSource,
    board: boardOptionsOf(script, chip.description, { bus: flags.bus, settings }),
    script: text,
    play: (board) => new Player(board).play(script),
  };
}
