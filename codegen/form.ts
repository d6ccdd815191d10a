// The checked form of a spec. Every emitter and the interpreter start from here.
import type { BinaryOperator } from './language/parser.js';
import type { SourceFile, Span } from './problems.js';

/** A whole number is exact and always within min..max. Its width leaves out carries, and decides what it fits into. */
export interface WholeType {
  readonly kind: 'whole';
  readonly min: number;
  readonly max: number;
  readonly width: number;
}

export type Type =
  | WholeType
  | { readonly kind: 'real'; readonly constant?: number }
  | { readonly kind: 'word'; readonly choices: readonly string[] }
  | { readonly kind: 'level' };

/** `fact` is something that the simulator measured, such as `frame_hz`. */
export type NameRole = 'param' | 'setting' | 'register' | 'wire' | 'local' | 'fact' | 'now';

export type FunctionName =
  | 'cat'
  | 'pick'
  | 'min'
  | 'max'
  | 'abs'
  | 'sqrt'
  | 'round'
  | 'near'
  | 'written'
  | 'past'
  | 'ram_unchanged'
  | 'SEG'
  | 'COM'
  | 'scanned'
  | 'share'
  | 'rms'
  | 'dc';

export type Expr = { readonly type: Type; readonly at: Span } & (
  | { readonly op: 'number'; readonly value: number; readonly text: string }
  | { readonly op: 'word' | 'level'; readonly text: string }
  | { readonly op: 'name'; readonly name: string; readonly role: NameRole }
  /** The level that the board puts on a pin, or whether any of its bits is x or z. */
  | { readonly op: 'pin' | 'unknown'; readonly pin: PinBits }
  | { readonly op: 'given'; readonly setting: string }
  | { readonly op: 'not' | 'negate'; readonly operand: Expr }
  | {
      readonly op: 'binary';
      readonly operator: BinaryOperator;
      readonly operatorAt: Span;
      readonly left: Expr;
      readonly right: Expr;
    }
  | { readonly op: 'if'; readonly condition: Expr; readonly whenTrue: Expr; readonly whenFalse: Expr }
  | { readonly op: 'bits'; readonly operand: Expr; readonly low: Expr; readonly width: number }
  | { readonly op: 'table'; readonly table: string; readonly index: Expr }
  /** 0 outside the RAM, and where it was never written. */
  | { readonly op: 'ram'; readonly page: Expr; readonly column: Expr }
  | { readonly op: 'call'; readonly name: FunctionName; readonly args: readonly Expr[] }
  | { readonly op: 'count'; readonly counter: string; readonly limit: number; readonly condition: Expr }
);

export type Statement = { readonly at: Span } /** The value wraps to the register's width. */ & (
  | { readonly op: 'transfer'; readonly register: Register; readonly value: Expr }
  | { readonly op: 'store'; readonly page: Expr; readonly column: Expr; readonly value: Expr }
  | {
      readonly op: 'if';
      readonly condition: Expr;
      readonly whenTrue: readonly Statement[];
      readonly whenFalse: readonly Statement[];
    }
  | { readonly op: 'call'; readonly action: string; readonly args: readonly Expr[] }
  | { readonly op: 'decode' | 'observe'; readonly byte: Expr }
  | { readonly op: 'report'; readonly rule: string }
);

export interface Cited {
  readonly name: string;
  readonly at: Span;
  readonly source: string;
  readonly reading?: string;
}

export interface Binding {
  readonly name: string;
  readonly value: Expr;
}

/** An expression with the `let` names that it needs, in the order in which to work them out. */
export interface Body {
  readonly lets: readonly Binding[];
  readonly value: Expr;
}

export interface Table extends Cited {
  readonly values: readonly Expr[];
}

export interface Setting extends Cited {
  readonly doc: string;
  readonly unit?: string;
  readonly default?: number | string;
  readonly sameAs?: string;
  readonly choices?: readonly string[];
  readonly whole?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly needs?: string;
}

/** A name for some bits of the input pin word: a pin, or a role such as SCLK. */
export interface PinBits {
  readonly name: string;
  readonly bit: number;
  readonly width: number;
}

/** An output, a strap with a level, or a one-bit input that the chip can drive is also a wire of the same name. */
export interface Pin extends Cited, PinBits {
  readonly kind: 'input' | 'output' | 'strap';
  readonly doc: string;
  readonly idle: number;
  readonly role?: 'select' | 'reset' | 'address' | 'data';
  readonly active?: number;
  readonly clock?: string;
}

export interface Register extends Cited {
  readonly doc: string;
  /** 0 for a time stamp in picoseconds. */
  readonly width: number;
  readonly reset?: Expr;
  readonly softReset: boolean;
  readonly initial?: Expr;
}

export interface Wire extends Cited {
  readonly kind: 'wire' | 'analog' | 'output';
  readonly value: Expr;
}

export interface Edge {
  readonly direction: 'rise' | 'fall';
  readonly name: string;
  /** Absent for OSC. */
  readonly signal?: Expr;
  readonly at: Span;
}

/** Where two processes on different signals write one register in one instant, the later in `Form.processes` wins. */
export interface Process extends Cited {
  readonly bus?: string;
  readonly scan: boolean;
  readonly edges: readonly Edge[];
  readonly body: readonly Statement[];
}

export interface Bus extends Cited {
  readonly protocol: 'serial' | '8080' | '6800';
  readonly straps: Readonly<Record<string, number>>;
  readonly roles: Readonly<Record<string, number>>;
  readonly dataRun?: string;
}

export interface Action extends Cited {
  readonly inputs: readonly { readonly name: string; readonly width: number }[];
  readonly body: readonly Statement[];
}

export interface Field {
  readonly name: string;
  readonly width: number;
  /** Runs of bits, most significant first. */
  readonly pieces: readonly { readonly byte: number; readonly low: number; readonly width: number }[];
}

export interface Encoding {
  readonly bits: readonly { readonly text: string; readonly at: Span }[];
  /** The fixed bits of the first byte. */
  readonly mask: number;
  readonly opcode: number;
  /** The x bits of each byte. */
  readonly ignored: readonly number[];
  readonly fields: readonly Field[];
}

export interface Instruction extends Cited, Encoding {
  readonly title: string;
  readonly legal?: Expr;
  readonly legalText?: string;
  readonly body: readonly Statement[];
}

/** It keeps a first byte in the register `opcode`, and 1 + that instruction's index in `pending`. */
export interface Decoder {
  readonly unknown: readonly Statement[];
  readonly illegal: readonly Statement[];
  readonly ignoredBits: readonly Statement[];
}

/** `data` and `defined` see the pin's number as `n`. `level` sees `data`. */
export interface Output extends Cited {
  readonly count: number;
  readonly data: Body;
  readonly defined?: Body;
  readonly level: Body;
}

export interface TimingTable extends Cited {
  readonly buses: readonly string[];
  readonly vdd: readonly number[];
  readonly limits: readonly {
    readonly measure: string;
    readonly symbol: string;
    readonly ns: readonly (number | null)[];
  }[];
}

export interface Rule extends Cited {
  readonly severity: string;
  readonly moment: 'report' | 'always' | 'end';
  readonly when?: Expr;
  /** With `{0}`, `{1}`… for `values`. */
  readonly message: string;
  readonly fix: string;
  readonly values: readonly Expr[];
  readonly assumes: readonly Binding[];
}

export interface Invariant extends Cited {
  readonly after: readonly string[];
  readonly counters: readonly { readonly name: string; readonly limit: number }[];
  readonly lets: readonly Binding[];
  readonly when?: Expr;
  readonly holds: readonly { readonly value: Expr; readonly text: string }[];
}

export interface Example extends Cited {
  readonly script: string;
}

export interface Stimulus {
  readonly page?: string;
  readonly column: readonly string[];
  readonly modifyRead: readonly string[];
  /** Script lines. */
  readonly corners: Readonly<Record<string, readonly string[]>>;
}

export interface Form {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly title: string;
  readonly files: readonly SourceFile[];
  readonly params: readonly Binding[];
  readonly tables: readonly Table[];
  readonly settings: readonly Setting[];
  readonly pins: readonly Pin[];
  readonly registers: readonly Register[];
  readonly ram: Cited & { readonly pages: number; readonly columns: number };
  readonly wires: readonly Wire[];
  readonly oscillator: Cited & { readonly hz: Expr };
  readonly dataOut: { readonly when: Expr; readonly level: Expr; readonly defined: Expr };
  readonly buses: readonly Bus[];
  readonly processes: readonly Process[];
  /** With `hard_reset` and `soft_reset`, which are built from the registers. */
  readonly actions: readonly Action[];
  readonly decoder: Cited & Decoder;
  readonly instructions: readonly Instruction[];
  readonly seg: Output;
  readonly com: Output;
  readonly timing: readonly TimingTable[];
  readonly rules: readonly Rule[];
  readonly contrast?: { readonly knobs: readonly string[]; readonly asked: string; readonly safe: string };
  readonly cascade?: {
    readonly slave: Readonly<Record<string, number>>;
    readonly pins: readonly string[];
    readonly levels: Readonly<Record<string, string>>;
  };
  readonly invariants: readonly Invariant[];
  readonly stimulus: Stimulus;
  readonly examples: readonly Example[];
  readonly notModelled: readonly string[];
}
