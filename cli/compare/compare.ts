import { statSync } from 'node:fs';
import { isSpecPath } from '../../files/chips.js';
import { type Outputs, withOutputs } from '../../files/outputs.js';
import { type InputKind, kindOfInput } from '../../inputs/kind.js';
import type { SourceFlags } from '../../inputs/source/typed-options.js';
import { Board } from '../../sim/board/board.js';
import { InputError } from '../../sim/text/input-error.js';
import { compareRuns, comparisonResult, type PlayedInput } from '../../sim/verdict/compare/compare.js';
import { History } from '../../sim/verdict/compare/history.js';
import { type CaptureFlags, captureFlagIn, settingsOf } from '../run/capture-flags.js';
import { type Input, openInput } from '../run/input.js';
import { openSource } from '../run/source.js';
import { sourceFlagIn } from '../run/source-flags.js';
import { print, printJson } from '../terminal.js';
import { report } from './report.js';

export interface CompareFlags extends CaptureFlags, SourceFlags {
  readonly json?: boolean;
  readonly picture: boolean;
}

/** A pipe can be read only once, so it is not looked at here, and may be of any kind. */
function mayBe(kind: InputKind, file: string): boolean {
  return !statSync(file, { throwIfNoEntry: false })?.isFile() || kindOfInput(openSource(file)) === kind;
}

/** Drops the flags that are for the partner's kind of input and not for this one's, so that they cause no error. */
function flagsFor(file: string, partner: string, flags: CompareFlags): CompareFlags {
  const { settings } = settingsOf(flags);
  const isForPartner = (kind: InputKind): boolean => !mayBe(kind, file) && mayBe(kind, partner);
  const set = Object.entries(settings).map((pair) => pair.join('='));
  return {
    ...flags,
    ...(captureFlagIn(flags) && isForPartner('capture') && { map: undefined, set }),
    ...(sourceFlagIn(flags) && isForPartner('source') && { function: undefined, define: undefined, take: undefined }),
  };
}

/** The second input takes the first one's chip, which must not hide that it asked for another. */
function refuseOtherChip({ script = '', name, chip: { description } }: Input): void {
  const named = /^[ \t]*chip[ \t]+(\w[^\s#]*)/im.exec(script)?.[1].toLowerCase();
  if (named && !isSpecPath(named) && ![description.name, ...description.aliases].includes(named))
    throw new InputError(
      `it is for the ${named}, and the first input for the ${description.name}. Give --chip to play both on one chip.`,
      { file: name },
    );
}

async function play(input: Input, outputs: Outputs): Promise<PlayedInput> {
  const history = new History(new Board(input.chip, input.board));
  await input.play(history.board, outputs);
  return { history, conclude: input.conclude };
}

export async function compare(workingFile: string, otherFile: string, flags: CompareFlags): Promise<void> {
  if (workingFile === '-' && otherFile === '-') throw new InputError('only one of the inputs can be standard input.');
  const first = await openInput(workingFile, flagsFor(workingFile, otherFile, flags));
  const second = await openInput(otherFile, { ...flagsFor(otherFile, workingFile, flags), chip: first.chipSource });
  if (flags.chip === undefined) refuseOtherChip(second);
  const [working, other] = await withOutputs(
    async (outputs) => [await play(first, outputs), await play(second, outputs)],
    [],
  );
  const comparison = compareRuns(working, other);
  const { name } = first.chip.description;
  const inputs = [
    { name: first.name, endNs: working.history.board.now / 1000 },
    { name: second.name, endNs: other.history.board.now / 1000 },
  ] as const;
  if (flags.json)
    printJson({ ...comparisonResult(name, comparison), guessed: first.guess && true, note: first.guess?.message });
  else print(...report(first.chip.description, comparison, inputs, flags.picture));
  process.exitCode = comparison.other.findings.some(({ severity }) => severity === 'error') ? 1 : 0;
}
