import { SpecError } from '../../codegen/diagnostics/problems.js';
import type { SourceFile } from '../../codegen/diagnostics/source.js';
import type { Form } from '../../codegen/form.js';
import type { SpecFiles } from '../../codegen/load/extends.js';
import { checkFiles, DiskSpecs } from '../../files/specs.js';
import { InputError } from '../../sim/text/input-error.js';
import { checkExamples } from '../properties/examples.js';
import type { Campaign, PropertyResult } from '../properties/property.js';
import { checkProperties } from '../runner.js';
import { compileSubject, type Subject } from '../subject.js';
import { describeMutation, type Mutation } from './mutation.js';
import { mutationsOf } from './mutations.js';

export interface Verdict {
  readonly kind: string;
  readonly description: string;
  readonly fate: 'invalid' | 'killed' | 'survived';
  /** The first property that failed. */
  readonly killer?: string;
}

/** Tries mutants of one spec, each against the testbench that is generated from it, which is all that its author has. */
export class Trial {
  readonly mutations: readonly Mutation[];
  private readonly specs: DiskSpecs;
  private readonly form: Form;
  /** How many mutants each example has killed. */
  private readonly kills = new Map<string, number>();

  constructor(specPath: string) {
    this.specs = new DiskSpecs(specPath);
    this.form = checkFiles(this.specs.entry, this.specs);
    this.mutations = mutationsOf(this.form, this.specs);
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

  /** The cheapest come first. The interpreter is left out, since it would read the same slip. */
  private *results({ chip, testbench }: Subject, campaign: Campaign): Generator<PropertyResult> {
    const killsOf = ({ name }: { name: string }): number => this.kills.get(`example/${name}`) ?? 0;
    const examples = testbench.examples.toSorted((a, b) => killsOf(b) - killsOf(a));
    yield* checkExamples({ chip, testbench: { ...testbench, examples } });
    yield* checkProperties({ chip, testbench }, campaign);
  }

  private killerOf(mutant: Subject, campaign: Campaign): string | undefined {
    try {
      for (const { name, passed } of this.results(mutant, campaign)) if (!passed) return name;
    } catch (error) {
      // `stnsim test` would stop here too, and say why.
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }

  async judge(mutation: Mutation, campaign: Campaign): Promise<Verdict> {
    const tried = { kind: mutation.kind, description: describeMutation(mutation) };
    const form = this.check(mutation);
    if (!form) return { ...tried, fate: 'invalid' };
    const killer = this.killerOf(await compileSubject(form), campaign);
    if (!killer) return { ...tried, fate: 'survived' };
    this.kills.set(killer, (this.kills.get(killer) ?? 0) + 1);
    return { ...tried, fate: 'killed', killer };
  }
}
