import type { Problems } from '../../diagnostics/problems.js';
import type { Form } from '../../form.js';
import { constantOf } from '../../language/types.js';
import { subexpressions } from '../../language/walk.js';

/**
 * Warns of a division by a constant 0. It is not an error, because a run may never reach that branch. The simulator
 * stops a run that does.
 */
export function checkDivisions({ wires, oscillator }: Form, problems: Problems): void {
  for (const { name, value } of [...wires, { name: 'the oscillator', value: oscillator.hz }])
    for (const part of subexpressions(value))
      if (part.op === 'binary' && part.operator === '/' && constantOf(part.right) === 0)
        problems.warn(part.right.at, `the equation for ${name} divides by zero`, 'Give the divisor another value.');
}
