// npm run bench [-- name...]
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { editToDiagnostics } from './editor.js';
import type { Benchmark } from './measure.js';
import { pinsAgainstIcarus, pinsAgainstVerilator, singlePinsAgainstVerilator } from './pins.js';
import { replayAgainstSigrok, replayMemory } from './replay.js';
import { idleHour, scanAgainstVerilator } from './scan.js';
import { frameScript, smallScript, specEdit } from './turnaround.js';

// Those that time or weigh a new process come first, while this one is small and so is quick to fork.
const BENCHMARKS = new Map<string, Benchmark>([
  ['start', smallScript],
  ['frame', frameScript],
  ['edit', specEdit],
  ['lsp', editToDiagnostics],
  ['memory', replayMemory],
  ['replay', replayAgainstSigrok],
  ['verilator', pinsAgainstVerilator],
  ['single', singlePinsAgainstVerilator],
  ['icarus', pinsAgainstIcarus],
  ['scan', scanAgainstVerilator],
  ['idle', idleHour],
]);

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !BENCHMARKS.has(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark '${unknown}'. Choose from ${[...BENCHMARKS.keys()].join(', ')}.`);
  process.exit(2);
}

const printRow = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
printRow('Name', 'Work', 'stnsim', 'Peer', 'Ratio', 'Goal');
printRow(...Array(6).fill('---'));
for (const [name, benchmark] of BENCHMARKS) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const folder = mkdtempSync(join(tmpdir(), 'stnsim-bench-'));
  try {
    const { work, ours, peer, ratio, goal } = await benchmark(folder);
    printRow(name, work, ours, peer, ratio, goal ? `${goal.text}${goal.isMet ? '' : ': missed'}` : 'none');
  } catch (error) {
    console.error(`${name}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
