import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../files/package.js';

/** One timed run. `result` is what the work gave, in a form that both sides share. */
export interface Sample {
  readonly seconds: number;
  readonly result: string;
}

/** A line of the table. */
export interface Figure {
  readonly work: string;
  readonly ours: string;
  readonly peer: string;
  readonly ratio: string;
  /** Some lines are only for information. */
  readonly goal?: { readonly text: string; readonly isMet: boolean };
}

/** Measures in a folder of its own. What it leaves in `scratch` is there for later rows. */
export type Benchmark = (folder: string, scratch: string) => Figure | Promise<Figure>;

export const STNSIM = join(PACKAGE_ROOT, 'bin', 'stnsim.js');

export function timed<Result>(work: () => Result): { seconds: number; result: Result } {
  const start = performance.now();
  const result = work();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** Runs a program to its end, and returns its output with a character for each byte. */
export function run(folder: string, program: string, ...args: string[]): string {
  return runExpecting(0, folder, program, ...args);
}

export function runExpecting(wanted: number, folder: string, program: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: folder,
    encoding: 'latin1',
    maxBuffer: 2 ** 28,
  });
  if (status !== wanted) throw new Error(`${program} failed: ${error?.message ?? (stderr || stdout.slice(-2000))}`);
  return stdout;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export interface Race {
  readonly rounds: number;
  /** Untimed runs of our side first. */
  readonly warmUps?: number;
  ours(round: number): Sample;
  peer(round: number): Sample;
  agree?(ours: string, peer: string): boolean;
}

/**
 * Runs the two in turn, and checks their results against each other every time. It returns the seconds of the round
 * whose ratio is the median, since a shared machine changes speed between rounds more than within one.
 */
export function race({ rounds, warmUps = 0, ours, peer, agree = (a, b) => a === b }: Race): {
  ours: number;
  peer: number;
} {
  for (let round = 0; round < warmUps; round++) ours(round);
  const samples = Array.from({ length: rounds }, (_, round) => {
    const pair = [ours(round), peer(round)];
    if (!agree(pair[0].result, pair[1].result))
      throw new Error(
        `the results differ:\n${pair.map(({ result }) => JSON.stringify(result.slice(0, 200))).join('\n')}`,
      );
    return { ours: pair[0].seconds, peer: pair[1].seconds };
  });
  return samples.sort((a, b) => a.ours / a.peer - b.ours / b.peer)[rounds >> 1];
}

const digits = (value: number): string => String(Number(value.toPrecision(3)));

export const duration = (seconds: number): string =>
  seconds < 1 ? `${digits(seconds * 1000)} ms` : `${digits(seconds)} s`;

export const rate = (count: number, seconds: number): string => `${digits(count / seconds / 1e6)} M/s`;

/** The verdict where we must be `goal` times as fast as the peer. */
export function faster(times: { ours: number; peer: number }, goal?: number): Pick<Figure, 'ratio' | 'goal'> {
  const ratio = times.peer / times.ours;
  return { ratio: `${digits(ratio)}x as fast`, goal: goal ? { text: `${goal}x`, isMet: ratio >= goal } : undefined };
}

/** The verdict where we may take `limit` times as long as the peer. */
export function within(times: { ours: number; peer: number }, limit?: number): Pick<Figure, 'ratio' | 'goal'> {
  const ratio = times.ours / times.peer;
  return {
    ratio: `${digits(ratio)}x its time`,
    goal: limit ? { text: `${limit}x at most`, isMet: ratio <= limit } : undefined,
  };
}
