// The public API of `stnsim/load`: what needs the file system.
import { checkText } from '../sim/arguments.js';
import type { Chip } from '../sim/earlier-chips.js';
import { openChip } from './chips.js';

export { SpecError } from '../codegen/diagnostics/problems.js';

/**
 * A built-in chip by name, or the chip of a spec file, which is compiled in memory.
 * @throws InputError for an unknown name or a file that cannot be read, and SpecError for a spec with errors.
 */
export async function loadChip(nameOrSpecFile: string): Promise<Chip> {
  return openChip(checkText("the chip's name or file", nameOrSpecFile), () => {});
}
