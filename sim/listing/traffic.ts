import type { Board } from '../board/board.js';
import type { Listener, Transfer } from '../board/listener.js';
import type { Instruction } from '../contract.js';
import { instructionText } from '../text/instructions.js';

/** An instruction, a run of data or of reads, a reset, or a change of a pin that is no part of the bus. */
export interface Entry {
  readonly kind: Transfer['kind'] | 'reset' | 'pin';
  readonly time: number;
  endTime: number;
  /** The chip's name on the board, which is empty for the first. */
  readonly chip: string;
  /** The first `KEPT_BYTES` of them. */
  readonly bytes: (number | null)[];
  count: number;
  readonly instruction?: Instruction;
  /** The entry is an operand that something else has parted from its first. */
  readonly lateOperand?: boolean;
  /** `NAME=1` */
  readonly pin?: string;
}

export const KEPT_BYTES = 256;
/** A pause this long ends a run. */
const PAUSE_PS = 10e9;

/** Folds a board's transfers into entries. */
export class Traffic implements Listener {
  private open?: Entry;
  private levels: number;

  constructor(
    private readonly board: Board,
    private readonly longestRun: number,
    private readonly emit: (entry: Entry) => void,
  ) {
    this.levels = board.levels;
  }

  pins(time: number): void {
    const { levels, pins } = this.board;
    const changed = (levels ^ this.levels) & (pins.others | pins.reset);
    this.levels = levels;
    if (changed === 0) return;
    this.flush();
    const moment = { time, endTime: time, chip: '', bytes: [], count: 0 };
    if (changed & ~levels & pins.reset) this.emit({ ...moment, kind: 'reset' });
    for (const name of pins.describe(changed & pins.others))
      this.emit({ ...moment, kind: 'pin', pin: `${name}=${(levels >> pins.find(name).bit) & 1}` });
  }

  transfer(transfer: Transfer): void {
    const { time, device, kind, byte, instruction, part } = transfer;
    if (!this.continues(transfer)) this.flush();
    this.open ??= {
      kind,
      time,
      endTime: time,
      chip: this.board.devices[device].plan.name,
      bytes: [],
      count: 0,
      instruction: this.board.chip.instructions[instruction],
      lateOperand: part > 0,
    };
    this.open.endTime = time;
    if (this.open.count++ < KEPT_BYTES) this.open.bytes.push(byte);
  }

  /** Hands on the entry that is still open. */
  flush(): void {
    if (this.open) this.emit(this.open);
    this.open = undefined;
  }

  private continues({ time, device, kind, part }: Transfer): boolean {
    const { open } = this;
    if (!open || open.kind !== kind || open.chip !== this.board.devices[device].plan.name) return false;
    return kind === 'command' ? part > 0 : open.count < this.longestRun && time - open.endTime < PAUSE_PS;
  }
}

/** What a command entry means. */
export function meaningOf({ instruction, bytes, lateOperand }: Entry): string {
  if (!instruction) return 'unknown';
  return lateOperand
    ? `${instruction.bits.length > 2 ? 'later' : 'second'} byte of ${instruction.name}`
    : instructionText(instruction, bytes as number[]);
}
