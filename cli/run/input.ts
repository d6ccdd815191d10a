import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { isSpecPath, openChip } from '../../files/chips.js';
import { MAX_TEXT_BYTES } from '../../files/files.js';
import type { Outputs } from '../../files/outputs.js';
import { type ByteSource, readBytes } from '../../inputs/capture/capture.js';
import { detectFormat } from '../../inputs/capture/detect.js';
import { type InputKind, kindOfInput } from '../../inputs/kind.js';
import { type SourceFlags, sourceOptionsOf } from '../../inputs/source/typed-options.js';
import { textOf } from '../../inputs/text-of.js';
import type { Board, BoardOptions } from '../../sim/board/board.js';
import type { Chip } from '../../sim/contract.js';
import type { FindingText } from '../../sim/findings/findings.js';
import { isForReferee, type Referee } from '../../sim/script/expect.js';
import { parseScript, type Script } from '../../sim/script/parse.js';
import { boardOptionsOf, Player } from '../../sim/script/player.js';
import { decodeText } from '../../sim/text/decoding.js';
import { InputError } from '../../sim/text/input-error.js';
import { conclude, type Outcome } from '../../sim/verdict/outcome.js';
import { printWarnings } from '../errors.js';
import { fitted } from '../layout.js';
import { print, reportStream, styled } from '../terminal.js';
import { addCaptureOptions, type CaptureFlags, captureFlagIn, settingsOf } from './capture-flags.js';
import { Progress } from './progress.js';
import { openSource } from './source.js';
import { addSourceOptions, sourceFlagIn } from './source-flags.js';
import { recordTraffic, type TrafficFlags } from './traffic.js';

export interface InputFlags extends CaptureFlags, SourceFlags, TrafficFlags {
  readonly init?: string;
}

/** Something to play, with the chip and board that it is for. */
export interface Input {
  readonly name: string;
  readonly chip: Chip;
  /** The built-in name or the spec file that the chip came from. */
  readonly chipSource: string;
  readonly hasSpecWarnings: boolean;
  /** Set if nothing named the chip. */
  readonly guess?: FindingText;
  readonly board: BoardOptions;
  /** The text of the script, if it is one. */
  readonly script?: string;
  /** A capture's own name for each pin that it drives, by the pin's bit. */
  captureNames?(): Record<number, string>;
  play(board: Board, outputs: Outputs): void | Promise<void>;
  /** Judges the end of the run, as far as this kind of input allows. */
  conclude(board: Board): Outcome;
}

export function addInputOptions(command: Command): void {
  addSourceOptions(addCaptureOptions(command))
    .option('--init <script>', 'play this script before a capture that begins after the set-up')
    .option('--listing', 'print the decoded traffic with its times')
    .option('--save-script <file>', 'write the traffic as a bus script');
}

type ChosenChip = Pick<Input, 'chip' | 'chipSource' | 'hasSpecWarnings' | 'guess'>;

async function chipFrom(chipSource: string): Promise<ChosenChip> {
  let hasSpecWarnings = false;
  const chip = await openChip(chipSource, (form) => {
    printWarnings(form);
    hasSpecWarnings = form.warnings.length > 0;
  });
  return { chip, chipSource, hasSpecWarnings };
}

/** The flag wins, and with no name at all the chip is guessed. A spec that a script names is looked for beside the script. */
async function chipOf(
  { chip: named, file }: Pick<Script, 'chip' | 'file'>,
  source: ByteSource,
  flags: InputFlags,
): Promise<ChosenChip> {
  if (flags.chip !== undefined) return chipFrom(flags.chip);
  if (!named) {
    const { chip, note } = await (await import('../identify/for-run.js')).guessChipOf(source, flags);
    return { ...(await chipFrom(chip)), guess: note };
  }
  const chipSource = isSpecPath(named.value) ? resolve(dirname(file), named.value) : named.value;
  return chipFrom(chipSource).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.message, { file, line: named.line }) : error;
  });
}

/** Only a script that claims an invariant or a property pays for loading the testbench. */
async function refereeOf(
  { statements }: Script,
  text: string,
  chipSource: string,
  board: Board,
): Promise<Referee | undefined> {
  const claims = statements.flatMap((statement) => (statement.kind === 'expect' ? statement.claims : []));
  const claimed = claims.filter(isForReferee).map(([, name]) => name.toLowerCase());
  if (claimed.length === 0) return undefined;
  const { loadReferee } = await import('../../testbench/properties/referee.js');
  return loadReferee(chipSource, board, text, claimed);
}

function readScript(source: ByteSource): string {
  const place = { file: source.name };
  if (detectFormat(source) !== 'script')
    throw new InputError('it is a capture, and a bus script is needed here.', place);
  if (source.size > MAX_TEXT_BYTES)
    throw new InputError(`it is larger than a script's limit of ${MAX_TEXT_BYTES / 2 ** 20} MB.`, place);
  return decodeText(readBytes(source, 0, source.size));
}

async function scriptInput(source: ByteSource, flags: InputFlags, progress: Progress): Promise<Input> {
  const { name } = source;
  const { settings } = settingsOf(flags);
  const text = readScript(source);
  const script = parseScript(text, name);
  const { chip, ...origin } = await chipOf(script, source, flags);
  return {
    name,
    chip,
    ...origin,
    board: boardOptionsOf(script, chip.description, { bus: flags.bus, settings }),
    script: text,
    conclude,
    async play(board) {
      board.listeners.push(...progress.ofScript(name));
      new Player(board, await refereeOf(script, text, origin.chipSource, board)).play(script);
    },
  };
}

/** Pasted source, or a table of bytes. */
async function bytesInput(source: ByteSource, flags: InputFlags, kind: InputKind): Promise<Input> {
  const { name } = source;
  const text = textOf(source);
  const { chip, ...origin } = await chipOf({ file: name }, source, flags);
  const { playableText } = await import('../../inputs/playable.js');
  const { script, play, conclude } = playableText(source, kind, chip, sourceOptionsOf(flags));
  return {
    name,
    chip,
    ...origin,
    board: boardOptionsOf(script, chip.description, { bus: flags.bus, settings: settingsOf(flags).settings }),
    script: text,
    play,
    conclude,
  };
}

async function captureInput(source: ByteSource, flags: InputFlags, progress: Progress): Promise<Input> {
  const { name } = source;
  const { settings, capture: captureSettings } = settingsOf(flags);
  const init = flags.init === undefined ? undefined : openSource(flags.init);
  const script = parseScript(init ? readScript(init) : '', init?.name ?? name);
  const { openCapture, mapCapture, captureNamesOf } = await import('./capture.js');
  const capture = openCapture(progress.ofSource(source), captureSettings);
  const { chip, ...origin } = await chipOf(script, source, flags);
  const { bus, map, prepare } = mapCapture(capture, chip.description, {
    bus: flags.bus,
    map: flags.map,
    instructions: chip.instructions,
  });
  return {
    name,
    chip,
    ...origin,
    board: boardOptionsOf(script, chip.description, { bus, settings }),
    captureNames: () => captureNamesOf(map),
    conclude,
    play(board) {
      const replay = prepare(board);
      progress.clear();
      if (replay.coarseness && !flags.json) print(...fitted([styled('bold', replay.coarseness.message), '']));
      new Player(board).play(script);
      replay.play();
    },
  };
}

const KIND_NAMES = {
  script: 'a bus script',
  source: 'source code',
  'byte-table': 'a table of bytes',
  capture: 'a capture',
};

function refuseMisplacedFlags(kind: InputKind, flags: InputFlags, file: string): void {
  const forCaptures = captureFlagIn(flags) || (flags.init && '--init');
  const forSource = sourceFlagIn(flags);
  const misplaced =
    (kind !== 'capture' && forCaptures && `${forCaptures} is for captures`) ||
    (kind !== 'source' && forSource && `${forSource} is for source code`);
  if (misplaced) throw new InputError(`it is ${KIND_NAMES[kind]}, and ${misplaced}.`, { file });
}

export async function openInput(file: string, flags: InputFlags): Promise<Input> {
  const source = openSource(file);
  // A listing on the terminal is its own sign of progress.
  const progress = new Progress(!(flags.listing && (flags.json || reportStream().isTTY)));
  const kind = kindOfInput(source);
  refuseMisplacedFlags(kind, flags, source.name);
  const input = await (kind === 'source' || kind === 'byte-table'
    ? bytesInput(source, flags, kind)
    : (kind === 'script' ? scriptInput : captureInput)(source, flags, progress));
  return {
    ...input,
    async play(board, outputs) {
      const finishTraffic = recordTraffic(board, input.chipSource, flags, outputs);
      const { guess } = input;
      if (guess) board.findings.add(guess.rule, () => guess);
      if (guess && !flags.json) print(...fitted([styled('bold', guess.message), '']));
      await input.play(board, outputs);
      progress.clear();
      if (board.findings.all.some(({ rule }) => rule.endsWith('-instruction')))
        await (await import('../identify/for-run.js')).adviseOnChip(board);
      finishTraffic();
    },
  };
}
