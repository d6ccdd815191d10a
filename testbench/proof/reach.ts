// A question about a state is an invariant's `when`, in a spec that adds only that to the chip.
import { resolve } from 'node:path';
import type { Form } from '../../codegen/form.js';
import { checkFiles, DiskSpecs } from '../../files/specs.js';

export const REACH = 'reach-goal';

export function withGoal(specPath: string, chip: string, expression: string): Form {
  const text = [
    `format: 1\nchip: ${chip}\nextends: [${JSON.stringify(resolve(specPath))}]`,
    `invariants:\n  ${REACH}:\n    holds: "1"\n    when: |-`,
    `      ${expression.replace(/\s+/g, ' ').trim()}\n`,
  ].join('\n');
  return checkFiles({ path: '--reach', name: '--reach', text, isBuiltIn: false }, new DiskSpecs(specPath));
}
