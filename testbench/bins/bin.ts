import type { Invariant, Register } from '../../codegen/declarations.js';
import type { Instruction } from '../../codegen/form.js';
import type { Fork } from '../behaviour.js';
import type { RuleTerm, Trigger } from './terms.js';

/**
 * What must happen for a coverage bin to be hit. It refers to the checked form, so that the prover can ask whether it
 * ever can happen.
 */
export type BinGoal =
  /** The instruction is decoded, if need be with this value in a field. */
  | {
      readonly kind: 'instruction';
      readonly instruction: Instruction;
      readonly field?: { readonly name: string; readonly value: number };
    }
  /** One of the forks is reached, and goes this way. An inline action has a fork for each call. */
  | { readonly kind: 'guard'; readonly forks: readonly Fork[]; readonly outcome: boolean }
  /** The register changes to this value. */
  | { readonly kind: 'change'; readonly register: Register; readonly value: number }
  /** One of the triggers gives its finding. */
  | { readonly kind: 'rule'; readonly triggers: readonly Trigger[] }
  /** The invariant's `when` holds after one of its steps. */
  | { readonly kind: 'invariant'; readonly invariant: Invariant }
  /** The corner is played under each pair of values of this mode bit and another. `lacking` is the first pair that was not. */
  | { readonly kind: 'cross'; readonly corner: string; readonly bit: string; readonly lacking?: string }
  /** The term matters: leaving it out would change whether the trigger gives its finding. */
  | { readonly kind: 'term'; readonly trigger: Trigger; readonly term: RuleTerm };

export interface Bin {
  readonly group: string;
  readonly name: string;
  readonly goal: BinGoal;
  hit: boolean;
}
