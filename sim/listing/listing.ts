import type { Board } from '../board/board.js';
import { hex } from '../text/quantities.js';
import { type Entry, meaningOf, Traffic } from './traffic.js';

const BYTES_SHOWN = 8;

/** Writes a line for each instruction and each run of data on the board. Call the result when the input has ended. */
export function startListing(board: Board, write: (line: string) => void): () => void {
  const traffic = new Traffic(board, Number.POSITIVE_INFINITY, (entry) => write(`${lineOf(entry)}\n`));
  write(`${'time (ms)'.padStart(14)}\n`);
  board.listeners.push(traffic);
  return () => traffic.flush();
}

function lineOf(entry: Entry): string {
  const { kind, time, chip, bytes, count } = entry;
  const start = `${(time / 1e9).toFixed(6).padStart(14)}  ${chip && `${chip} `}`;
  const shown = bytes.slice(0, BYTES_SHOWN).map((byte) => (byte === null ? '??' : hex(byte)));
  if (kind === 'reset') return `${start}reset`;
  if (kind === 'pin') return `${start}pin     ${entry.pin}`;
  if (kind === 'command') return `${start}cmd     ${shown.join(' ').padEnd(5)}  ${meaningOf(entry)}`;
  return `${start}${kind.padEnd(8)}${shown.join(' ')}${count > BYTES_SHOWN ? ` … ${count} bytes` : ''}`;
}
