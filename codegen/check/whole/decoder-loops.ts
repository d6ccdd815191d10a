import type { Problems } from '../../diagnostics/problems.js';
import type { Form } from '../../form.js';
import { substatements } from '../../walk.js';

/**
 * Refuses an instruction that calls the decoder, which would run for ever. Loops among actions alone have already been
 * found, when their names were resolved.
 */
export function checkDecoderLoops(form: Form, problems: Problems): void {
  const actions = new Map(form.actions.map(({ name, body }) => [name, body]));
  const { unknown, illegal, ignoredBits } = form.decoder;
  const bodies = new Set([...form.instructions.map(({ body }) => body), unknown, illegal, ignoredBits]);
  for (const body of bodies) {
    for (const statement of substatements(body)) {
      if (statement.op === 'decode') problems.add(statement.at, 'an instruction cannot call decode()');
      if (statement.op === 'call') bodies.add(actions.get(statement.action) ?? []);
    }
  }
}
