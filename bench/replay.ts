// Whole processes on large captures: time against sigrok's SPI decoder, and memory.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CSV, type Format, SESSION, VCD, type Written, writeCapture } from './captures.js';
import { type Benchmark, duration, faster, median, run, STNSIM, timed } from './measure.js';

/** This many make a VCD of 100 MB. */
const FRAMES = 102;
const MAX_MEGABYTES = 200;

/** Replays the capture, checks the result against what was written, and returns the seconds. */
function replay(folder: string, { file }: Format, { sent, pages }: Written, ...nodeFlags: string[]): number {
  const { seconds, result } = timed(() =>
    run(folder, process.execPath, ...nodeFlags, STNSIM, 'run', file, '--chip', 'ks0741', '--json'),
  );
  const { ram, transfers } = JSON.parse(result);
  if (transfers.commands + transfers.data !== sent.length || pages.some((page, index) => ram[index] !== page))
    throw new Error('stnsim did not get the bytes that were sent.');
  return seconds;
}

function againstSigrok(name: string, format: Format, goal: number): Benchmark {
  return (folder) => {
    const capture = writeCapture(join(folder, format.file), format, FRAMES);
    const decoder = [...format.sigrokFlags, '-i', format.file, '-P', 'spi:clk=SCLK:mosi=SID:cs=CSB', '-B', 'spi=mosi'];
    const ours = (): number[] => [1, 2, 3].map(() => replay(folder, format, capture));
    // sigrok takes so long that it runs once, between two sets of our runs.
    const before = ours();
    const peer = timed(() => run(folder, 'sigrok-cli', ...decoder));
    const times = { ours: median([...before, ...ours()]), peer: peer.seconds };
    if (peer.result !== capture.sent.toString('latin1'))
      throw new Error('sigrok did not get the bytes that were sent.');
    return {
      work: `Replay of a ${Number(capture.megabytes.toPrecision(2))} MB ${name}`,
      ours: duration(times.ours),
      peer: `sigrok-cli, ${duration(times.peer)}`,
      ...faster(times, goal),
    };
  };
}

function memory(name: string, format: Format, timesAsLong: number): Benchmark {
  const hook = `import { writeFileSync } from 'node:fs';
    process.on('exit', () => writeFileSync('peak', String(process.resourceUsage().maxRSS * 1024)));`;
  return (folder) => {
    const [small, large] = [FRAMES, FRAMES * timesAsLong].map((frames) => {
      const capture = writeCapture(join(folder, format.file), format, frames);
      replay(folder, format, capture, '--import', `data:text/javascript,${encodeURIComponent(hook)}`);
      return { size: Math.round(capture.megabytes), peak: Number(readFileSync(join(folder, 'peak'), 'utf8')) / 1e6 };
    });
    return {
      work: `Peak memory on a ${large.size} MB ${name}`,
      ours: `${Math.round(large.peak)} MB`,
      peer: `On ${small.size} MB, ${Math.round(small.peak)} MB`,
      ratio: `${(large.peak / small.peak).toFixed(2)}x`,
      goal: {
        text: `Flat, under ${MAX_MEGABYTES} MB`,
        isMet: Math.max(small.peak, large.peak) < MAX_MEGABYTES && large.peak < 1.25 * small.peak,
      },
    };
  };
}

export const REPLAY_BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  vcd: againstSigrok('VCD', VCD, 45),
  sr: againstSigrok('.sr', SESSION, 20),
  csv: againstSigrok('CSV', CSV, 20),
  'vcd-memory': memory('VCD', VCD, 10),
  'sr-memory': memory('.sr', SESSION, 4),
  'csv-memory': memory('CSV', CSV, 4),
};
