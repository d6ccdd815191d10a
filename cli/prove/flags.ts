import type { Form } from '../../codegen/form.js';

export interface ProofTarget {
  /** As the user named it. */
  readonly given: string;
  readonly specPath: string;
  readonly form: Form;
}

export interface ProveFlags {
  readonly out: string;
  /** Seconds, for the whole command. */
  readonly timeout?: number;
  readonly reach?: string;
  readonly coverage?: boolean;
  readonly mutate?: boolean;
  readonly seed: number;
  readonly runs: number;
  readonly mutants: number;
  readonly smt?: string;
  readonly html?: string;
  readonly strict?: boolean;
  readonly json?: boolean;
}
