import { dirname, relative, sep } from 'node:path';
import { checkFolder, checkOutput } from '../../files/outputs.js';
import { InputError } from '../../sim/text/input-error.js';
import { sayWritten, writeOutputs } from '../outputs.js';
import { DEFAULT_OUT, type TestFlags } from './flags.js';

/** Finds out before the run. The default folder only gets a warning, since a run that passes never needs it. */
export function checkOutputs({ out, html }: Pick<TestFlags, 'out' | 'html'>, inputs: readonly string[]): void {
  try {
    checkFolder(out);
  } catch (error) {
    if (out !== DEFAULT_OUT || !(error instanceof InputError)) throw error;
    process.stderr.write(`warning: ${error.message} Give --out, or a failure cannot be saved.\n`);
  }
  if (html !== undefined) checkOutput(html, inputs);
}

/** Writes a page of results, whose links to counterexamples lead from the page's own folder. */
export async function savePage<Results>(
  html: string,
  pageOf: (results: Results, routeTo: (path: string) => string[]) => string,
  results: Results,
  inputs: readonly string[],
): Promise<void> {
  const page = pageOf(results, (path) => relative(dirname(html), path).split(sep));
  sayWritten((await writeOutputs((outputs) => outputs.open(html)(page), inputs)).written);
}
