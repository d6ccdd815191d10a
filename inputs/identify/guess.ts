// Puts a ranking to use where a chip is missing or seems to be the wrong one.
import type { Board } from '../../sim/board/board.js';
import type { Dialect } from '../../sim/contract.js';
import type { FindingText } from '../../sim/findings/findings.js';
import { type ChipCandidate, rankChips } from './rank.js';
import { readCommands } from './reading.js';
import { type ChipTraffic, trafficOfBoard } from './traffic.js';

export interface ChipGuess {
  readonly chip: string;
  readonly note: FindingText;
}

const leadersOf = (candidates: readonly ChipCandidate[]): ChipCandidate[] =>
  candidates.filter(({ rank, plausible }) => rank === 1 && plausible);

/** One or two sentences that say which chips fit best. */
export function verdictOf(candidates: readonly ChipCandidate[]): string {
  if (candidates.length === 0) return 'There are no command bytes to tell a chip by.';
  const leaders = leadersOf(candidates);
  if (leaders.length === 0) return 'The traffic fits no known chip well.';
  const names = leaders.map(({ chip }) => chip);
  const fit =
    names.length === 1
      ? `The traffic fits the ${names[0]} best.`
      : `The traffic fits the ${names.slice(0, -1).join(', ')} and ${names.at(-1)} alike.`;
  if (leaders.some(({ modelled }) => modelled)) return fit;
  const known = names.length === 1 ? 'That part is known only by its' : 'Those parts are known only by their';
  return `${fit} ${known} opcodes, and the nearest model is the ${leaders[0].nearest}.`;
}

/** The chip to run traffic on where the user names none, with the note that says so. Undefined if none fits. */
export function guessChip(candidates: readonly ChipCandidate[]): ChipGuess | undefined {
  const [best] = leadersOf(candidates);
  if (!best) return undefined;
  const chip = best.nearest ?? best.chip;
  const message = `No chip was named, so the ${chip} is a guess. ${verdictOf(candidates)}`;
  const fix = "Give --chip if you know it, since voltages and timing differ. 'stnsim identify' has the reasons.";
  return { chip, note: { rule: 'chip-guessed', severity: 'note', message, fix, source: '' } };
}

/** What an opcode is on the likeliest of the chips that have it, such as `set-frame-rate on the s6b0756`. */
export function meaningElsewhere(
  opcode: number,
  traffic: ChipTraffic,
  candidates: readonly ChipCandidate[],
  dialects: readonly Dialect[],
): string | undefined {
  const opcodesOf = (wanted?: string) => dialects.find(({ name }) => name === wanted)?.opcodes ?? [];
  for (const { chip, nearest } of candidates) {
    const commands = readCommands([...opcodesOf(chip), ...opcodesOf(nearest)], traffic.runs);
    const row = commands.find(({ bytes, fault }) => bytes[0] === opcode && !fault)?.row;
    if (row) return `${row.name} on the ${chip}`;
  }
}

/** What to tell a user whose chip lacks some opcode of the traffic. */
export function otherChipAdvice(chip: string, candidates: readonly ChipCandidate[]): string {
  return leadersOf(candidates).some((leader) => leader.chip === chip)
    ? 'No other known chip fits the traffic better, so this may be a slip in the firmware.'
    : verdictOf(candidates);
}

/** Adds that advice to a board's finding about opcodes that its chip lacks. Call it once, after the traffic. */
export function adviseOtherChip(board: Board, dialects: readonly Dialect[]): void {
  const withRule = (wanted: string) => board.findings.all.find(({ rule }) => rule === wanted);
  const finding = withRule('unknown-instruction') ?? withRule('test-instruction');
  if (!finding) return;
  finding.message += ` ${otherChipAdvice(board.chip.description.name, rankChips(trafficOfBoard(board), dialects))}`;
}
