import type { Dialect } from '../../sim/contract.js';
import { bytesText, type Clue, firstOfEach, hardwareClues, listed, opcodeClues, setUpClues } from './clues.js';
import { type ReadCommand, readCommands } from './reading.js';
import type { ChipTraffic } from './traffic.js';

export interface ChipCandidate {
  readonly chip: string;
  /** False for a part that is known only by its opcodes. `nearest` is then the chip to run in its place. */
  readonly modelled: boolean;
  readonly nearest?: string;
  /** From 1. Chips that fit alike have the same rank. */
  readonly rank: number;
  /** False if so many of the opcodes are wrong for it that the traffic is hardly meant for it. */
  readonly plausible: boolean;
  readonly reasons: readonly string[];
}

/** A chip is plausible while no more than this share of the different opcodes are wrong for it. */
const MOST_WRONG = 0.25;

interface Judgement {
  readonly dialect: Dialect;
  readonly commands: readonly ReadCommand[];
  readonly clues: readonly Clue[];
  readonly cost: number;
}

const isWrong = ({ fault }: ReadCommand): boolean => fault !== undefined;

function judge(traffic: ChipTraffic, dialect: Dialect, base?: Dialect): Judgement {
  const table = [...dialect.opcodes, ...(base?.opcodes ?? [])];
  const commands = readCommands(table, traffic.runs);
  // What is usual for a chip need not be so for its relatives.
  const expected = table.filter(({ job }) => !base || job !== 'usual');
  const clues = [
    ...opcodeClues(commands),
    ...hardwareClues(commands, traffic, dialect),
    ...setUpClues(commands, expected),
  ];
  return { dialect, commands, clues, cost: clues.reduce((sum, { cost }) => sum + cost, 0) };
}

/** A part with no spec fits whatever its relative does, so it is named only for opcodes that the relative lacks. */
function judgePart(traffic: ChipTraffic, part: Dialect, relative: Judgement): Judgement[] {
  const judgement = judge(traffic, part, relative.dialect);
  const lacking = new Set(relative.commands.filter(isWrong).map(({ bytes }) => bytes[0]));
  const own = firstOfEach(
    judgement.commands.filter(
      ({ row, fault, bytes }) => row && part.opcodes.includes(row) && !fault && lacking.has(bytes[0]),
    ),
  );
  if (own.length === 0 || judgement.cost >= relative.cost) return [];
  const text = `It has ${listed(own.map(bytesText))}, which the ${relative.dialect.name} lacks.`;
  return [{ ...judgement, clues: [{ cost: 0, text }, ...judgement.clues] }];
}

/** The chips in the order of how well the traffic fits them. There are none if it holds no command. */
export function rankChips(traffic: ChipTraffic, dialects: readonly Dialect[]): ChipCandidate[] {
  if (traffic.runs.length === 0) return [];
  const chips = dialects.filter(({ like }) => !like).map((dialect) => judge(traffic, dialect));
  const parts = dialects.flatMap((part) =>
    chips.filter(({ dialect }) => dialect.name === part.like).flatMap((relative) => judgePart(traffic, part, relative)),
  );
  const ranked = [...chips, ...parts].sort((a, b) => a.cost - b.cost);
  return ranked.map(({ dialect: { name, like }, commands, clues, cost }) => {
    const [all, wrong] = [firstOfEach(commands).length, firstOfEach(commands.filter(isWrong)).length];
    return {
      chip: name,
      modelled: !like,
      nearest: like,
      rank: ranked.findIndex((other) => other.cost === cost) + 1,
      plausible: wrong <= MOST_WRONG * all,
      reasons: [...(wrong === 0 ? ['It has every instruction that is sent.'] : []), ...clues.map(({ text }) => text)],
    };
  });
}
