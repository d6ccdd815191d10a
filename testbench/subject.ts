import { bundle, importBundle } from '../codegen/bundle.js';
import { emitChip } from '../codegen/emit/typescript/chip.js';
import type { Form } from '../codegen/form.js';
import { lower } from '../codegen/lower/lower.js';
import { specPathOf } from '../files/chips.js';
import { checkSpecFile } from '../files/specs.js';
import type { Chip } from '../sim/contract.js';
import type { Testbench } from './contract.js';

/** A chip with its generated testbench. */
export interface Subject {
  readonly chip: Chip;
  readonly testbench: Testbench;
}

/** A spec's chip and testbench as a JavaScript module. */
export function subjectCode(form: Form): Promise<string> {
  return bundle(emitChip(lower(form)), ['index.js', 'testbench.js']);
}

/** Generates a spec's chip and testbench in memory, and loads them. */
export async function compileSubject(form: Form): Promise<Subject> {
  const { chip, testbench } = await importBundle<Subject>(await subjectCode(form));
  return { chip, testbench };
}

/** A built-in chip by name, or a spec file, with its testbench. */
export async function loadSubject(nameOrPath: string): Promise<Subject> {
  return compileSubject(checkSpecFile(await specPathOf(nameOrPath)));
}
