// Plays what the user has entered, and reports on it.

import { adviseOtherChip } from '../../../inputs/identify/guess.js';
import type { PlayableInput } from '../../../inputs/playable.js';
import { Board } from '../../../sim/board/board.js';
import { GLASS_SETTINGS } from '../../../sim/board/settings.js';
import type { Chip } from '../../../sim/contract.js';
import type { FindingText } from '../../../sim/findings/findings.js';
import { isForReferee } from '../../../sim/script/expect.js';
import type { Script } from '../../../sim/script/parse.js';
import { boardOptionsOf } from '../../../sim/script/player.js';
import { InputError } from '../../../sim/text/input-error.js';
import { compareRuns } from '../../../sim/verdict/compare/compare.js';
import { History } from '../../../sim/verdict/compare/history.js';
import { wordDifferences } from '../../../sim/verdict/compare/wording.js';
import type { Outcome } from '../../../sim/verdict/outcome.js';
import { copyOfFinding } from '../../../sim/verdict/result.js';
import type { TraceSubject } from '../../trace-page.js';
import { type Bench, type BenchReport, INPUT_NAMES, type InputReport } from '../messages.js';
import { contrastOf, driveOf } from './drive.js';
import { EnteredInput } from './entered-input.js';
import { listTraffic } from './listing.js';
import type { ChipShelf } from './shelf.js';
import { findingInPageWords, inPageWords } from './wording.js';

interface PlayedEntry extends PlayableInput {
  readonly board: Board;
  readonly history: History;
  readonly subject: TraceSubject;
  readonly traffic: BenchReport['traffic'];
}

export interface BenchRun extends PlayedEntry {
  readonly outcome: Outcome;
}

/** Does `work`, and makes any fault in what the user entered this input's problem. */
async function attempt<T>(report: InputReport, work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report.problem ??= { message: inPageWords(error.reason), line: error.place.line };
  }
}

function busesOf(chips: readonly Chip[]): string[] {
  return [...new Set(chips.flatMap(({ description }) => description.buses.map(({ name }) => name)))];
}

/** The chip is the one chosen from the list, or else the one that the script names, or else a guess. */
async function chipFor(input: EnteredInput, bench: Bench, shelf: ChipShelf, report: BenchReport): Promise<Chip> {
  const { chip: named, file } = input.script;
  const name = bench.chip || named?.value || (await input.guessChip(shelf, bench.bus || undefined));
  const chip = await shelf.chip(name, { file, line: named?.line });
  const { description } = chip;
  report.chip = { name: description.name, how: bench.chip ? 'chosen' : named ? 'named' : 'guessed' };
  report.boardChoices = { buses: busesOf([chip]), settings: [...description.settings, ...GLASS_SETTINGS] };
  return chip;
}

function otherChipNote({ script }: EnteredInput, { description: { name, aliases } }: Chip): FindingText[] {
  const named = script.chip?.value.toLowerCase();
  if (!named || [name, ...aliases].includes(named)) return [];
  const message = `The script is for the ${named}, but it is played on the ${name}.`;
  return [{ rule: 'chip-overridden', severity: 'note', message, fix: '', source: '' }];
}

function refuseTestbenchClaims({ file, statements }: Script): void {
  const claim = statements.find((statement) => statement.kind === 'expect' && statement.claims.some(isForReferee));
  if (claim)
    throw new InputError('This page cannot judge an invariant or a property. Use stnsim run.', {
      file,
      line: claim.line,
    });
}

async function play(input: EnteredInput, chip: Chip, bench: Bench, shelf: ChipShelf): Promise<PlayedEntry> {
  // What was entered for another chip, and has no field in this chip's form, does not count.
  const { buses, settings: own } = chip.description;
  const bus = buses.find(({ name }) => name === bench.bus)?.name;
  const known = [...own, ...GLASS_SETTINGS].map(({ name }) => name);
  const settings = Object.fromEntries(Object.entries(bench.settings).filter(([name]) => known.includes(name)));
  const playable = input.playableOn(chip, bus);
  refuseTestbenchClaims(playable.script);
  const options = boardOptionsOf(playable.script, chip.description, { bus: playable.bus ?? bus, settings });
  const board = new Board(chip, options);
  const history = new History(board);
  const finishListing = listTraffic(board);
  for (const note of [...input.notes, ...otherChipNote(input, chip)]) board.findings.add(note.rule, () => note);
  playable.play(board);
  adviseOtherChip(board, await shelf.dialects());
  return { ...playable, board, history, subject: input.subject, traffic: finishListing() };
}

function judge([own, working]: readonly (PlayedEntry | undefined)[], report: BenchReport): BenchRun[] {
  if (!own) return [];
  if (!working) return [{ ...own, outcome: own.conclude(own.board) }];
  const comparison = compareRuns(working, own);
  report.differences = wordDifferences(comparison.differences).map((each) => ({
    ...each,
    fix: each.fix && inPageWords(each.fix),
  }));
  return [
    { ...own, outcome: comparison.other },
    { ...working, outcome: comparison.working },
  ];
}

export async function runBench(bench: Bench, shelf: ChipShelf): Promise<{ report: BenchReport; runs: BenchRun[] }> {
  const report: BenchReport = { inputs: bench.inputs.map(() => ({})) };
  const inputs = await Promise.all(
    bench.inputs.map((entered, index) => {
      const own = report.inputs[index];
      if (!entered.file && entered.text.trim() === '') return undefined;
      return attempt(own, () => new EnteredInput(entered, INPUT_NAMES[index], own));
    }),
  );
  // The working input is asked first, since its bytes are known to suit the chip.
  let chip: Chip | undefined;
  for (const input of inputs.toReversed())
    if (input) chip ??= await attempt(input.report, () => chipFor(input, bench, shelf, report));
  if (!chip) {
    if (report.inputs.some(({ kind }) => kind === 'capture'))
      report.boardChoices = { buses: busesOf(await shelf.listeners()), settings: [] };
    return { report, runs: [] };
  }

  const played: (PlayedEntry | undefined)[] = [];
  for (const input of inputs) {
    // It no longer matters if this input could not tell the chip.
    if (input) input.report.problem = undefined;
    played.push(input && (await attempt(input.report, () => play(input, chip, bench, shelf))));
  }
  const runs = (await attempt(report.inputs[0], () => judge(played, report))) ?? [];
  for (const [index, { board, outcome }] of runs.entries()) {
    report.inputs[index].drive = driveOf(board, outcome);
    report.inputs[index].findings = outcome.findings.map(copyOfFinding).map(findingInPageWords);
  }
  const run = runs.at(0);
  if (run) {
    report.board = {
      bus: run.board.pins.bus.name,
      values: { ...run.board.primary.settings.values, ...run.board.options.settings },
    };
    report.traffic = run.traffic;
    report.contrast = contrastOf(run);
  }
  return { report, runs };
}
