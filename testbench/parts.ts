// The properties that need only the generated code, in parts that can run in any order and in any thread.
import { notingRules } from './bins/noting-rules.js';
import { checkAddresses } from './properties/addresses.js';
import { checkBoards } from './properties/boards.js';
import { checkExplanations } from './properties/explanation.js';
import { checkGeneralProperties } from './properties/general.js';
import { checkOnPictures, checkOnScan, checkOnSteps, missingInvariants } from './properties/invariants.js';
import { checkMemory } from './properties/memory.js';
import { checkPixels, ONE_PIXEL } from './properties/pixels.js';
import { type Campaign, type PropertyResult, whyStopped } from './properties/property.js';
import { unstatedEffects } from './properties/register-invariants.js';
import { checkStrayWrites } from './properties/stray-writes.js';
import { unrestatedFigures } from './properties/unrestated.js';
import type { Subject } from './subject.js';

interface Part {
  /** It adds the invariants that applied to `fired`. */
  check(subject: Subject, campaign: Campaign, fired: Set<string>): Iterable<PropertyResult>;
  /**
   * Roughly what percentage of a testbench's time this part takes, and in how many searches. These are used only to
   * estimate the time left.
   */
  readonly cost: number;
  readonly searches?: number;
}

export interface PartOutcome {
  readonly results: readonly PropertyResult[];
  /** The invariants that applied, and the indexes of the rules from which a finding was worded. */
  readonly fired: readonly string[];
  readonly rules: readonly number[];
}

/**
 * Turns a run that stops into a failure. This is for properties that run the chip before they have a scenario to blame.
 */
function failingIfStopped(name: string, check: Part['check']): Part['check'] {
  return function* (...args) {
    try {
      yield* check(...args);
    } catch (error) {
      yield { name, runs: 1, passed: false, message: whyStopped(error) };
    }
  };
}

export const PARTS: readonly Part[] = [
  { check: checkStrayWrites, cost: 0 },
  { check: checkOnSteps, cost: 20 },
  { check: checkOnPictures, cost: 8 },
  { check: checkOnScan, cost: 6 },
  { check: missingInvariants, cost: 0 },
  { check: unstatedEffects, cost: 0 },
  { check: unrestatedFigures, cost: 0 },
  { check: checkMemory, cost: 3, searches: 3 },
  { check: failingIfStopped('distinct-addresses', checkAddresses), cost: 2 },
  { check: failingIfStopped(ONE_PIXEL, checkPixels), cost: 4 },
  { check: checkBoards, cost: 3, searches: 2 },
  { check: checkExplanations, cost: 11 },
  { check: checkGeneralProperties, cost: 6, searches: 5 },
];

/** `onWork` hears of each scenario, with its share of the part's cost. Shrinking adds scenarios, but no cost. */
export function runPart(
  { check, cost, searches = 1 }: Part,
  { chip, testbench }: Subject,
  campaign: Campaign,
  onWork?: (cost: number) => void,
): PartOutcome {
  const [fired, rules] = [new Set<string>(), new Set<number>()];
  let left = cost;
  const onRun = (of: number): void => {
    const spent = Math.min(left, cost / searches / of);
    left -= spent;
    onWork?.(spent);
  };
  const watched = { chip: notingRules(chip, (rule) => rules.add(rule)), testbench };
  const results = [...check(watched, { ...campaign, onRun }, fired)];
  if (left > 0) onWork?.(left);
  return { results, fired: [...fired], rules: [...rules] };
}
