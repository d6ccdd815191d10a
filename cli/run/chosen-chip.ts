import { dirname, resolve } from 'node:path';
import { isSpecPath, openChip } from '../../files/chips.js';
import type { ByteSource } from '../../inputs/capture/capture.js';
import type { Chip } from '../../sim/contract.js';
import type { FindingText } from '../../sim/findings/findings.js';
import type { Script } from '../../sim/script/parse.js';
import { InputError } from '../../sim/text/input-error.js';
import { printWarnings } from '../errors.js';
import type { TrafficSourceFlags } from '../identify/traffic.js';

export interface ChosenChip {
  readonly chip: Chip;
  /** The built-in name or the spec file that the chip came from. */
  readonly chipSource: string;
  readonly hasSpecWarnings: boolean;
  /** Set if nothing named the chip. */
  readonly guess?: FindingText;
}

async function chipFrom(chipSource: string): Promise<ChosenChip> {
  let hasSpecWarnings = false;
  const chip = await openChip(chipSource, (form) => {
    printWarnings(form);
    hasSpecWarnings = form.warnings.length > 0;
  });
  return { chip, chipSource, hasSpecWarnings };
}

/** The flag wins, and with no name at all the chip is guessed. A spec that a script names is looked for beside the script. */
export async function chipOf(
  { chip: named, file }: Script,
  source: ByteSource,
  flags: TrafficSourceFlags,
): Promise<ChosenChip> {
  if (flags.chip !== undefined) return chipFrom(flags.chip);
  if (!named) {
    const { chip, note } = await (await import('../identify/for-run.js')).guessChipOf(source, flags);
    return { ...(await chipFrom(chip)), guess: note };
  }
  const chipSource = isSpecPath(named.value) ? resolve(dirname(file), named.value) : named.value;
  return chipFrom(chipSource).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.message, { file, line: named.line }) : error;
  });
}
