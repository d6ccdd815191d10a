// A built-in part that is marked `optional` must never be the reason why a user's spec does not compile.

import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { SpecError } from '../diagnostics/problems.js';
import type { Layer } from '../load/merge.js';
import { textAt } from '../load/paths.js';

function isOptional({ file, tree }: Layer): boolean {
  return Boolean(file.isBuiltIn) && textAt(tree, ['optional'])?.text === 'true';
}

/** The parts that may be left out of this spec. A built-in chip must fit all of its own. */
export function optionalParts(layers: readonly Layer[]): Layer[] {
  return layers[layers.length - 1].file.isBuiltIn ? [] : layers.filter(isOptional);
}

/** Runs `check`, leaving out each optional part that fails it, and adds a warning for each part left out. */
export function withFittingParts<Result>(
  layers: readonly Layer[],
  check: (layers: readonly Layer[], warnings: readonly Diagnostic[]) => Result,
  warnings: readonly Diagnostic[] = [],
): Result {
  try {
    return check(layers, warnings);
  } catch (error) {
    const { tree } = layers[layers.length - 1];
    if (!(error instanceof SpecError)) throw error;
    const faultIn = (layer: Layer): Diagnostic | undefined =>
      error.diagnostics.find(({ at, related }) =>
        [at, ...related.map((other) => other.at)].some((place) => place.file === layer.file),
      );
    const misfit = optionalParts(layers).find(faultIn);
    const fault = misfit && faultIn(misfit);
    if (!misfit || !fault) throw error;
    const warning: Diagnostic = {
      severity: 'warning',
      at: (tree.entries.get('extends')?.key ?? tree).at,
      message: `${misfit.file.name} does not fit this spec, so it is left out`,
      fix: 'To keep the rest of that part, override what does not fit, or remove it with null.',
      related: [{ at: fault.at, message: fault.message }],
    };
    return withFittingParts(
      layers.filter((layer) => layer !== misfit),
      check,
      [...warnings, warning],
    );
  }
}
