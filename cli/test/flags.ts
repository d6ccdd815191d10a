export const DEFAULT_OUT = 'out/counterexamples';

export interface TestFlags {
  readonly seed: number;
  readonly runs: number;
  readonly out: string;
  readonly mutate?: boolean;
  readonly mutants: number;
  /** `index` counts from 0. */
  readonly shard?: { readonly index: number; readonly count: number };
  readonly html?: string;
  readonly strict?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
}
