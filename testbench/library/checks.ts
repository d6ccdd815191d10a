// `stnsim test` and `stnsim prove` as calls, for a user's own test files. They print and save nothing.
import { resolve } from 'node:path';
import { importBundle } from '../../codegen/bundle.js';
import { isSpecPath, specPathOf } from '../../files/chips.js';
import { checkSpecFile } from '../../files/specs.js';
import { checkKeys, checkText, checkWhole, refuse } from '../../sim/arguments.js';
import { proveInWorker } from '../proof/prove.js';
import type { ProofVerdict } from '../proof/results.js';
import type { Failure } from '../properties/property.js';
import { scriptOf } from '../stimulus/scenario.js';
import { type Subject, subjectCode } from '../subject.js';

interface Check {
  readonly name: string;
  readonly message?: string;
  /** The counterexample, as a bus script for `stnsim run` or `replay`. */
  readonly script?: string;
}

interface TestedProperty extends Check {
  readonly passed: boolean;
  /** It is inherited and it failed, which is only a warning. `passed` is then true. */
  readonly noLongerHolds?: boolean;
  readonly runs: number;
}

export interface TestReport {
  readonly chip: string;
  readonly properties: readonly TestedProperty[];
  /** The properties that did not pass. */
  readonly failures: readonly TestedProperty[];
  readonly skipped: readonly { readonly name: string; readonly reason: string }[];
  readonly coverage: { readonly hit: number; readonly total: number; readonly missed: readonly string[] };
}

interface JudgedClaim extends Check {
  readonly verdict: ProofVerdict;
  /** What a proof rests on: the names of assumptions, and facts that were proved first. */
  readonly assumptions: readonly string[];
  readonly helpers: readonly string[];
}

export interface ProofReport {
  readonly chip: string;
  readonly claims: readonly JudgedClaim[];
  /** The claims that are broken, vacuous or unknown. */
  readonly failures: readonly JudgedClaim[];
}

const LARGEST = 2 ** 31 - 1;

function explanationOf(chip: string, message?: string, failure?: Failure): Omit<Check, 'name'> {
  const script = failure && scriptOf(failure.scenario, isSpecPath(chip) ? resolve(chip) : chip);
  return {
    ...(message !== undefined && { message }),
    ...(failure && { script: failure.claims ? `${script}expect ${failure.claims}\n` : script }),
  };
}

/**
 * Runs a spec's testbench, as `stnsim test` does. A property that fails is reported, and is not thrown.
 * @throws InputError for an unknown chip, a file that cannot be read or a bad option, and SpecError for a bad spec.
 */
export async function testSpec(
  nameOrSpecFile: string,
  options: { readonly seed?: number | undefined; readonly runs?: number | undefined } = {},
): Promise<TestReport> {
  const { seed = 1, runs = 200 } = checkKeys('the options', options, ['seed', 'runs']);
  const campaign = {
    seed: checkWhole('seed', seed, 0, LARGEST),
    runs: checkWhole('runs', runs, 1, LARGEST),
    shrinks: true,
  };
  const form = checkSpecFile(await specPathOf(checkText("the chip's name or file", nameOrSpecFile)));
  const code = await subjectCode(form);
  const { runInThreads } = await import('../threads/run.js');
  // The user's test runner has workers of its own, so we start none. This still yields to the event loop between the
  // parts.
  const results = await runInThreads(await importBundle<Subject>(code), form, campaign, { code, workers: 0 });
  const properties = results.properties.map(({ name, passed, noLongerHolds, runs: count, message, failure }) => ({
    name,
    passed,
    runs: count,
    ...(noLongerHolds && { noLongerHolds }),
    ...explanationOf(nameOrSpecFile, message, failure),
  }));
  return { chip: form.name, ...results, properties, failures: properties.filter(({ passed }) => !passed) };
}

/**
 * Proves a spec's invariants, as `stnsim prove` does. A claim that fails is reported, and is not thrown.
 * @throws InputError for an unknown chip, a file that cannot be read or a bad option, and SpecError for a bad spec.
 */
export async function proveSpec(
  nameOrSpecFile: string,
  options: { readonly timeoutSeconds?: number | undefined } = {},
): Promise<ProofReport> {
  const { timeoutSeconds = Infinity } = checkKeys('the options', options, ['timeoutSeconds']);
  if (typeof timeoutSeconds !== 'number' || !(timeoutSeconds > 0))
    return refuse('timeoutSeconds', 'a number above 0', timeoutSeconds);
  const endsAt = Date.now() + 1000 * timeoutSeconds;
  const specPath = await specPathOf(checkText("the chip's name or file", nameOrSpecFile));
  // An error would lose its class on the way out of the worker, so the spec is checked here first.
  const { name: chip } = checkSpecFile(specPath);
  const proof = await proveInWorker(chip, { specPath, endsAt });
  const claims = proof.claims.map(({ name, verdict, assumptions, helpers, message, failure }) => ({
    name,
    verdict,
    assumptions,
    helpers,
    ...explanationOf(nameOrSpecFile, message, failure),
  }));
  return { chip, claims, failures: claims.filter(({ verdict }) => verdict !== 'proved' && verdict !== 'tested-only') };
}
