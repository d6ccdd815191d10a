// Whole processes on a large VCD: time against sigrok's SPI decoder, and memory.
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { type Benchmark, duration, faster, median, run, STNSIM, timed } from './measure.js';
import { addressing, noise, PAGE_BYTES, PAGES, SET_UP } from './traffic.js';

/** Every change is on this grid of nanoseconds, so sigrok loses nothing by taking one sample for each. */
const GRID = 100;
const MEGABYTE = 1e6;
const HEAD = `$timescale 1ns $end
$scope module lcd $end
${['r RESETB', 'c CSB', 'a RS', 'k SCLK', 'd SID'].map((signal) => `$var wire 1 ${signal} $end`).join('\n')}
$upscope $end
$enddefinitions $end
#0\n1r\n1c\n0a\n0k\n0d\n#1000\n0r\n#3000\n1r\n`;

/** Writes whole frames until the file has its size. Returns every byte that was sent, and the last frame's pages. */
function writeCapture(path: string, megabytes: number): { sent: Buffer; pages: string[] } {
  const file = openSync(path, 'w');
  const transfers: Uint8Array[] = [];
  let [size, now, level] = [writeSync(file, HEAD), 5000, 0];
  const stamp = (): string => {
    now += GRID;
    return `#${now}\n`;
  };
  const send = (isData: number, bytes: Uint8Array): void => {
    let text = `${stamp()}0c\n${isData}a\n`;
    for (const byte of bytes) {
      for (let bit = 7; bit >= 0; bit--) {
        const next = (byte >> bit) & 1;
        text += `${stamp()}0k\n${next === level ? '' : `${next}d\n`}${stamp()}1k\n`;
        level = next;
      }
    }
    size += writeSync(file, `${text}${stamp()}1c\n`);
    transfers.push(bytes);
  };
  const bytes = noise();
  const pages: string[] = [];
  send(0, Uint8Array.from(SET_UP));
  while (size < megabytes * MEGABYTE) {
    for (let page = 0; page < PAGES; page++) {
      const data = bytes(PAGE_BYTES);
      send(0, Uint8Array.from(addressing(page)));
      send(1, data);
      pages[page] = Buffer.from(data).toString('hex');
    }
  }
  writeSync(file, stamp());
  closeSync(file);
  return { sent: Buffer.concat(transfers), pages };
}

/** Replays the capture, checks the result against what was written, and returns the seconds. */
function replay(folder: string, { sent, pages }: ReturnType<typeof writeCapture>, ...nodeFlags: string[]): number {
  const { seconds, result } = timed(() =>
    run(folder, process.execPath, ...nodeFlags, STNSIM, 'run', 'spi.vcd', '--chip', 'ks0741', '--json'),
  );
  const { ram, transfers } = JSON.parse(result);
  if (transfers.commands + transfers.data !== sent.length || pages.some((page, index) => ram[index] !== page))
    throw new Error('stnsim did not get the bytes that were sent.');
  return seconds;
}

export const replayAgainstSigrok: Benchmark = (folder) => {
  const capture = writeCapture(join(folder, 'spi.vcd'), 100);
  const decoder = [
    '-I',
    `vcd:downsample=${GRID}`,
    '-i',
    'spi.vcd',
    '-P',
    'spi:clk=SCLK:mosi=SID:cs=CSB',
    '-B',
    'spi=mosi',
  ];
  const ours = (): number[] => [1, 2, 3].map(() => replay(folder, capture));
  // sigrok takes so long that it runs once, between two sets of our runs.
  const before = ours();
  const peer = timed(() => run(folder, 'sigrok-cli', ...decoder));
  const times = { ours: median([...before, ...ours()]), peer: peer.seconds };
  if (peer.result !== capture.sent.toString('latin1')) throw new Error('sigrok did not get the bytes that were sent.');
  return {
    work: 'Replay of a 100 MB VCD',
    ours: duration(times.ours),
    peer: `sigrok-cli ${duration(times.peer)}`,
    ...faster(times, 20),
  };
};

export const replayMemory: Benchmark = (folder) => {
  const hook = `import { writeFileSync } from 'node:fs';
    process.on('exit', () => writeFileSync('peak', String(process.resourceUsage().maxRSS * 1024)));`;
  const [small, large] = [100, 1000].map((megabytes) => {
    replay(
      folder,
      writeCapture(join(folder, 'spi.vcd'), megabytes),
      '--import',
      `data:text/javascript,${encodeURIComponent(hook)}`,
    );
    return Number(readFileSync(join(folder, 'peak'), 'utf8')) / MEGABYTE;
  });
  return {
    work: 'Peak memory on a 1 GB VCD',
    ours: `${Math.round(large)} MB`,
    peer: `on 100 MB, ${Math.round(small)} MB`,
    ratio: `${(large / small).toFixed(2)}x`,
    goal: { text: 'under 200 MB, flat', isMet: Math.max(small, large) < 200 && large < 1.25 * small },
  };
};
