import type { Command } from 'commander';
import type { Outputs } from '../../files/outputs.js';
import type { ByteSource } from '../../inputs/capture/capture.js';
import { detectFormat } from '../../inputs/capture/detect.js';
import { type InputKind, kindOfInput } from '../../inputs/kind.js';
import { type PlayableInput, playableScript } from '../../inputs/playable.js';
import { type SourceFlags, sourceOptionsOf } from '../../inputs/source/typed-options.js';
import { textOf } from '../../inputs/text-of.js';
import type { Board, BoardOptions } from '../../sim/board/board.js';
import type { Chip } from '../../sim/contract.js';
import type { FindingText } from '../../sim/findings/findings.js';
import { isForReferee, type Referee } from '../../sim/script/expect.js';
import { parseScript, type Script } from '../../sim/script/parse.js';
import { boardOptionsOf } from '../../sim/script/player.js';
import { InputError } from '../../sim/text/input-error.js';
import type { Outcome } from '../../sim/verdict/outcome.js';
import { fitted } from '../layout.js';
import { print, reportStream, styled } from '../terminal.js';
import { addCaptureOptions, type CaptureFlags, captureFlagIn, settingsOf } from './capture-flags.js';
import { type ChosenChip, chipOf } from './chosen-chip.js';
import { Progress } from './progress.js';
import { openSource } from './source.js';
import { addSourceOptions, sourceFlagIn } from './source-flags.js';
import { recordTraffic, type TrafficFlags } from './traffic.js';

export interface InputFlags extends CaptureFlags, SourceFlags, TrafficFlags {
  readonly init?: string;
}

/** Something to play, with the chip and board that it is for. */
export interface Input extends ChosenChip {
  readonly name: string;
  readonly board: BoardOptions;
  /** The text of the input, unless it is a capture. */
  readonly script?: string;
  /** A capture's own name for each pin that it drives, by the pin's bit. */
  captureNames?(): Record<number, string>;
  play(board: Board, outputs: Outputs): Promise<void>;
  /** Judges the end of the run, as far as this kind of input allows. */
  conclude(board: Board): Outcome;
}

export function addInputOptions(command: Command): void {
  addSourceOptions(addCaptureOptions(command))
    .option('--init <script>', 'play this script before a capture that begins after the set-up')
    .option('--listing', 'print the decoded traffic with its times')
    .option('--save-script <file>', 'write the traffic as a bus script');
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

/** The script that `--init` names, or an empty one. */
function setUpOf({ init }: InputFlags, inputName: string): Script {
  if (init === undefined) return parseScript('', inputName);
  const source = openSource(init);
  if (detectFormat(source) !== 'script')
    throw new InputError('it is a capture, and a bus script is needed here.', { file: source.name });
  return parseScript(textOf(source), source.name);
}

/** Each reader is loaded only for its own kind of input. `script` is the input itself if it is one, and else its set-up. */
async function playableOf(
  source: ByteSource,
  kind: InputKind,
  script: Script,
  chip: Chip,
  flags: InputFlags,
): Promise<PlayableInput & Pick<Input, 'captureNames'>> {
  if (kind === 'script') return playableScript(script);
  if (kind !== 'capture') {
    const { playableText } = await import('../../inputs/playable-text.js');
    return playableText(source, kind, chip, sourceOptionsOf(flags));
  }
  const { openCapture, playableCapture, captureNamesOf } = await import('./capture.js');
  const capture = openCapture(source, settingsOf(flags).capture);
  const playable = playableCapture(capture, script, chip, { bus: flags.bus, map: flags.map });
  return { ...playable, captureNames: () => captureNamesOf(playable.map) };
}

export async function openInput(file: string, flags: InputFlags): Promise<Input> {
  const source = openSource(file);
  const { name } = source;
  const kind = kindOfInput(source);
  refuseMisplacedFlags(kind, flags, name);
  const text = kind === 'capture' ? '' : textOf(source);
  const script = kind === 'script' ? parseScript(text, name) : setUpOf(flags, name);
  const chosen = await chipOf(script, source, flags);
  const { chip, chipSource, guess } = chosen;
  // A listing on the terminal is its own sign of progress.
  const progress = new Progress(!(flags.listing && (flags.json || reportStream().isTTY)));
  const playable = await playableOf(kind === 'capture' ? progress.ofSource(source) : source, kind, script, chip, flags);
  const overrides = { bus: playable.bus ?? flags.bus, settings: settingsOf(flags).settings };
  const warnEarly = ({ message }: FindingText): void => {
    progress.clear();
    if (!flags.json) print(...fitted([styled('bold', message), '']));
  };
  return {
    ...chosen,
    name,
    board: boardOptionsOf(playable.script, chip.description, overrides),
    script: kind === 'capture' ? undefined : text,
    captureNames: playable.captureNames,
    conclude: playable.conclude,
    async play(board, outputs) {
      const finishTraffic = recordTraffic(board, chipSource, flags, outputs);
      if (guess) {
        board.findings.add(guess.rule, () => guess);
        warnEarly(guess);
      }
      if (kind === 'script') board.listeners.push(...progress.ofScript(name));
      const referee = kind === 'script' ? await refereeOf(script, text, chipSource, board) : undefined;
      playable.play(board, { referee, warnEarly });
      progress.clear();
      if (board.findings.all.some(({ rule }) => rule.endsWith('-instruction')))
        await (await import('../identify/for-run.js')).adviseOnChip(board);
      finishTraffic();
    },
  };
}
