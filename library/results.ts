// What a simulation gives back, with the names of its chip.
import { dialects } from '../generated/catalogue.js';
import { adviseOtherChip } from '../inputs/identify/guess.js';
import type { Board } from '../sim/board/board.js';
import type { Dialect } from '../sim/contract.js';
import type { Finding } from '../sim/findings/findings.js';
import type { RunResult } from '../sim/verdict/result.js';
import type { RegisterOf, RuleOf } from './names.js';

/** One byte that crossed the bus. `byte` is null for a read with no defined value. */
export interface BusByte<Instruction extends string = string> {
  readonly timeNs: number;
  readonly kind: 'command' | 'data' | 'read' | 'status';
  readonly byte: number | null;
  /** For a command, the instruction's name in the spec. */
  readonly instruction?: Instruction;
  /** On a module, the chip that took or gave it, from 1. A byte for several chips is heard once for each. */
  readonly chip?: number;
}

/** A finding for which editors offer this chip's rules. */
export interface FindingOf<Chip> extends Finding {
  // Editors offer the chip's rules, but any string fits. An alias for this would have to be exported for users' declarations.
  readonly rule: RuleOf<Chip> | (string & {});
}

/** A result for which editors offer this chip's registers and rules. */
export interface ResultOf<Chip> extends RunResult {
  readonly registers: (Readonly<Record<RegisterOf<Chip>, number>> & RunResult['registers']) | RunResult['registers'];
  readonly findings: readonly FindingOf<Chip>[];
}

let knownDialects: readonly Dialect[] | undefined;

/** Looks at a board while its findings say which other chip its traffic fits. The run may go on, so that is then undone. */
export function withAdviceOnChip<Seen>(board: Board, look: () => Seen): Seen {
  const said = board.findings.all.map((finding) => [finding, finding.message] as const);
  knownDialects ??= dialects();
  adviseOtherChip(board, knownDialects);
  try {
    return look();
  } finally {
    for (const [finding, message] of said) finding.message = message;
  }
}

/** What a reader of `--json` would have: a copy with no undefined member and no negative zero. */
export function asJson<Value>(value: unknown): Value {
  return JSON.parse(JSON.stringify(value));
}
