import { diagnosticText } from '../codegen/diagnostics/text.js';
import type { Form } from '../codegen/form.js';
import { printable } from '../sim/text/decoding.js';
import { showProgress } from './terminal.js';

/** Prints a failure with no stack trace. STNSIM_DEBUG=1 adds one. */
export function printError(error: unknown): void {
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  const prefix = name === 'SpecError' ? '' : name === 'InputError' ? 'stnsim: ' : 'stnsim: internal error: ';
  showProgress('');
  process.stderr.write(`${printable(prefix + (process.env.STNSIM_DEBUG ? stack : message))}\n`);
}

/** Prints what the compiler has to say about a spec that it accepted. */
export function printWarnings({ warnings }: Form): void {
  if (warnings.length > 0) process.stderr.write(`${printable(diagnosticText(warnings))}\n\n`);
}
