import fc from 'fast-check';
import type { Scenario } from '../stimulus/scenario.js';

export interface Failure {
  readonly message: string;
  /** A scenario that shows the failure at its last step. */
  readonly scenario: Scenario;
  /** The claims of an `expect` line that fails there. */
  readonly claims?: string;
  /** The scenario could not be played to its end. */
  readonly hasStopped?: boolean;
  /** The names in the spec whose values broke it. */
  readonly reads?: readonly string[];
  /** The signals that its waveforms should show. */
  readonly signals?: readonly string[];
}

/** A line of the spec, and its part in a failure. */
export interface Cause {
  readonly origin: string;
  readonly text: string;
}

export interface PropertyResult {
  readonly name: string;
  readonly runs: number;
  readonly passed: boolean;
  /** It is inherited and it failed, which is only a warning. `passed` is then true. */
  readonly noLongerHolds?: boolean;
  readonly message?: string;
  readonly failure?: Failure;
  /** Why it was not run, and what to add. `passed` is then true, since nothing failed. */
  readonly skipReason?: string;
}

export interface Campaign {
  readonly seed: number;
  readonly runs: number;
  /** Mutation only asks whether anything fails, so it does not shrink. */
  readonly shrinks: boolean;
  /** Hears of each scenario, with how many its search will run. */
  readonly onRun?: (of: number) => void;
}

/** Judges one scenario. */
export type Check = (scenario: Scenario) => Failure | undefined;

export function resultOf(name: string, runs: number, failure: Failure | undefined): PropertyResult {
  return { name, runs, passed: !failure, message: failure?.message, failure };
}

/** The result of a property that `expect property=NAME` can judge, so that its counterexample fails again. */
export function replayable(name: string, runs: number, failure: Failure | undefined): PropertyResult {
  return resultOf(name, runs, failure && { claims: `property=${name}`, ...failure });
}

/** Wraps a check so that a run that stops with an error counts as a failure. */
export function guarded(check: Check): Check {
  return (scenario) => {
    try {
      return check(scenario);
    } catch (error) {
      return { scenario, hasStopped: true, message: whyStopped(error) };
    }
  };
}

export function whyStopped(error: unknown): string {
  return `The run stopped: ${error instanceof Error ? error.message : error}`;
}

/** Stands for a property, or a part of one, that could not be run. The reason also says what to add to the spec. */
export function skip(name: string, skipReason: string): PropertyResult {
  return { name, runs: 0, passed: true, skipReason };
}

/** An inherited check that fails is only a warning. */
export function excused(result: PropertyResult, isAdvisory = false): PropertyResult {
  return isAdvisory && !result.passed ? { ...result, passed: true, noLongerHolds: true } : result;
}

/** Drops steps and settings one at a time for as long as the check still fails. */
function trim(first: Failure, check: Check): Failure {
  let best = first;
  const tryInstead = (scenario: Scenario): void => {
    best = check(scenario) ?? best;
  };
  for (let size = Infinity; best.scenario.steps.length < size; ) {
    size = best.scenario.steps.length;
    for (let at = size - 1; at >= 0; at--) {
      if (at < best.scenario.steps.length)
        tryInstead({ ...best.scenario, steps: best.scenario.steps.toSpliced(at, 1) });
    }
  }
  const { settings } = best.scenario;
  tryInstead({ ...best.scenario, settings: {} });
  for (const name of Object.keys(settings)) {
    tryInstead({
      ...best.scenario,
      settings: Object.fromEntries(Object.entries(best.scenario.settings).filter(([other]) => other !== name)),
    });
  }
  return best;
}

/** Runs a check on the fixed scenarios and then on random ones, and shrinks the first failure. */
export function search(
  check: Check,
  arbitrary: fc.Arbitrary<Scenario>,
  { seed, runs, shrinks, onRun }: Campaign,
  { fixed = [], trims = true }: { fixed?: readonly Scenario[]; trims?: boolean } = {},
): { runs: number; failure?: Failure } {
  const judge = guarded(check);
  const numRuns = Math.ceil(runs) + fixed.length;
  const holds = (scenario: Scenario): boolean => {
    onRun?.(numRuns);
    return judge(scenario) === undefined;
  };
  const outcome = fc.check(fc.property(arbitrary, holds), {
    seed,
    numRuns,
    examples: fixed.map((scenario) => [scenario]),
    endOnFailure: !shrinks,
  });
  const failure = outcome.counterexample ? judge(outcome.counterexample[0]) : undefined;
  // A smaller scenario that cannot even be played does not show this failure.
  const playable: Check = (scenario) => {
    const smaller = judge(scenario);
    return smaller?.hasStopped && !failure?.hasStopped ? undefined : smaller;
  };
  return { runs: outcome.numRuns, failure: failure && shrinks && trims ? trim(failure, playable) : failure };
}
