// From the bytes of any kind of input to something that can be played on a board.
import { Gunzip } from 'fflate';
import type { Board } from '../sim/board/board.js';
import type { Chip } from '../sim/contract.js';
import { parseScript, type Script } from '../sim/script/parse.js';
import { Player } from '../sim/script/player.js';
import { conclude, type Outcome } from '../sim/verdict/outcome.js';
import { readByteTable } from './byte-table/byte-table.js';
import type { ByteSource, Capture } from './capture/capture.js';
import { GZIP_MAGIC, magicOf } from './capture/detect.js';
import { mapCapture } from './capture/map-capture.js';
import type { MapRequest } from './capture/mapping/map-pins.js';
import { gunzipped } from './capture/packed/gzip.js';
import type { InputKind } from './kind.js';
import { readSource, type SourceOptions } from './source/read-source.js';
import { concludeBytes, playBytes } from './source/verdict.js';
import { textOf } from './text-of.js';

export interface PlayableInput {
  /** What the input says of its board. */
  readonly script: Script;
  /** The bus that a capture was found to be on. */
  readonly bus?: string;
  play(board: Board): void;
  /** Judges the end of the run, as far as this kind of input allows. */
  conclude(board: Board): Outcome;
}

export function unpacked(source: ByteSource): ByteSource {
  return GZIP_MAGIC.test(magicOf(source)) ? gunzipped(source, Gunzip) : source;
}

/** What a script, a table of bytes or source code sends. */
export function readAsScript(source: ByteSource, kind: InputKind, options: SourceOptions): Script {
  const [text, file] = [textOf(source), source.name];
  if (kind === 'script') return parseScript(text, file);
  return kind === 'byte-table' ? readByteTable(text, file) : readSource(text, { ...options, file });
}

export function playableText(source: ByteSource, kind: InputKind, chip: Chip, options: SourceOptions): PlayableInput {
  const script = readAsScript(source, kind, { ...options, instructions: chip.instructions });
  return kind === 'script'
    ? { script, conclude, play: (board) => new Player(board).play(script) }
    : { script, conclude: concludeBytes, play: (board) => playBytes(board, script) };
}

/** `setUp` is played first, for a capture that begins after the chip was set up. */
export function playableCapture(capture: Capture, setUp: Script, chip: Chip, request: MapRequest): PlayableInput {
  const { bus, prepare } = mapCapture(capture, chip.description, { ...request, instructions: chip.instructions });
  const play = (board: Board): void => {
    const replay = prepare(board);
    new Player(board).play(setUp);
    replay.play();
  };
  return { script: setUp, bus, conclude, play };
}
