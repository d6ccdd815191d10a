import type { Board } from '../../board/board.js';
import type { Transfer } from '../../board/listener.js';
import type { Core, Instruction } from '../../contract.js';

/** A whole instruction that a chip took. */
export interface SentCommand {
  readonly instruction: Instruction;
  readonly bytes: readonly number[];
  /** The line of its last byte, if the input has lines. */
  readonly line?: number;
  readonly timeNs: number;
  /** The registers before its first byte. */
  readonly before: Core['registers'];
}

/** Remembers the last time that each distinct command was sent. Make it before the input is played on the board. */
export class History {
  private readonly latest: readonly Map<string, SentCommand>[];
  private readonly underWay: { bytes: number[]; before: Core['registers'] }[] = [];

  constructor(readonly board: Board) {
    this.latest = board.devices.map(() => new Map());
    board.listeners.push({ transfer: (transfer) => this.hear(transfer) });
  }

  private hear({ kind, byte, instruction: index, part, device, line, time }: Transfer): void {
    const { chip, devices, pins } = this.board;
    const instruction = chip.instructions[index];
    if (kind !== 'command' || byte === null || !instruction || instruction.name === pins.bus.dataRun) return;
    if (part === 0) this.underWay[device] = { bytes: [], before: { ...devices[device].core.registers } };
    const sent = this.underWay[device];
    if (sent?.bytes.push(byte) !== instruction.bits.length) return;
    const key = `${index} ${sent.bytes}`;
    // A map keeps the order of first entry, so a repeat must be taken out to come last.
    this.latest[device].delete(key);
    this.latest[device].set(key, { ...sent, instruction, line, timeNs: time / 1000 });
  }

  /** What one chip of the board took, newest first. */
  commandsOf(device: number): SentCommand[] {
    return [...this.latest[device].values()].reverse();
  }
}
