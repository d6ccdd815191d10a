import { SpecError } from '../../codegen/diagnostics/problems.js';
import type { SourceFile } from '../../codegen/diagnostics/source.js';
import type { Form } from '../../codegen/form.js';
import { loadSpec, type SpecFiles } from '../../codegen/load/extends.js';
import { mergeLayers } from '../../codegen/load/merge.js';
import type { Node } from '../../codegen/load/tree.js';
import { checkFiles, DiskSpecs } from '../../files/specs.js';
import { addedMutations } from './additions.js';
import type { Mutation } from './mutation.js';
import { behaviourMutations } from './slips.js';
import { wiringMutations } from './wiring.js';

/**
 * A spec, and every mutation of its chip's behaviour. The parts of the spec that only check the chip are not mutated.
 */
export class Mutants {
  readonly form: Form;
  /** The spec as it was typed, with its files merged. */
  readonly tree: Node;
  readonly mutations: readonly Mutation[];
  private readonly specs: DiskSpecs;

  constructor(specPath: string) {
    const specs = new DiskSpecs(specPath);
    const form = checkFiles(specs.entry, specs);
    const tree = mergeLayers(loadSpec(specs.entry, specs).filter(({ file }) => form.files.includes(file)));
    const distinct = new Map<string, Mutation>();
    for (const mutation of [
      ...behaviourMutations(form, tree),
      ...addedMutations(form, tree),
      ...wiringMutations(tree),
    ]) {
      const key = `${mutation.at.file.path} ${mutation.at.start} ${mutation.text}`;
      if (!distinct.has(key)) distinct.set(key, mutation);
    }
    [this.specs, this.form, this.tree, this.mutations] = [specs, form, tree, [...distinct.values()]];
  }

  /** The checked form of the spec with this slip in it, if that compiles. Only the edited file is parsed again. */
  formOf({ at, text }: Mutation): Form | undefined {
    const { specs } = this;
    const edited = { ...at.file, text: at.file.text.slice(0, at.start) + text + at.file.text.slice(at.end) };
    const swap = (file: SourceFile): SourceFile => (file === at.file ? edited : file);
    const files: SpecFiles = {
      resolve(reference, from) {
        const file = specs.resolve(reference, from);
        return file && swap(file);
      },
      candidates: () => [],
    };
    try {
      const form = checkFiles(swap(specs.entry), files);
      // An optional part that no longer compiles is left out, perhaps with the mutation in it, so such a mutant does
      // not count.
      return form.files.length < this.form.files.length ? undefined : form;
    } catch (error) {
      if (error instanceof SpecError) return undefined;
      throw error;
    }
  }
}
