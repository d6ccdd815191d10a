import type { Problems } from '../../diagnostics/problems.js';
import type { Form, Statement } from '../../form.js';
import { substatements } from '../../walk.js';
/** An instruction that decodes would run the decoder for ever. Loops among actions alone were found by name. */
export function checkDecoderLoops(form: Form, problems: Problems): void {
  const visit = (body: readonly Statement[]): void => {
    for (const statement of substatements(body)) {
      if (statement.op === 'decode') problems.add(statement.at, 'an instruction cannot call decode()');
      if (statement.op === 'call') visit(form.actions.find(({ name }) => name === statement.action)?.body ?? []);
    }
  };
  const { unknown, illegal, ignoredBits } = form.decoder;
  visit([...form.instructions.flatMap(({ body }) => body), ...unknown, ...illegal, ...ignoredBits]);
}
