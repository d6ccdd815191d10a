// `stnsim run` as a call: any kind of input, from its bytes to a simulation that has played it.
import type { ByteSource } from '../inputs/capture/capture.js';
import { openCapture, unpacked } from '../inputs/capture/open.js';
import { playableCapture } from '../inputs/capture/playable-capture.js';
import { kindOfInput } from '../inputs/kind.js';
import type { PlayableInput } from '../inputs/playable.js';
import { playableText } from '../inputs/playable-text.js';
import { textOf } from '../inputs/text-of.js';
import { checkChip, checkFunction, checkText } from '../sim/arguments.js';
import type { Chip as PresentChip } from '../sim/contract.js';
import { type Chip, upToDate } from '../sim/earlier-chips.js';
import { parseScript } from '../sim/script/parse.js';
import { boardOptionsOf } from '../sim/script/player.js';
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
import { playWhole, Simulation } from './simulation.js';

function open(source: ByteSource, chip: PresentChip, bus: string | undefined, options: ReadingOptions): PlayableInput {
  const kind = kindOfInput(source);
  refuseMisplaced(options, kind, source.name);
  if (kind !== 'capture') return playableText(source, kind, chip, sourceOptionsOf(options));
  const setUp = parseScript(textOf(unpacked(sourceOf('init', options.init ?? ''))), 'init');
  return playableCapture(openCapture(source, captureSettingsOf(options)), setUp, chip, { bus, map: mapOf(options) });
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
  const board = boardOptionsOf(opened.script, present.description, { ...given, bus: opened.bus ?? given.bus });
  const lcd = new Simulation<Chip>(present, { ...board, slave: given.slave ?? board.slave }) as Simulation<C>;
  before(lcd);
  playWhole(lcd, opened);
  return lcd;
}
