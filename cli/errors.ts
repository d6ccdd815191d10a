import { diagnosticText } from '../codegen/diagnostics/text.js';
import type { Form } from '../codegen/form.js';
import { printable } from '../sim/text/decoding.js';
import { fittedOnTerminal } from './layout.js';
import { showProgress } from './terminal.js';

/** Prints a failure with no stack trace. STNSIM_DEBUG=1 adds one. */
export function printError(error: unknown): void {
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  const prefix = name === 'SpecError' ? '' : name === 'InputError' ? 'stnsim: ' : 'stnsim: internal error: ';
  showProgress('');
  const text = printable(prefix + (process.env.STNSIM_DEBUG ? stack : message));
  // A spec's error points into quoted lines, which must stay as they are.
  process.stderr.write(`${name === 'SpecError' ? text : fittedOnTerminal(text, process.stderr)}\n`);
}

/** Prints what the compiler has to say about a spec that it accepted. */
export function printWarnings({ warnings }: Form): void {
  if (warnings.length > 0) process.stderr.write(`${printable(diagnosticText(warnings))}\n\n`);
}
