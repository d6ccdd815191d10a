import { SpecError } from '../../codegen/diagnostics/problems.js';
import { didYouMean } from '../../codegen/diagnostics/suggestion.js';
import { loadSpec } from '../../codegen/load/extends.js';
import type { Layer } from '../../codegen/load/merge.js';
import { allPaths, historyText, pathsNamed } from '../../codegen/show/history.js';
import { mergedSpecText } from '../../codegen/show/merged.js';
import { specPathOf } from '../../files/chips.js';
import { checkFiles, DiskSpecs } from '../../files/specs.js';
import { printable } from '../../sim/text/decoding.js';
import { InputError, quote } from '../../sim/text/input-error.js';
import { printWarnings } from '../errors.js';

function itemText(item: string, layers: readonly Layer[]): string {
  const paths = pathsNamed(item, layers);
  if (paths.length > 0) return paths.map((path) => historyText(path, layers)).join('\n');
  const known = allPaths(layers).map((path) => path.slice(-item.split('.').length).join('.'));
  const advice = didYouMean(item, new Set(known)).replace('Declare it, or check the spelling. ', '');
  throw new InputError(`the spec has no item ${quote(item)}. ${advice}`);
}

export async function show(chip: string, item: string | undefined): Promise<void> {
  const specs = new DiskSpecs(await specPathOf(chip));
  const print = (layers: readonly Layer[]): void => {
    process.stdout.write(printable(item === undefined ? mergedSpecText(layers) : itemText(item, layers)));
  };
  const loaded = loadSpec(specs.entry, specs);
  try {
    const form = checkFiles(specs.entry, specs);
    printWarnings(form);
    print(form.layers);
  } catch (error) {
    // A merge that does not compile is the one that people most need to see.
    if (error instanceof SpecError) print(loaded);
    throw error;
  }
}
