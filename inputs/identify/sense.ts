// How much more some bytes look like a chip's instructions than like noise.
import type { CommandRun } from '../../sim/board/command-history.js';
import type { Instruction, OpcodeRow } from '../../sim/contract.js';
import { patternsOf, readCommands } from './reading.js';

export interface Sense {
  /** The odds against noise, as a power of two. A set-up has 8 to 40, and junk has less than 0. */
  readonly odds: number;
  /** How many different instructions there are, and how many different bytes that cannot be right. */
  readonly instructions: number;
  readonly faults: number;
}

const FAULT_COST = 5;
/** To be believed, another reading of the same bits needs these odds, this many instructions, and this lead in odds. */
export const LEAST_ODDS = 6;
const LEAST_INSTRUCTIONS = 4;
const LEAD = 8;
/** With these odds it may have a few bytes that the chip lacks, as a driver for a relative has. */
const HIGH_ODDS = 11;

export function makesMoreSense({ odds, instructions, faults }: Sense, rival: Sense, lead = LEAD): boolean {
  const isSound = instructions >= LEAST_INSTRUCTIONS && odds >= (faults === 0 ? LEAST_ODDS : HIGH_ODDS);
  return isSound && odds >= rival.odds + lead;
}

const countBits = (byte: number): number => byte.toString(2).replaceAll('0', '').length;

/** Any chip's table will do, so a user's own spec needs no data beside it. */
export function senseFor(instructions: readonly Instruction[]): (runs: readonly CommandRun[]) => Sense {
  const table = instructions.map(
    ({ name, bits }): OpcodeRow => ({ name, bits, job: /^test\b/.test(name) ? 'test' : undefined }),
  );
  const choiceBits = Math.log2(table.length);
  return (runs) => {
    // Each instruction counts once, or the addresses of many frames would outweigh the set-up.
    const odds = new Map<OpcodeRow, number>();
    const faults = new Set<number>();
    for (const { row, bytes, fault, hasSpareBits } of readCommands(table, runs)) {
      if (!row || fault) faults.add(bytes[0]);
      // A line that stays low makes zeros, so those say nothing.
      else if (!odds.has(row) && bytes[0] !== 0) {
        const [{ fixed, ignored }] = patternsOf(row);
        odds.set(row, countBits(hasSpareBits ? fixed : fixed | ignored) - choiceBits);
      }
    }
    const total = [...odds.values()].reduce((sum, each) => sum + each, 0);
    return { odds: total - FAULT_COST * faults.size, instructions: odds.size, faults: faults.size };
  };
}
