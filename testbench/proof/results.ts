// What the prover reports. It is plain data, as it comes from a worker.
import type { Failure } from '../properties/property.js';

export type ProofVerdict = 'proved' | 'broken' | 'vacuous' | 'unknown' | 'tested-only';

export interface ClaimResult {
  readonly name: string;
  readonly verdict: ProofVerdict;
  readonly message?: string;
  /** What a proof rests on: names of assumptions, and facts that were proved by induction first. */
  readonly assumptions: readonly string[];
  readonly helpers: readonly string[];
  /** A broken claim's script, which the simulator has played. */
  readonly failure?: Failure;
  /** The solver ruled out every script with fewer statements on the same bus. */
  readonly isShortest?: boolean;
  /** The queries behind the verdict, as one SMT-LIB script. */
  readonly smt?: string;
}

type GapVerdict = 'reached' | 'unreachable' | 'distinguished' | 'equivalent' | 'unknown';

/** A coverage bin that the testbench missed, or a mutant that it did not kill. `failure` is the script that closes it. */
export interface Gap extends Omit<ClaimResult, 'verdict' | 'isShortest'> {
  readonly verdict: GapVerdict;
}

export interface GapReport {
  /** How many bins or mutants there are, with those that the testbench dealt with. */
  readonly total: number;
  readonly gaps: readonly Gap[];
  /** Why they were not looked at. */
  readonly skipReason?: string;
  readonly warning?: string;
}

export const OUT_OF_TIME = 'The time ran out.';

export function gapOf(name: string, verdict: GapVerdict, message?: string): Gap {
  return { name, verdict, message, assumptions: [], helpers: [] };
}

export interface BusHelpers {
  readonly bus: string;
  readonly helpers: readonly string[];
  readonly smt: string;
}

export interface ChipProof {
  readonly chip: string;
  readonly claims: readonly ClaimResult[];
  readonly buses: readonly BusHelpers[];
  readonly coverage?: GapReport;
  readonly mutation?: GapReport;
}

export const ASSUMPTIONS = {
  'one chip':
    'The chip stands alone, on any of its buses. Its settings may be anything valid, but do not change during a run.',
  'exact reals':
    'Voltages and times are exact numbers and nothing is divided by 0. The simulator rounds them to doubles.',
  'idle bus':
    "A transfer is the script host's own. It starts with the bus idle, the chip out of reset and not busy, and an instruction starts with no operand due.",
  'still scan': 'No time passes during a transfer, so the oscillator does not cycle in the middle of one.',
  'measured glass':
    'The facts about the picture are related as the simulator measures them, on a chip that scans its own rows with its own clock.',
  'one step': '`past` is the state one pin change, one cycle or one transfer earlier, and not a whole wait earlier.',
} as const;

export type Assumption = keyof typeof ASSUMPTIONS;
