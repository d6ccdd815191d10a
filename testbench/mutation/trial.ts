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

/**
 * Tries mutants of one spec. Each is tested by the testbench generated from the mutant itself, since that is all that
 * an author who made the slip would have.
 */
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

  /**
   * Runs the checks that are likeliest to kill the mutant first. The interpreter is left out, since it would run the
   * same mutated spec and agree.
   */
  private *results(mutant: Subject, form: Form, mutation: Mutation, campaign: Campaign): Generator<PropertyResult> {
    const properties = checkProperties(mutant, campaign);
    // The first property is the search that checks all the invariants on steps, which include the stated effects.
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
