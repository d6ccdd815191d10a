import { dirname, join, relative, resolve } from 'node:path';
import { withOutputs } from '../../files/outputs.js';
import { writeReview } from '../../files/review.js';
import type { Chip } from '../../sim/contract.js';
import { printable } from '../../sim/text/decoding.js';
import { InputError } from '../../sim/text/input-error.js';
import type { Failure } from '../../testbench/properties/property.js';
import { scriptOf } from '../../testbench/stimulus/scenario.js';

export interface Found {
  readonly chip: Chip;
  readonly specPath: string;
  readonly property: string;
  readonly failure: Failure;
  /** The command that finds it again. */
  readonly command: string;
  readonly withWaveforms: boolean;
  /** The script's first comment, if it is no counterexample. */
  readonly heading?: string;
}

/** Saves a failure as a bus script with its waveforms, and returns the paths of the script and the page. */
export async function saveCounterexample(
  { chip, specPath, property, failure, command, withWaveforms, heading = `A counterexample to ${property}.` }: Found,
  folder: string,
): Promise<{ counterexample: string; page?: string }> {
  const base = join(folder, `${chip.description.name}-${property.replace('/', '-')}`);
  const path = `${base}.lcd`;
  const comments = [heading, failure.message, `Found by: ${command}`]
    .map((text) => `# ${printable(text).replaceAll('\n', ' ')}\n`)
    .join('');
  const script = comments + scriptOf(failure.scenario, relative(dirname(resolve(path)), specPath));
  const whole = failure.claims ? `${script}expect ${failure.claims}\n` : script;
  await withOutputs((outputs) => outputs.open(path)(whole));
  if (!withWaveforms) return { counterexample: path };
  const review = {
    chip,
    chipSource: specPath,
    script: whole,
    name: path,
    line: script.split('\n').length - 1,
    banner: failure.message,
    signals: failure.signals,
  };
  try {
    await withOutputs((outputs) => writeReview(review, base, outputs));
    return { counterexample: path, page: `${base}.html` };
  } catch (error) {
    // A scenario that failed by stopping the run has a script, but no waveforms.
    if (!(error instanceof InputError)) throw error;
    return { counterexample: path };
  }
}
