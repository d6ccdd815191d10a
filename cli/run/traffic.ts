import { dirname, relative } from 'node:path';
import { isSpecPath } from '../../files/chips.js';
import type { Outputs } from '../../files/outputs.js';
import type { Board } from '../../sim/board/board.js';
import { startListing } from '../../sim/listing/listing.js';
import { ScriptWriter } from '../../sim/listing/script-writer.js';
import { printable } from '../../sim/text/decoding.js';
import { fittedOnTerminal } from '../layout.js';
import { reportStream } from '../terminal.js';

export interface TrafficFlags {
  readonly listing?: boolean;
  readonly saveScript?: string;
  readonly json?: boolean;
}

const BATCH_LENGTH = 2 ** 16;

/** Starts the listing and the saved script that the flags ask for, and returns what completes them. */
export function recordTraffic(board: Board, chipSource: string, flags: TrafficFlags, outputs: Outputs): () => void {
  const finishers: (() => void)[] = [];
  if (flags.listing) {
    // With --json, standard output holds the JSON alone.
    const stream = flags.json ? process.stderr : reportStream();
    const { write, flush } = batched((text) => stream.write(fittedOnTerminal(printable(text), stream)));
    finishers.push(startListing(board, write), () => write('\n'), flush);
  }
  if (flags.saveScript !== undefined) {
    const { write, flush } = batched(outputs.open(flags.saveScript));
    const chip = isSpecPath(chipSource) ? relative(dirname(flags.saveScript), chipSource) : board.chip.description.name;
    const writer = new ScriptWriter(board, chip, write);
    finishers.push(() => writer.finish(), flush);
  }
  return () => {
    for (const finish of finishers) finish();
  };
}

function batched(send: (text: string) => void): { write: (text: string) => void; flush: () => void } {
  let batch = '';
  const flush = (): void => {
    send(batch);
    batch = '';
  };
  const write = (text: string): void => {
    batch += text;
    if (batch.length >= BATCH_LENGTH) flush();
  };
  return { write, flush };
}
