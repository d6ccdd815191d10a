import { SpecError } from '../../codegen/diagnostics/problems.js';
import type { SourceFile } from '../../codegen/diagnostics/source.js';
import { loadSpec, type SpecFiles } from '../../codegen/load/extends.js';
import { textsAt } from '../../codegen/load/paths.js';
import { outlineOf } from '../../codegen/names/outline.js';

const SLICE_MS = 25;
const alreadyRead = new WeakSet<SourceFile>();

/** Parses a chip's new files and yields between slices of that work, so that an edit never has to wait for all of it. */
export function* readAhead(chip: SourceFile, files: SpecFiles): Generator<void> {
  let since = performance.now();
  const found = alreadyRead.has(chip) ? [] : [chip];
  function* pause(): Generator<void> {
    if (performance.now() - since < SLICE_MS) return;
    yield;
    since = performance.now();
  }
  for (const file of found) {
    const parents = textsAt(outlineOf(file), ['extends']).flatMap(({ text }) => files.resolve(text, file) ?? []);
    found.push(...parents.filter((parent) => !alreadyRead.has(parent) && !found.includes(parent)));
    yield* pause();
  }
  for (const file of found.reverse()) {
    try {
      loadSpec(file, files);
    } catch (error) {
      // The check of the chip reports it. The files that are left would only fail in the same way.
      if (error instanceof SpecError) return;
      throw error;
    }
    alreadyRead.add(file);
    yield* pause();
  }
}
