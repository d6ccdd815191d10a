// The checked form of a spec, with its transfers as they were written. The interpreter runs it, and `lower` flattens it.

import type { Cited, Declarations, Edge, Register, TableRow } from './declarations.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import type { Span } from './diagnostics/source.js';
import type { Expr } from './language/expression.js';
import type { Layer } from './load/merge.js';

/** A value wraps to the width of the register that it goes to. */
export type Statement = { readonly at: Span } & (
  | { readonly op: 'transfer'; readonly register: Register; readonly value: Expr }
  | { readonly op: 'store'; readonly page: Expr; readonly column: Expr; readonly value: Expr }
  | {
      readonly op: 'if';
      readonly condition: Expr;
      readonly whenTrue: readonly Statement[];
      readonly whenFalse: readonly Statement[];
    }
  | { readonly op: 'call'; readonly action: string; readonly args: readonly Expr[] }
  | { readonly op: 'reset'; readonly isSoft: boolean }
  | { readonly op: 'decode' | 'observe'; readonly byte: Expr }
  | { readonly op: 'report'; readonly rule: string }
);

/** Where two processes on different signals write one register in one instant, the later in `Form.processes` wins. */
export interface Process extends Cited {
  readonly bus?: string;
  readonly scan: boolean;
  readonly edges: readonly Edge[];
  readonly body: readonly Statement[];
}

export interface Action extends Cited {
  /** A call of an inline action is replaced by its transfers, so they count as the caller's own. */
  readonly isInline: boolean;
  readonly inputs: readonly { readonly name: string; readonly width: number }[];
  readonly body: readonly Statement[];
}

export interface Instruction extends TableRow {
  readonly body: readonly Statement[];
}

/**
 * While an instruction is incomplete, the register `opcode` holds its first byte and `pending` holds 1 + its index. If
 * it has more than two bytes, the middle ones go to `operand_1`, `operand_2`…, and `operand_count` counts them.
 */
interface Decoder {
  readonly unknown: readonly Statement[];
  readonly illegal: readonly Statement[];
  readonly ignoredBits: readonly Statement[];
}

export interface Form extends Declarations {
  readonly warnings: readonly Diagnostic[];
  readonly processes: readonly Process[];
  readonly actions: readonly Action[];
  readonly decoder: Cited & Decoder;
  readonly instructions: readonly Instruction[];
  /** Their names, in the order of the datasheet's table. */
  readonly instructionOrder: readonly string[];
  /** The files that were merged, as they were written. */
  readonly layers: readonly Layer[];
}
