// `stnsim run` as a call: any kind of input, from its bytes to a simulation that has played it.
import { Gunzip } from 'fflate';
import { readByteTable } from '../inputs/byte-table/byte-table.js';
import { type ByteSource, readBytes } from '../inputs/capture/capture.js';
import { GZIP_MAGIC, magicOf } from '../inputs/capture/detect.js';
import { mapCapture } from '../inputs/capture/map-capture.js';
import { openCapture } from '../inputs/capture/open.js';
import { gunzipped } from '../inputs/capture/packed/gzip.js';
import { kindOfInput } from '../inputs/kind.js';
import { readSource } from '../inputs/source/read-source.js';
import { concludeBytes, playBytes } from '../inputs/source/verdict.js';
import { checkChip, checkFunction, checkText } from '../sim/arguments.js';
import type { Chip as PresentChip } from '../sim/contract.js';
import { type Chip, upToDate } from '../sim/earlier-chips.js';
import { parseScript, type Script } from '../sim/script/parse.js';
import { boardOptionsOf, Player } from '../sim/script/player.js';
import { decodeText } from '../sim/text/decoding.js';
import { InputError } from '../sim/text/input-error.js';
import { conclude } from '../sim/verdict/outcome.js';
import { checkBoardOptions, type OptionsFor } from './options.js';
import {
  type Contents,
  captureSettingsOf,
  mapOf,
  READING_KEYS,
  type ReadingOptions,
  refuseMisplaced,
  sourceOf,
  sourceOptionsOf,
} from './replay-options.js';
import { playWhole, Simulation, type WholeInput } from './simulation.js';

interface OpenedInput extends WholeInput {
  /** What the input says of its board. */
  readonly script: Script;
  readonly bus: string | undefined;
}

const MOST_TEXT_BYTES = 64 * 2 ** 20;

function unpacked(source: ByteSource): ByteSource {
  return GZIP_MAGIC.test(magicOf(source)) ? gunzipped(source, Gunzip) : source;
}

function textOf(source: ByteSource): string {
  // A capture's reader warns of a cut, but half a script would pass for a whole one.
  if (source.loss) throw new InputError('this gzip file is cut off.', { file: source.name });
  if (source.size > MOST_TEXT_BYTES)
    throw new InputError(`it is larger than the limit of ${MOST_TEXT_BYTES / 2 ** 20} MB.`, { file: source.name });
  return decodeText(readBytes(source, 0, source.size));
}

function open(source: ByteSource, chip: PresentChip, bus: string | undefined, options: ReadingOptions): OpenedInput {
  const { name } = source;
  const kind = kindOfInput(source);
  refuseMisplaced(options, kind, name);
  if (kind === 'script') {
    const script = parseScript(textOf(source), name);
    return { script, bus, conclude, play: (board) => new Player(board).play(script) };
  }
  if (kind === 'capture') {
    const script = parseScript(textOf(unpacked(sourceOf('init', options.init ?? ''))), 'init');
    const capture = openCapture(source, captureSettingsOf(options));
    const mapped = mapCapture(capture, chip.description, { bus, map: mapOf(options) });
    const play: WholeInput['play'] = (board) => {
      const replaying = mapped.prepare(board);
      new Player(board).play(script);
      replaying.play();
    };
    return { script, bus: mapped.bus, conclude, play };
  }
  const script =
    kind === 'byte-table'
      ? readByteTable(textOf(source), name)
      : readSource(textOf(source), { ...sourceOptionsOf(options), file: name, instructions: chip.instructions });
  return { script, bus, conclude: concludeBytes, play: (board) => playBytes(board, script) };
}

/**
 * Plays a capture, source code, a table of bytes or a whole bus script into a new board, as `stnsim run` does.
 * `before` gets the simulation ahead of the first pin change, to call `onByte` or `traceVcd` on it.
 * @throws InputError for a bad chip or option, or an input that cannot be read.
 */
export function replay<C extends Chip, Bus extends string, Setting extends string>(
  chip: C,
  input: Contents,
  options: OptionsFor<C, Bus, Setting> &
    ReadingOptions & { readonly before?: ((lcd: Simulation<NoInfer<C>>) => void) | undefined } = {},
): Simulation<C> {
  const present = upToDate(checkChip(chip));
  const given = checkBoardOptions(present.description, options, [...READING_KEYS, 'before']);
  const { name = 'input', before = () => {} } = options;
  checkFunction('before', before);
  const opened = open(unpacked(sourceOf(checkText('name', name), input)), present, given.bus, options);
  const board = boardOptionsOf(opened.script, present.description, { ...given, bus: opened.bus });
  const lcd = new Simulation<Chip>(present, { ...board, slave: given.slave ?? board.slave }) as Simulation<C>;
  before(lcd);
  playWhole(lcd, opened);
  return lcd;
}
