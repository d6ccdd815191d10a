// Tries an earlier failure on a spec that has been edited since, without a search.
import type { Form } from '../../codegen/form.js';
import { agrees, interpreted } from '../reference/comparison.js';
import type { Subject } from '../subject.js';
import { addressChecks } from './addresses.js';
import { boardChecks } from './boards.js';
import { checkExample } from './examples.js';
import { isExplained } from './explanation.js';
import { generalChecks } from './general.js';
import { allInvariants, checker } from './invariants.js';
import { meetsItsExpectations, READ_BACK_PROPERTIES } from './memory.js';
import { movesOnePixel, ONE_PIXEL } from './pixels.js';
import { type Check, guarded, type PropertyResult, resultOf } from './property.js';

/** The properties that judge a whole scenario. Each plays it on boards of its own. */
export function scenarioChecks(subject: Subject, form: Form): Map<string, Check> {
  return new Map(
    Object.entries({
      ...generalChecks(subject),
      ...addressChecks(subject),
      ...boardChecks(subject),
      [ONE_PIXEL]: movesOnePixel(subject),
      'blank-glass-is-explained': isExplained(subject),
      'equals-interpreter': agrees(subject.chip, interpreted(subject.chip, form)),
    }),
  );
}

/** There is no result if the property is gone, or had no counterexample. */
export function replay(subject: Subject, form: Form, { name, failure }: PropertyResult): PropertyResult | undefined {
  const example = subject.testbench.examples.find((known) => `example/${known.name}` === name);
  if (example) return checkExample(subject.chip, example);
  const invariant = allInvariants(subject).find((known) => known.name === name);
  const check = invariant
    ? checker(subject, [invariant], new Set())
    : READ_BACK_PROPERTIES.includes(name)
      ? meetsItsExpectations(subject)
      : scenarioChecks(subject, form).get(name);
  return check && failure && resultOf(name, 1, guarded(check)(failure.scenario));
}
