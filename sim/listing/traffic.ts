import type { Board } from '../board/board.js';
import type { Listener, Transfer } from '../board/listener.js';
import type { Instruction } from '../contract.js';
import { instructionText } from '../text/instructions.js';

/** An instruction, a run of data or of reads, a reset, or a change of a pin that is no part of the bus. */
export interface Entry {
  readonly kind: Transfer['kind'] | 'reset' | 'pin';
  readonly time: number;
  endTime: number;
  /** The chips that took the entry, in words. `addressee` names the same chips as a `select` statement would. */
  readonly chip: string;
  readonly addressee?: string;
  /** The first `KEPT_BYTES` of them. */
  readonly bytes: (number | null)[];
  count: number;
  readonly instruction?: Instruction;
  /** The entry is an operand that came apart from its opcode, with another entry in between. */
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
  /** One byte of this instant, as each chip took it. */
  private instant: Transfer[] = [];

  constructor(
    private readonly board: Board,
    private readonly longestRun: number,
    private readonly emit: (entry: Entry) => void,
  ) {
    this.levels = board.levels;
  }

  pins(time: number): void {
    this.closeInstant();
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
    const last = this.instant.at(-1);
    if (last && (last.time !== transfer.time || last.device >= transfer.device)) this.closeInstant();
    this.instant.push(transfer);
  }

  private closeInstant(): void {
    const { board, instant } = this;
    if (instant.length === 0) return;
    this.instant = [];
    const { time, kind, byte, instruction, part } = instant[0];
    const plans = instant.map(({ device }) => board.devices[device].plan);
    const isForAll = plans.length > 1 && plans.length === board.devices.length;
    const addressee = isForAll ? 'all' : plans.map(({ selectedAs }) => selectedAs).join();
    if (!this.continues(instant[0], addressee)) this.flush();
    this.open ??= {
      kind,
      time,
      endTime: time,
      chip: isForAll ? 'all' : plans.map(({ title }) => title).join(', '),
      addressee,
      bytes: [],
      count: 0,
      instruction: board.chip.instructions[instruction],
      lateOperand: part > 0,
    };
    this.open.endTime = time;
    if (this.open.count++ < KEPT_BYTES) this.open.bytes.push(byte);
  }

  /** Hands on the entry that is still open. */
  flush(): void {
    this.closeInstant();
    if (this.open) this.emit(this.open);
    this.open = undefined;
  }

  private continues({ time, kind, part }: Transfer, addressee: string): boolean {
    const { open } = this;
    if (!open || open.kind !== kind || open.addressee !== addressee) return false;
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
