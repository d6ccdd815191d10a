// Measures the trace page on a capture of a million pin changes: node scripts/bench-page.js [path of chromium]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const FRAMES_OF_DATA = 13;
const REDRAWS = 120;
const command = fileURLToPath(new URL('../bin/stnsim.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'stnsim-page-'));
const stnsim = (...args) => execFileSync(process.execPath, [command, 'run', ...args], { cwd: folder });
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)].toFixed(1);

// Random data and random picoseconds in every pause, which is the hardest case for compression.
let seed = 1;
const randomByte = () => {
  seed = (seed * 48271) % 2147483647;
  return (seed & 255).toString(16).padStart(2, '0');
};
const pages = Array.from(
  { length: 16 * FRAMES_OF_DATA },
  (_, page) => `cmd b${(page % 16).toString(16)} 10 00\ndata ${Array.from({ length: 256 }, randomByte).join(' ')}`,
);
const setUp = 'chip ks0741\nreset\ncmd ab 66 27 81 20 57 8a 33 8b 33 8c 66 8d 66 8e 99 8f 99 2f af\njitter 200ns';
writeFileSync(join(folder, 'big.lcd'), [setUp, ...pages].join('\n'));
stnsim('big.lcd', '--vcd', 'big.vcd', '--signals', 'bus');
stnsim('big.vcd', '--chip', 'ks0741', '--html', 'big.html');
const changes = readFileSync(join(folder, 'big.vcd'), 'utf8').match(/^[01]/gm).length;
console.log(`${changes} pin changes; the page is ${(statSync(join(folder, 'big.html')).size / 1e6).toFixed(2)} MB`);

const browser = await chromium.launch({ executablePath: process.argv[2] ?? '/usr/bin/chromium' });
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
const openings = [];
for (let round = 0; round < 5; round++) {
  await page.goto(pathToFileURL(join(folder, 'big.html')).href);
  await page.waitForSelector('.name');
  openings.push(await page.evaluate(() => performance.now()));
}
console.log(`open: median ${quantile(openings, 0.5)} ms`);

/** Presses a key before each frame, and times the page's own drawing and the whole frame. */
async function timeFrames({ keys, redraws }) {
  const times = { work: [], frame: [] };
  for (let index = 0, before = performance.now(); index < redraws; index++) {
    let start;
    requestAnimationFrame(() => {
      start = performance.now();
    });
    dispatchEvent(new KeyboardEvent('keydown', { key: keys[index % keys.length] }));
    await new Promise(requestAnimationFrame);
    times.work.push(performance.now() - start);
    times.frame.push(performance.now() - before);
    before = performance.now();
  }
  return times;
}

const ACTIONS = { zoom: [...'+'.repeat(20), ...'-'.repeat(20)], scrub: ['['] };
for (const [name, keys] of Object.entries(ACTIONS)) {
  const times = await page.evaluate(timeFrames, { keys, redraws: REDRAWS });
  for (const [what, values] of Object.entries(times))
    console.log(`${name}, ${what}: median ${quantile(values, 0.5)} ms, 95th percentile ${quantile(values, 0.95)} ms`);
}
await browser.close();
rmSync(folder, { recursive: true });
