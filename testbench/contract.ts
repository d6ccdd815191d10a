// What a generated testbench gives the runner. Types only, like the simulator's contract.
import type fastCheck from 'fast-check';

export interface Testbench {
  readonly instructions: Readonly<Record<string, InstructionBench>>;
  readonly effects?: Effects;
  readonly everyCommandChanges: readonly string[];
  readonly stimulus: {
    /** The instructions that set the page and the column, and that start and end modify-read. */
    readonly page?: string;
    readonly column: readonly string[];
    readonly modifyRead: readonly string[];
    /** Script lines that reach states which random instructions seldom do. */
    readonly corners: Readonly<Record<string, readonly string[]>>;
  };
  /** The registers that RESETB sets, and to what. */
  readonly hardReset: Readonly<Record<string, number>>;
  readonly softReset?: { readonly instruction: string; readonly values: Readonly<Record<string, number>> };
  readonly invariants: readonly Invariant[];
  readonly examples: readonly Example[];
}

/** What each step may change and what each reset gives. Steps are named as in `Invariant.after`. */
export interface Effects {
  readonly changes: Readonly<Record<string, readonly string[]>>;
  readonly resets: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** The steps for which the spec states none, so that they were taken from its behaviour. */
  readonly unstated: readonly string[];
  /** A user's spec inherits them, so a failure is only a warning. */
  readonly isAdvisory: boolean;
}

export interface InstructionBench {
  /** Any field values, legal or not, with extra weight on the extremes and on both sides of each bound. */
  fields(fc: typeof fastCheck): fastCheck.Arbitrary<Record<string, number>>;
  /** The don't-care bits of each byte. */
  readonly ignored: readonly number[];
  /** The registers that it may change. */
  readonly changes: readonly string[];
}

export interface Invariant {
  readonly name: string;
  readonly source: string;
  /** The steps after which to check it. Empty for all of them. */
  readonly after: readonly string[];
  /** A user's spec inherits it from an optional part, so its failure is only a warning. */
  readonly isAdvisory?: boolean;
  /** The registers, wires and pins that it reads. */
  readonly signals?: readonly string[];
  /** The claim that broke, or else whether `when` was ever true. */
  check(step: Observation): boolean | BrokenClaim;
}

export interface BrokenClaim {
  readonly claim: string;
  /** Its file and line. */
  readonly origin?: string;
  /** What it read, each under its text in the spec. */
  readonly values: Readonly<Record<string, number | string | undefined>>;
}

export interface Example {
  readonly name: string;
  readonly source: string;
  readonly origin: string;
  readonly script: readonly string[];
  /** A user's spec inherits it from another chip, so its failure is only a warning. */
  readonly isAdvisory?: boolean;
  /** In place of a script, one column of an AC table. A blank cell has no symbol and a null time. */
  readonly limits?: {
    readonly buses: readonly string[];
    readonly vdd: readonly number[];
    readonly cells: readonly { readonly measure: string; readonly symbol?: string; readonly ns: number | null }[];
  };
}

/** The chip at one moment. */
export interface ChipView {
  readonly time: number;
  value(name: string): number;
  pins(bit: number, width: number): number;
  unknown(bit: number, width: number): number;
  ram(page: number, column: number): number;
  written(page: number, column: number): number;
  seg(n: number): number;
  com(n: number): number;
}

/** One step of a test, as invariants see it. */
export interface Observation {
  readonly now: ChipView;
  readonly past: ChipView;
  /** What the step did, as `Invariant.after` names it. */
  readonly event: string;
  readonly byte: number;
  readonly db_driven: number;
  readonly frame_hz: number;
  readonly lines_per_inversion: number;
  setting(name: string): number;
  choice(name: string): string;
  given(name: string): number;
  ramUnchanged(): number;
  /** Values as a failure shows them. */
  asByte(value: number): string;
  asLevel(code: number): string;
  scanned(com: number): number;
  share(com: number, seg: number): number;
  rms(com: number, seg: number): number;
  dc(com: number, seg: number): number;
}
