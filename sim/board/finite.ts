// A voltage or a frequency that is not a finite number is a fault in the spec, and nothing can be judged from it.
import type { ChipDescription, Core } from '../contract.js';
import { InputError } from '../text/input-error.js';

/** The name under which a description lists the oscillator's equation, which no signal can have. */
export const OSCILLATOR = 'the oscillator';

/** Stops the run if `value` is not finite, and names the first equation on the way to it that went wrong. */
export function needFinite({ equations = [] }: ChipDescription, core: Core, name: string, value: number): void {
  if (Number.isFinite(value)) return;
  const named = (wanted: string) => equations.find((equation) => equation.name === wanted);
  let cause = name;
  for (let input: string | undefined = name; input !== undefined; ) {
    cause = input;
    input = named(cause)?.reads.find((read) => !Number.isFinite(core.value(read)));
  }
  const given = cause === name ? value : core.value(cause);
  const effect = cause === name ? '' : `, so ${name} is not finite either`;
  const place = named(cause)?.origin;
  throw new InputError(
    `the equation for ${cause} gives ${given}${effect}. Look in it for a division by zero, or the root of a negative number.`,
    { file: place },
  );
}
