export const DEFAULT_OUT = 'out/counterexamples';
export const DEFAULT_SEED = 1;
export const DEFAULT_RUNS = 200;
export const DEFAULT_MUTANTS = 150;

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

/** The `prove` that runs the same testbench. */
export function proveCommandFor(given: string, { seed, runs }: Pick<TestFlags, 'seed' | 'runs'>): string {
  return `stnsim prove ${given}${seed === DEFAULT_SEED ? '' : ` --seed ${seed}`}${runs === DEFAULT_RUNS ? '' : ` --runs ${runs}`}`;
}
