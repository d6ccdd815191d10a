// What settling a bin and settling a mutant have in common.
import type { Form } from '../../../codegen/form.js';
import type { Subject } from '../../subject.js';
import type { Prover } from '../prover.js';

/** A spec with its prover, which must have been made from `markedNetlist`. */
export interface Inquiry {
  readonly form: Form;
  readonly subject: Subject;
  readonly prover: Prover;
}

/** Each way of settling a gap may take half of the time that is left, and the last has the rest. */
export const halfwayTo = (deadline: number): number => (performance.now() + deadline) / 2;
