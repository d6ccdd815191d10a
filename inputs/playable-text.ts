// Reads the inputs that are not captures: scripts, tables of bytes and source code.
import type { Chip } from '../sim/contract.js';
import { parseScript, type Script } from '../sim/script/parse.js';
import { readByteTable } from './byte-table/byte-table.js';
import type { ByteSource } from './capture/capture.js';
import type { InputKind } from './kind.js';
import { type PlayableInput, playableScript } from './playable.js';
import { readSource, type SourceOptions } from './source/read-source.js';
import { concludeBytes, playBytes } from './source/verdict.js';
import { textOf } from './text-of.js';

/** What a script, a table of bytes or source code sends. */
export function readAsScript(source: ByteSource, kind: InputKind, options: SourceOptions): Script {
  const [text, file] = [textOf(source), source.name];
  if (kind === 'script') return parseScript(text, file);
  return kind === 'byte-table' ? readByteTable(text, file) : readSource(text, { ...options, file });
}

export function playableText(source: ByteSource, kind: InputKind, chip: Chip, options: SourceOptions): PlayableInput {
  const script = readAsScript(source, kind, { ...options, instructions: chip.instructions });
  if (kind === 'script') return playableScript(script);
  return { script, conclude: concludeBytes, play: (board) => playBytes(board, script) };
}
