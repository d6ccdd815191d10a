import type { Listener, Transfer } from './listener.js';

/** Bytes, by kind. Operands count as commands. */
export interface TransferCounts {
  commands: number;
  data: number;
  reads: number;
}

const KINDS = { command: 'commands', data: 'data', read: 'reads', status: 'reads' } as const;

/** Counts the bytes on a bus that several chips share. One that they take together counts once. */
export class Tally implements Listener {
  readonly counts: TransferCounts = { commands: 0, data: 0, reads: 0 };
  private last: Transfer | undefined = undefined;

  transfer(transfer: Transfer): void {
    const isShared = this.last?.time === transfer.time && this.last.device < transfer.device;
    if (!isShared) this.counts[KINDS[transfer.kind]]++;
    this.last = transfer;
  }
}
