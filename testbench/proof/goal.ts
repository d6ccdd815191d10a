// Every question to the prover is whether something can happen. A claim is proved when its breach cannot.
import type { Expr } from '../../codegen/language/expression.js';
import { subexpressions } from '../../codegen/language/walk.js';
import type { Check } from '../properties/property.js';
import type { Happening, OpenBus } from './model/bus.js';
import type { Term } from './smt/term.js';

/** Beside the events of an invariant's `after`: any one pin change or oscillator cycle. */
export const ANY_STEP = 'any-step';
export const SCAN_STEP = 'scan-step';

export interface Question {
  /** The events at which it counts. With none, it is about a state alone, however that came about. */
  readonly events: readonly string[];
  isMet(bus: OpenBus, happening: Happening, event: string): Term;
  /** It is met only if one of these is. They are easier to rule out one at a time. */
  readonly parts?: readonly Question[];
  /** It counts only before this rule has been reported, so every earlier step is a quiet one. */
  readonly before?: { readonly rule: string; isQuiet(bus: OpenBus, step: Happening): Term };
}

/** A question that a script can answer. */
export interface Goal extends Question {
  /** Plays a script on the simulator, and says how the goal was met there, if it was. */
  readonly confirm: Check;
}

/** Whether the expressions speak of a step, and not of one state. */
export function looksBack(exprs: readonly Expr[]): boolean {
  return exprs
    .flatMap((expr) => [...subexpressions(expr)])
    .some(
      (part) =>
        (part.op === 'call' && (part.name === 'past' || part.name === 'ram_unchanged')) ||
        (part.op === 'name' && part.role === 'fact' && part.name === 'byte'),
    );
}
