import { printable } from '../../sim/text/decoding.js';
import { ASSUMPTIONS, type Assumption, type ChipProof } from '../../testbench/proof/results.js';
import { scriptOf } from '../../testbench/stimulus/scenario.js';
import { print, printJson } from '../terminal.js';
import type { ProveFlags } from './flags.js';

/** Prints the answer to `--reach`. A script goes out whole, so that it can be saved or piped to `run`. */
export function reportReach(condition: string, given: string, { chip, claims }: ChipProof, flags: ProveFlags): void {
  const [{ verdict: found, failure, isShortest, message, assumptions, helpers }] = claims;
  const verdict = failure ? 'reached' : found === 'proved' ? 'unreachable' : 'unknown';
  const words = printable(condition.replace(/\s+/g, ' '));
  const script = failure && scriptOf(failure.scenario, given);
  const reach = { condition, verdict, script, isShortest, assumptions, helpers };
  if (flags.json) printJson({ format: 1, chips: [{ chip, claims: [], reach }] });
  else if (script)
    print(`# ${isShortest ? 'A shortest' : 'A'} script that gets to: ${words}`, printable(script.trimEnd()));
  else if (verdict === 'unknown') print(`It is unknown whether the ${chip} can get to ${words}.`, `${message}`);
  else
    print(
      `No script can get the ${chip} to ${words}: it is unreachable.`,
      ...helpers.map((helper) => `  Helper: ${printable(helper)}`),
      ...assumptions.map((name) => `  Assumes ${name}. ${ASSUMPTIONS[name as Assumption]}`),
    );
  process.exitCode = flags.strict && verdict === 'unknown' ? 1 : 0;
}
