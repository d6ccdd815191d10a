import type { Form } from '../../codegen/form.js';
import { loadSpec } from '../../codegen/load/extends.js';
import { mergeLayers } from '../../codegen/load/merge.js';
import type { DiskSpecs } from '../../files/specs.js';
import { addedMutations } from './additions.js';
import type { Mutation } from './mutation.js';
import { behaviourMutations } from './slips.js';
import { wiringMutations } from './wiring.js';

/** Every mutation of what a spec says about its chip. What only judges the chip is left alone. */
export function mutationsOf(form: Form, specs: DiskSpecs): Mutation[] {
  const tree = mergeLayers(loadSpec(specs.entry, specs).filter(({ file }) => form.files.includes(file)));
  const distinct = new Map<string, Mutation>();
  for (const mutation of [...behaviourMutations(form, tree), ...addedMutations(form, tree), ...wiringMutations(tree)]) {
    const key = `${mutation.at.file.path} ${mutation.at.start} ${mutation.text}`;
    if (!distinct.has(key)) distinct.set(key, mutation);
  }
  return [...distinct.values()];
}
