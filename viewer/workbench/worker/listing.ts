import type { Board } from '../../../sim/board/board.js';
import { type Entry, meaningOf, Traffic } from '../../../sim/listing/traffic.js';
import { hex } from '../../../sim/text/quantities.js';
import { counted } from '../../page.js';
import type { BenchReport, ListedEntry } from '../messages.js';

const MOST_ENTRIES = 1000;
const BYTES_SHOWN = 2;

function listed(entry: Entry, line: number | undefined): ListedEntry {
  const { kind, time, chip, bytes, count, pin = '', instruction } = entry;
  const shown = bytes
    .slice(0, kind === 'command' ? undefined : BYTES_SHOWN)
    .map((byte) => (byte === null ? '??' : hex(byte)));
  const meanings: Partial<Record<Entry['kind'], string>> = { reset: 'reset pulse', pin };
  const meaning = kind === 'command' ? meaningOf(entry) : (meanings[kind] ?? `${kind}, ${counted(count, 'byte')}`);
  return {
    time,
    line,
    kind: kind === 'command' && !instruction ? 'unknown' : kind,
    bytes: shown.join(' ') + (count > shown.length ? '…' : ''),
    meaning: chip ? `${chip}: ${meaning}` : meaning,
    title: (kind === 'command' && instruction?.title) || '',
  };
}

/** Starts listing a board's traffic. Call the result when the input has ended. */
export function listTraffic(board: Board): () => BenchReport['traffic'] {
  const entries: ListedEntry[] = [];
  let left = 0;
  // An entry is handed on only when the next begins, and by then the board is at a later line.
  const lineStarts: { time: number; line?: number }[] = [];
  const noteLine = (time: number): void => {
    if (left === 0 && lineStarts.at(-1)?.line !== board.line) lineStarts.push({ time, line: board.line });
  };
  const traffic = new Traffic(board, Number.POSITIVE_INFINITY, (entry) => {
    if (entries.length === MOST_ENTRIES) left++;
    else entries.push(listed(entry, lineStarts.findLast(({ time }) => time <= entry.time)?.line));
  });
  board.listeners.push({ pins: noteLine }, traffic);
  return () => {
    traffic.flush();
    const { commands, data } = board.transfers;
    const summary = `${counted(commands, 'command byte')}, ${counted(data, 'data byte')}`;
    return { summary, entries, left };
  };
}
