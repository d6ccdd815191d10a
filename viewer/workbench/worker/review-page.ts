import { strFromU8, strToU8, zlibSync } from 'fflate';
import { Board } from '../../../sim/board/board.js';
import { Recorder } from '../../../sim/trace/recorder.js';
import { type PackedDocument, traceDocument, tracePage } from '../../trace-page.js';
import type { BenchRun } from './run.js';
import type { ChipShelf } from './shelf.js';
import { findingInPageWords } from './wording.js';

const packed = (bytes: Uint8Array): string => btoa(strFromU8(zlibSync(bytes), true));

/** The page that `stnsim run --html` writes. The input is played again, so that typing never pays for a recording. */
export function reviewPage({ board: { chip, options }, play, outcome, subject }: BenchRun, shelf: ChipShelf): string {
  const board = new Board(chip, options);
  const recorder = new Recorder(board);
  play(board);
  const recording = recorder.finish();
  const document: PackedDocument = {
    ...traceDocument(board, recording, outcome.findings.map(findingInPageWords), subject),
    chipCode: shelf.entry(chip.description.name).code,
  };
  return tracePage(subject.name, {
    ...shelf.assets.review,
    document: packed(strToU8(JSON.stringify(document))),
    pinLog: packed(recording.pinLog),
  });
}
