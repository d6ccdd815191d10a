// Builds and runs the exported Verilog in Verilator and Icarus.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../files/package.js';
import { run, type Sample, STNSIM, timed } from './measure.js';
import type { Workload } from './traffic.js';

const source = (name: string): string => join(PACKAGE_ROOT, 'bench', name);

/** A pair of words for each event: the picoseconds to wait, and the pin word with OSC at bit 16. */
export function withOscillator({ times, levels, firstTick, period }: Workload): Uint32Array {
  const words: number[] = [];
  let [now, tick] = [0, firstTick];
  const add = (time: number, word: number): void => {
    words.push(time - now, word);
    now = time;
  };
  for (const [index, time] of times.entries()) {
    for (; tick <= time; tick += period) {
      add(tick, levels[index - 1] | (1 << 16));
      // OSC falls with the next pin change, if that comes in time, which saves the peer an event.
      if (tick + period <= time) add(tick + 1, levels[index - 1]);
    }
    add(time, levels[index]);
  }
  return Uint32Array.from(words);
}

export function exportVerilog(folder: string, chip = 'ks0741'): void {
  run(folder, process.execPath, STNSIM, 'export', chip, '--to', 'verilog');
}

export class Verilated {
  constructor(
    private readonly folder: string,
    events: Uint32Array,
    /** A macro that top.v and the driver look for. */
    private readonly variant?: 'SCAN' | 'PARALLEL',
  ) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'events.bin'), events);
  }

  get isBuilt(): boolean {
    return existsSync(join(this.folder, 'obj_dir', 'Vtop'));
  }

  /** From ks0741.v in the folder. A second build keeps what has not changed, such as Verilator's own library. */
  build(optimise = true): void {
    const macros = this.variant ? [`-D${this.variant}`, '-CFLAGS', `-D${this.variant}`] : [];
    const fast = ['-O3', '--x-assign', 'fast', '--x-initial', 'fast', '--noassert', '-CFLAGS', '-march=native'];
    const level = optimise ? '-O3' : '-O0';
    const make = ['-MAKEFLAGS', `OPT_FAST=${level} OPT_GLOBAL=${level}`];
    const files = [source('top.v'), 'ks0741.v', source('verilator.cpp')];
    run(
      this.folder,
      'verilator',
      '--cc',
      '--exe',
      '--build',
      '-j',
      '0',
      '--top-module',
      'top',
      ...fast,
      ...macros,
      ...make,
      ...files,
    );
  }

  /** The driver times its own loop, so loading the events is not counted. */
  play(...args: number[]): Sample {
    const [seconds, result] = run(this.folder, './obj_dir/Vtop', ...args.map(String)).split('\n');
    return { seconds: Number(seconds), result };
  }
}

/** Compiles once. Each call of the result plays the events, less the time of a run that only loads them. */
export function buildIcarus(folder: string, events: Uint32Array): () => Sample {
  const count = events.length / 2;
  const lines = Array.from({ length: count }, (_, index) => {
    const word = events[2 * index + 1];
    return (events[2 * index] * 2 ** 16 + ((word >> 16) << 13) + (word & 0xffff)).toString(16);
  });
  writeFileSync(join(folder, 'events.hex'), lines.join('\n'));
  run(
    folder,
    'iverilog',
    `-Picarus.EVENTS=${count}`,
    '-o',
    'bench.vvp',
    source('icarus.v'),
    source('top.v'),
    'ks0741.v',
  );
  return () => {
    const [loading, whole] = [0, count].map((played) =>
      timed(() => run(folder, 'vvp', 'bench.vvp', `+count=${played}`)),
    );
    return { seconds: whole.seconds - loading.seconds, result: whole.result.trim() };
  };
}
