// The parts of a checked spec that hold no transfers. The form and the netlist both have them.

import type { SourceFile, Span } from './diagnostics/source.js';
import type { Binding, Body, Expr, PinBits } from './language/expression.js';

export interface Cited {
  readonly name: string;
  readonly at: Span;
  readonly source: string;
  readonly reading?: string;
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
  readonly hex?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly needs?: string;
}

/** An output, a strap with a level, or a one-bit input that the chip can drive is also a wire of the same name. */
export interface DeclaredPin extends Cited, PinBits {
  readonly kind: 'input' | 'output' | 'strap';
  /** Its key in the spec, if that is not the name that the datasheet prints. */
  readonly alias?: string;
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
  /** A waveform viewer shows this register when it opens a trace. */
  readonly isKey?: boolean;
  /** The decoder uses this register to remember an instruction whose bytes have not all come. */
  readonly isDecoders?: boolean;
}

export interface Wire extends Cited {
  readonly kind: 'wire' | 'analog' | 'output';
  /** A run's report gives it under this heading, as one of these words. */
  readonly report?: { readonly heading: string; readonly words: readonly string[] };
  readonly value: Expr;
}

export interface Edge {
  readonly direction: 'rise' | 'fall';
  readonly name: string;
  /** Absent for OSC. */
  readonly signal?: Expr;
  readonly at: Span;
}

export interface Bus extends Cited {
  readonly protocol: string;
  /** The roles whose pulses move bytes, with their idle levels. */
  readonly strobes: Readonly<Record<string, number>>;
  /** If data changes together with its latching edge, the old value is latched. */
  readonly takesOldData: boolean;
  /** The clock and data roles, if the simulator may take this protocol's changes in bursts. */
  readonly burst?: { readonly clock: string; readonly data: string };
  readonly straps: Readonly<Record<string, number>>;
  readonly roles: Readonly<Record<string, number>>;
  /** The other names that the simulator takes for the roles. */
  readonly roleAliases: readonly string[];
  /** The one pin that carries the data, on a serial bus. */
  readonly dataBit?: number;
  readonly dataRun?: string;
  /** The chip never drives its data pins. */
  readonly isWriteOnly?: boolean;
  readonly hasLeadingBit?: boolean;
  readonly address?: string;
  readonly reads?: { readonly status?: string; readonly data?: string; readonly dummyBits: number };
}

/** What the chip puts on the data pin of a serial bus, which is at `bit` of the pin word. */
export interface BusDrive {
  readonly bus: string;
  readonly bit: number;
  readonly when: Expr;
  readonly level: Expr;
  readonly defined: Expr;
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
  /** The fixed bits of each byte, the first too. */
  readonly fixed: readonly { readonly mask: number; readonly value: number }[];
  /** The x bits of each byte. */
  readonly ignored: readonly number[];
  readonly fields: readonly Field[];
}

/** A row of the instruction table, without what it does. */
export interface TableRow extends Cited, Encoding {
  readonly title: string;
  readonly legal?: Expr;
  readonly legalText?: string;
  /** The row counts only in the modes where this holds. It reads registers and params alone. */
  readonly when?: Expr;
  readonly whenText?: string;
}

/** `data` and `defined` see the pin's number as `n`. `level` sees `data`. */
export interface Output extends Cited {
  readonly count: number;
  readonly data: Body;
  readonly defined?: Body;
  readonly level: Body;
  /** The scan processes after which a latch takes `data` and `defined`. Empty if there is no latch. */
  readonly latch: readonly string[];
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
  /** The severity while the finding rests on a default setting. */
  readonly assumedSeverity?: string;
  readonly moment: 'report' | 'always' | 'end';
  readonly when?: Expr;
  /** With `{0}`, `{1}`… for `values`. */
  readonly message: string;
  readonly fix: string;
  readonly values: readonly Expr[];
  /** The names of the phrases in the message. */
  readonly phrases: readonly string[];
  readonly assumes: readonly Binding[];
}

export interface Invariant extends Cited {
  /** A user's spec inherits it from an optional part, so its failure is only a warning. */
  readonly isAdvisory: boolean;
  readonly after: readonly string[];
  readonly counters: readonly { readonly name: string; readonly limit: number }[];
  readonly lets: readonly Binding[];
  readonly when?: Expr;
  readonly holds: readonly { readonly value: Expr; readonly text: string }[];
}

/** One column of an AC table, as an example restates it. A blank cell has no symbol and a null time. */
export interface LimitColumn {
  readonly buses: readonly string[];
  readonly vdd: readonly number[];
  readonly cells: readonly { readonly measure: string; readonly symbol?: string; readonly ns: number | null }[];
}

export interface Example extends Cited {
  /** A user's spec inherits it from another chip, so its failure is only a warning. */
  readonly isAdvisory: boolean;
  readonly script: string;
  readonly limits?: LimitColumn;
}

/** What a step may change, and what a reset gives. Steps are named as in an invariant's `after`. */
export interface Effects {
  readonly changes: Readonly<Record<string, readonly string[]>>;
  readonly resets: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** A user's spec inherits all of them, so a failure is only a warning. */
  readonly isAdvisory: boolean;
  /** The registers that the user's spec adds, which the inherited lists cannot mention. */
  readonly addedRegisters: readonly string[];
}

export interface Stimulus {
  readonly page?: string;
  readonly column: readonly string[];
  readonly modifyRead: readonly string[];
  /** Script lines. */
  readonly corners: Readonly<Record<string, readonly string[]>>;
}

export interface Declarations {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly similarParts: readonly string[];
  readonly title: string;
  /** The document that the sources refer to. */
  readonly datasheet?: string;
  readonly files: readonly SourceFile[];
  readonly params: readonly Binding[];
  readonly tables: readonly Table[];
  readonly settings: readonly Setting[];
  readonly pins: readonly DeclaredPin[];
  readonly registers: readonly Register[];
  readonly ram: Cited & { readonly pages: number; readonly columns: number };
  readonly wires: readonly Wire[];
  readonly oscillator: Cited & { readonly hz: Expr };
  readonly dataOut: { readonly when: Expr; readonly level: Expr; readonly defined: Expr };
  readonly buses: readonly Bus[];
  readonly busDrives: readonly BusDrive[];
  readonly seg: Output;
  readonly com: Output;
  /** The last COM pin and the last RAM page are for icons. */
  readonly hasIconRow: boolean;
  /** The time register until which a host must wait before an access. */
  readonly busyUntil?: string;
  readonly timing: readonly TimingTable[];
  readonly rules: readonly Rule[];
  readonly contrast?: { readonly knobs: readonly string[]; readonly asked: string; readonly safe: string };
  readonly cascade?: {
    readonly slave: Readonly<Record<string, number>>;
    readonly pins: readonly string[];
    readonly levels: Readonly<Record<string, string>>;
  };
  readonly module?: { readonly selects: readonly string[]; readonly across: number };
  readonly invariants: readonly Invariant[];
  readonly effects: Effects;
  readonly stimulus: Stimulus;
  readonly examples: readonly Example[];
  readonly notModelled: readonly string[];
}

/** `COM0..63, COMS` */
export function comPinsOf({ com, hasIconRow }: Declarations): string {
  return hasIconRow ? `COM0..${com.count - 2}, COMS` : `COM0..${com.count - 1}`;
}

/** The timing signals that every chip has. They count as outputs, even on a chip that has no pins for them. */
export const SCAN_SIGNALS: readonly string[] = ['CL', 'FR', 'M'];
