import type { Board } from '../../../sim/board/board.js';
import type { Entry } from '../../../sim/listing/traffic.js';
import { counted } from '../../page.js';
import { EntryLog, entryBytes, entryColour, entryTitle } from '../../shared/entries.js';
import type { BenchReport, ListedEntry } from '../messages.js';

const MOST_ENTRIES = 1000;
const DATA_BYTES_SHOWN = 2;

function listed(entry: Entry, line: number | undefined): ListedEntry {
  const isCommand = entry.kind === 'command';
  return {
    time: entry.time,
    line,
    colour: entryColour(entry),
    bytes: entryBytes(entry, isCommand ? Infinity : DATA_BYTES_SHOWN),
    meaning: entryTitle(entry),
    title: (isCommand && entry.instruction?.title) || '',
  };
}

/** Starts listing a board's traffic. Call the result when the input has ended. */
export function listTraffic(board: Board): () => BenchReport['traffic'] {
  const lines: (number | undefined)[] = [];
  let left = 0;
  // An entry is handed on only when the next begins, and by then the board is at a later line.
  const lineStarts: { time: number; line?: number }[] = [];
  const noteLine = (time: number): void => {
    if (left === 0 && lineStarts.at(-1)?.line !== board.line) lineStarts.push({ time, line: board.line });
  };
  const log = new EntryLog(board, (entry) => {
    if (lines.length === MOST_ENTRIES) left++;
    else lines.push(lineStarts.findLast(({ time }) => time <= entry.time)?.line);
    return left === 0;
  });
  board.listeners.push({ pins: noteLine }, log);
  return () => {
    log.finish();
    const { commands, data } = board.transfers;
    const summary = `${counted(commands, 'command byte')}, ${counted(data, 'data byte')}`;
    return { summary, entries: log.entries.map((entry, index) => listed(entry, lines[index])), left };
  };
}
