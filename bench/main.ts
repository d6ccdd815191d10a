// npm run bench [-- name...]
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { editToDiagnostics } from './editor.js';
import { emulator } from './emulator.js';
import type { Benchmark } from './measure.js';
import { PIN_BENCHMARKS } from './pins.js';
import { findNeedle, proveChips } from './proofs.js';
import { REPLAY_BENCHMARKS } from './replay.js';
import { idleHour, scanAgainstVerilator } from './scan.js';
import { frameScript, smallScript, specEdit } from './turnaround.js';

const BENCHMARKS = new Map<string, Benchmark>([
  ...Object.entries(PIN_BENCHMARKS),
  ['avr', emulator],
  ['scan', scanAgainstVerilator],
  ['idle', idleHour],
  ...Object.entries(REPLAY_BENCHMARKS),
  ['start', smallScript],
  ['frame', frameScript],
  ['edit', specEdit],
  ['lsp', editToDiagnostics],
  ['prove', proveChips],
  ['needle', findNeedle],
]);
/** Goes before the name and the scratch folder of the one row that a process is to measure. */
const ROW_FLAG = '--row';

const printRow = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

async function measureRow(name: string, scratch: string): Promise<void> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  try {
    const { work, ours, peer, ratio, goal } = await (BENCHMARKS.get(name) as Benchmark)(folder, scratch);
    printRow(`\`${name}\``, work, ours, peer, ratio, goal ? `${goal.text}${goal.isMet ? '' : ': **missed**'}` : '');
  } catch (error) {
    console.error(`${name}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Each row has a process of its own, so that what the JIT learned in one cannot help or hinder the next. */
function measureRows(names: readonly string[]): void {
  // Loading these certificates slows the start of every Node process, which would flatter a ratio to `node -e 0`.
  delete process.env.NODE_EXTRA_CA_CERTS;
  console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
  printRow('Name', 'Work', 'stnsim', 'Peer', 'Ratio', 'Goal');
  printRow(...Array(6).fill('---'));
  const scratch = mkdtempSync(join(tmpdir(), 'stnsim-bench-'));
  for (const name of names) {
    const { status } = spawnSync(process.execPath, [process.argv[1], ROW_FLAG, name, scratch], { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
  rmSync(scratch, { recursive: true });
}

const words = process.argv.slice(2);
const unknown = words.find((name) => !BENCHMARKS.has(name));
if (words[0] === ROW_FLAG) await measureRow(words[1], words[2]);
else if (unknown === undefined) measureRows(words.length > 0 ? [...new Set(words)] : [...BENCHMARKS.keys()]);
else {
  console.error(`There is no benchmark '${unknown}'. Choose from ${[...BENCHMARKS.keys()].join(', ')}.`);
  process.exitCode = 2;
}
