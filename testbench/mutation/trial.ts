import type { Form } from '../../codegen/form.js';
import { InputError } from '../../sim/text/input-error.js';
import { checkExamples } from '../properties/examples.js';
import type { Campaign, PropertyResult } from '../properties/property.js';
import { checkSilencingModes } from '../properties/silencing-modes.js';
import { checkProperties } from '../runner.js';
import { compileSubject, type Subject } from '../subject.js';
import { Mutants } from './mutants.js';
import { describeMutation, type Mutation } from './mutation.js';
import { Suspects } from './suspects.js';

export interface Verdict {
  readonly kind: string;
  readonly description: string;
  readonly fate: 'invalid' | 'killed' | 'survived';
  /** The first property that failed. */
  readonly killer?: string;
}

/** The stated effects catch these in the first few scenarios, and an example seldom does. */
const CAUGHT_BY_EFFECTS = ['added transfer', 'reset value'];

/** Tries mutants of one spec, each against the testbench that is generated from it, which is all that its author has. */
export class Trial extends Mutants {
  private readonly suspects = new Suspects(this.tree);

  private *exampleResults({ chip, testbench }: Subject, mutation: Mutation): Generator<PropertyResult> {
    // An inherited example only warns, so it kills nothing.
    const binding = testbench.examples.filter(({ isAdvisory }) => !isAdvisory);
    for (const example of this.suspects.rank(binding, mutation)) {
      const start = performance.now();
      const [result] = checkExamples({ chip, testbench: { ...testbench, examples: [example] } });
      this.suspects.note(example, performance.now() - start, result.passed ? undefined : mutation);
      yield result;
    }
  }

  /** The likeliest killers come first. The interpreter is left out, since it would read the same slip. */
  private *results(mutant: Subject, form: Form, mutation: Mutation, campaign: Campaign): Generator<PropertyResult> {
    const properties = checkProperties(mutant, campaign);
    // The first result comes from the search that all the invariants about steps share.
    if (CAUGHT_BY_EFFECTS.includes(mutation.kind)) yield properties.next().value;
    yield* this.exampleResults(mutant, mutation);
    yield checkSilencingModes(mutant, form);
    yield* properties;
  }

  private killerOf(mutant: Subject, form: Form, mutation: Mutation, campaign: Campaign): string | undefined {
    try {
      for (const { name, passed } of this.results(mutant, form, mutation, campaign)) if (!passed) return name;
    } catch (error) {
      // `stnsim test` would stop here too, and say why.
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }

  async judge(mutation: Mutation, campaign: Campaign): Promise<Verdict> {
    const tried = { kind: mutation.kind, description: describeMutation(mutation) };
    const form = this.formOf(mutation);
    if (!form) return { ...tried, fate: 'invalid' };
    const killer = this.killerOf(await compileSubject(form), form, mutation, campaign);
    return killer ? { ...tried, fate: 'killed', killer } : { ...tried, fate: 'survived' };
  }
}
