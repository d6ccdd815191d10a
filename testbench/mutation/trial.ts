import { SpecError } from '../../codegen/diagnostics/problems.js';
import type { SourceFile } from '../../codegen/diagnostics/source.js';
import type { Form } from '../../codegen/form.js';
import type { SpecFiles } from '../../codegen/load/extends.js';
import { checkFiles, DiskSpecs } from '../../files/specs.js';
import { checkExamples } from '../properties/examples.js';
import type { Campaign, PropertyResult } from '../properties/property.js';
import { checkAgainstInterpreter } from '../reference/comparison.js';
import { checkProperties } from '../runner.js';
import { compileSubject, type Subject } from '../subject.js';
import { describeMutation, type Mutation, mutationsOf } from './mutations.js';

export interface Verdict {
  readonly description: string;
  /** `independent` is any property but the comparison with the interpreter. */
  readonly fate: 'invalid' | 'independent' | 'interpreter' | 'survived';
  /** Whether the testbench that is generated from the faulty spec fails too, which is all that its author would have. */
  readonly caughtByOwnTestbench: boolean;
}

function anyFails(results: Iterable<PropertyResult>): boolean {
  for (const { passed } of results) if (!passed) return true;
  return false;
}

/** Tries mutants of one spec against its unmutated testbench. */
export class Trial {
  private constructor(
    private readonly specs: DiskSpecs,
    private readonly form: Form,
    private readonly original: Subject,
    readonly mutations: readonly Mutation[],
  ) {}

  static async of(specPath: string): Promise<Trial> {
    const specs = new DiskSpecs(specPath);
    const form = checkFiles(specs.entry, specs);
    return new Trial(specs, form, await compileSubject(form), mutationsOf(form));
  }

  private check({ at, text }: Mutation): Form | undefined {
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
      // A further warning means that the mutant broke an optional part, which was then left out.
      return form.warnings.length > this.form.warnings.length ? undefined : form;
    } catch (error) {
      if (error instanceof SpecError) return undefined;
      throw error;
    }
  }

  async judge(mutation: Mutation, campaign: Campaign): Promise<Verdict> {
    const description = describeMutation(mutation);
    const form = this.check(mutation);
    if (!form) return { description, fate: 'invalid', caughtByOwnTestbench: false };
    const mutant = await compileSubject(form);
    const faulty: Subject = { ...this.original, chip: { ...this.original.chip, create: mutant.chip.create } };
    // The examples are literal scripts, so both testbenches have the same ones.
    if (anyFails(checkExamples(faulty))) return { description, fate: 'independent', caughtByOwnTestbench: true };
    if (anyFails(checkProperties(faulty, campaign)))
      return { description, fate: 'independent', caughtByOwnTestbench: anyFails(checkProperties(mutant, campaign)) };
    return {
      description,
      fate: checkAgainstInterpreter(faulty, this.form, campaign).passed ? 'survived' : 'interpreter',
      caughtByOwnTestbench: false,
    };
  }
}
