// A chip as plain transfers with conditions. Every back end starts from here, and needs to know nothing of
// instructions, resets or the decoder.
import type { Cited, Declarations, Edge, Register, TableRow } from '../declarations.js';
import type { Span } from '../diagnostics/source.js';
import type { Expr } from '../language/expression.js';
import type { CompletedEffects } from './effects.js';

/** A value wraps to the width of its register or input. `note` is for the reader of generated code. */
export type Step = { readonly at: Span; readonly note?: string } & (
  | { readonly op: 'transfer'; readonly register: Register; readonly value: Expr }
  /** Its guards make sure that the address is inside the RAM. */
  | { readonly op: 'store'; readonly page: Expr; readonly column: Expr; readonly value: Expr }
  | {
      readonly op: 'if';
      readonly condition: Expr;
      readonly whenTrue: readonly Step[];
      readonly whenFalse: readonly Step[];
    }
  /**
   * Runs a block, which means the same as writing its body here. Blocks are shared so that generated code has each only
   * once.
   */
  | { readonly op: 'run'; readonly block: Block; readonly args: readonly Expr[] }
  /** Calls this method of the simulator's observer. It changes no state. */
  | { readonly op: 'notify'; readonly event: 'command' | 'data' | 'report'; readonly args: readonly Expr[] }
);

/** A named list of steps. No block runs itself, directly or through others. */
export interface Block extends Cited {
  /** Blocks of different kinds may have the same name. */
  readonly kind: 'process' | 'action' | 'decoder' | 'instruction';
  readonly heading: string;
  readonly inputs: readonly { readonly name: string; readonly width: number }[];
  readonly body: readonly Step[];
}

/** An edge that the processes of one bus, or of all, wait on. */
export interface Clock extends Omit<Edge, 'at' | 'signal'> {
  readonly bus?: string;
  readonly signal: Expr;
  /** What can change the signal: the pins if `followsPins` is set, and the registers listed next. */
  readonly followsPins: boolean;
  readonly registers: readonly string[];
}

/** A block that runs on edges. All that run together read the old state, and where two write one place the later wins. */
export interface ClockedBlock {
  readonly block: Block;
  readonly bus?: string;
  readonly scan: boolean;
  readonly clocks: readonly Clock[];
  readonly onOscillator: boolean;
  /** Once its transfers have taken effect, the SEG latch takes the new data. */
  readonly loadsLatch: boolean;
}

export interface PlacedRegister extends Register {
  /** Registers in the group `monitor` exist only to raise findings. */
  readonly group: 'control' | 'bus' | 'scan' | 'monitor';
  /** It can reach a pin or a voltage. */
  readonly isLive: boolean;
  /** It is written on every oscillator cycle. */
  readonly isDivider: boolean;
}

export interface Burst {
  /** The processes on the rise of the serial clock. */
  readonly rises: readonly ClockedBlock[];
  /** While one of these holds, the fall of the clock does something too. */
  readonly fallsMatterIf: readonly Expr[];
}

export interface Netlist extends Declarations {
  readonly registers: readonly PlacedRegister[];
  readonly clocks: readonly Clock[];
  readonly processes: readonly ClockedBlock[];
  /** Every block that a process leads to, and those of the processes themselves. */
  readonly blocks: readonly Block[];
  /** The most RAM bytes that can be stored together. */
  readonly ramPorts: number;
  /** The registers that affect the oscillator, the voltages, or a rule that is judged at every moment. */
  readonly controlRegisters: ReadonlySet<string>;
  /**
   * The names whose change alters the drivers' data at once. Names that reach the drivers only through the latch are
   * left out.
   */
  readonly driverReads: ReadonlySet<string>;
  /** The signal that goes through one cycle for each scanned line. */
  readonly lineClock: string;
  /** 2 if FR toggles once a frame, and 1 if it pulses. */
  readonly framesPerMark: number;
  /** Each bus that allows bursts. */
  readonly bursts: ReadonlyMap<string, Burst>;
  readonly instructions: readonly TableRow[];
  readonly effects: CompletedEffects;
}
