import { InputError } from '../../sim/text/input-error.js';

/** A script that the prover makes up may be one that the simulator refuses. It then shows nothing, and is no error. */
export function unlessUnplayable<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
