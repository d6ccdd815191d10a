import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { withOutputs } from '../files/outputs.js';
import { writeReview } from '../files/review.js';
import { chip as ks0741 } from '../generated/ks0741/index.js';
import { lacks } from '../testbench/cosim/tools.test-helper.js';
import { resultsPage } from '../viewer/results-page.js';

const command = fileURLToPath(new URL('../bin/stnsim.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'stnsim-traces-'));
afterAll(() => rmSync(folder, { recursive: true }));
const stnsim = (...args) => spawnSync(process.execPath, [command, 'run', ...args], { cwd: folder, encoding: 'utf8' });

const HOSTILE = '<img src=x onerror=alert(1)>';
const SCRIPT = `chip ks0741
bus 8080
reset
cmd ab 66 27 81 20 57 8e 99 8f 99 2f af  # </script>${HOSTILE}
cmd b0 10 00
data 00*256
wait 1ms
cmd b8 10 00
data ff*256
pin CSB=0 RS=1 DB=0xff
wait 200ns
pin /WR=0
wait 20ns
pin /WR=1
wait 200ns
pin CSB=1
wait 25ms
`;
writeFileSync(join(folder, 'a.lcd'), SCRIPT);

describe('the trace options', () => {
  it('write a save file beside the VCD, with the chosen signals', () => {
    stnsim('a.lcd', '--vcd', 'chosen.vcd', '--signals', 'bus,COM64', '--from', '1ms', '--to', '2ms');
    expect(readFileSync(join(folder, 'chosen.vcd'), 'utf8')).toMatch(
      / COM64 .*#1000000000\n\$dumpvars.*#2000000000\n$/s,
    );
    expect(readFileSync(join(folder, 'chosen.gtkw'), 'utf8')).toMatch(/"chosen.vcd".*outputs.COM64/s);
  });

  it.each([
    ['--signals COM999', /no signal 'COM999'/],
    ['--from 2ms --to 1ms', /--to must be later/],
    ['--from 5s', /past the end of the input/],
  ])('refuse %s, and leave no file', (flags, message) => {
    const { status, stderr } = stnsim('a.lcd', '--vcd', 'bad.vcd', '--html', 'bad.html', ...flags.split(' '));
    expect([status, readdirSync(folder).filter((name) => name.startsWith('bad'))]).toEqual([2, []]);
    expect(stderr).toMatch(message);
  });

  it('do not replace the spec that a script names, or a file that it extends', () => {
    const specs = {
      'keep.yaml': 'format: 1\nchip: keep\nextends: [base.yaml]\n',
      'base.yaml': 'format: 1\nchip: base\nextends: [ks0741]\n',
    };
    for (const [name, text] of Object.entries(specs)) writeFileSync(join(folder, name), text);
    writeFileSync(join(folder, 'keep.lcd'), 'chip keep.yaml\nreset\n');
    for (const [name, text] of Object.entries(specs)) {
      expect(stnsim('keep.lcd', '--png', name).stderr).toContain('also an input');
      expect(readFileSync(join(folder, name), 'utf8')).toBe(text);
    }
  });
});

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .map((place) => join(place, 'chromium'))
  .find(existsSync);

describe.skipIf(lacks('chromium', executablePath !== undefined))('the page in Chromium', () => {
  let page: Page;
  const complaints = [];
  beforeAll(async () => {
    stnsim('a.lcd', '--html', 'a.html');
    const browser = await chromium.launch({ executablePath: executablePath ?? 'chromium' });
    page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.on('console', (message) => complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('dialog', (dialog) => complaints.push(dialog.message()));
    page.on('request', (request) => /^(file|blob|data):/.test(request.url()) || complaints.push(request.url()));
    return () => browser.close();
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));

  const open = async (name, { width = 1366, fragment = '' } = {}) => {
    await page.goto('about:blank');
    await page.setViewportSize({ width, height: 768 });
    await page.goto(pathToFileURL(join(folder, name)).href + fragment);
    await page.waitForSelector('.name');
  };
  /** Once the page has drawn what was just done. */
  const settled = async (selector, read) => {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return page.$eval(selector, read);
  };
  const text = (selector) => settled(selector, (element) => element.textContent);
  const picture = (selector) => settled(selector, (canvas) => canvas.toDataURL());
  const row = (name) => text(`[data-row="${name}"] .value`);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  const rowNames = () => settled('.names', ({ children }) => [...children].map((name) => name.dataset.row));
  const type = async (box, words) => {
    await page.fill(box, words);
    await press('Enter');
  };
  const overflow = () => settled('html', (root) => root.scrollWidth - root.clientWidth);

  it('zooms by key and by wheel', async () => {
    await open('a.html');
    const [span, waves] = [await text('#span'), await picture('.lanes')];
    await press('+');
    expect(parseFloat(await text('#span'))).toBeCloseTo(parseFloat(span) / 2, 0);
    expect(await picture('.lanes')).not.toBe(waves);
    await press('f');
    expect(await picture('.lanes')).toBe(waves);
    await page.hover('.ruler');
    await page.mouse.wheel(0, -300);
    await expect.poll(async () => parseFloat(await text('#span'))).toBeLessThan(parseFloat(span) / 2);
  });

  it('shows the registers, the RAM and the glass as they were at the cursor, and measures', async () => {
    await open('a.html');
    const state = async () => [
      await text('[data-register="page"]'),
      await picture('#glass canvas'),
      await picture('.ram canvas'),
    ];
    const atEnd = await state();
    await page.click('.lanes', { position: { x: 25, y: 10 } });
    const early = await state();
    expect([early[0], atEnd[0]]).toEqual(['page0', 'page8']);
    expect(early.filter((each) => atEnd.includes(each))).toEqual([]);
    await page.click('[data-row="CL"] .label');
    await press('ArrowRight', 'm', 'ArrowRight', 'ArrowRight');
    // A line at 85 Hz and 1/128 duty.
    expect(await text('#delta')).toMatch(/^91\.91\d* µs \(10\.88 kHz\)$/);
  });

  it("shows a pixel's voltages and waveforms, and jumps to its write", async () => {
    await open('a.html');
    const { width, height } = await page.locator('#glass canvas').boundingBox();
    await page.click('#glass canvas', { position: { x: (20.5 * width) / 128, y: (66.5 * height) / 128 } });
    expect(await text('#pixel')).toMatch(/COM66 × SEG20RMS1\.563 VDC0 mV.*Page 8, bytes 40 and 41/);
    await page.click('text=Its write');
    expect([await row('byte'), await row('column')]).toEqual(['ff', '42']);
    const ringAt = async (panel, columns, rows) => {
      const [box, ring] = await Promise.all(
        ['canvas', '.spot'].map((part) => page.locator(`${panel} ${part}`).boundingBox()),
      );
      const [x, y] = [ring.x + ring.width / 2 - box.x, ring.y + ring.height / 2 - box.y];
      return [Math.floor((x / box.width) * columns), Math.floor((y / box.height) * rows)];
    };
    expect(await ringAt('#glass', 128, 128)).toEqual([20, 66]);
    expect(await ringAt('#ram-0', 128, 17)).toEqual([20, 8]);
    const ram = await page.locator('#ram-0 canvas').boundingBox();
    expect(ram.width / ram.height).toBeCloseTo(128 / 136, 1);
    await page.click('text=Its line');
    expect([await row('COM66'), await row('SEG20')].sort()).toEqual(['V0 12.89 V', 'VSS 0.00 V']);
    expect(await row('SEG − COM')).toMatch(/^-?12\.89 V$/);
  });

  it('goes to a timing miss, and marks its interval', async () => {
    await open('a.html');
    await page.click('.finding:has-text("tPWL")');
    expect([await text('.culprit .label'), await row('/WR')]).toEqual(['/WR', '1']);
    expect((await rowNames()).join()).toContain('/WR,tPWL');
    expect(await row('finding')).toContain('timing tPWL');
  });

  it('marks every repeat of a finding', async () => {
    writeFileSync(join(folder, 'repeats.lcd'), `chip ks0741\nreset\n${'cmd f0\nwait 1ms\n'.repeat(3)}`);
    stnsim('repeats.lcd', '--html', 'repeats.html');
    await open('repeats.html');
    await page.click('[data-row="finding"]');
    await press('Home');
    const marks = [];
    for (let step = 0; step < 4; step++) {
      await press('ArrowRight');
      marks.push(await row('finding'));
    }
    expect(marks).toEqual([...Array(3).fill('test-instruction'), 'display-off']);
  });

  it('steps through the occurrences of a finding, in a narrow window', async () => {
    const writes = [30, 10, 20].map((ns) => `pin /WR=0\nwait ${ns}ns\npin /WR=1\nwait 1us\n`).join('');
    writeFileSync(
      join(folder, 'misses.lcd'),
      `chip s6b0717\nbus 8080\nreset\npin CS1B=0 RS=1 DB=0\nwait 1us\n${writes}`,
    );
    stnsim('misses.lcd', '--html', 'misses.html');
    await open('misses.html', { width: 683 });
    expect(await rowNames()).not.toContain('CS2');
    await page.click('.finding:has-text("tPW")');
    const first = parseFloat(await text('#cursor'));
    await press('.', '.');
    expect(await text('#occurrence')).toBe('3 of 3');
    expect(parseFloat(await text('#cursor')) - first).toBeCloseTo(2.03, 3);
    await page.click('text=Worst');
    const [download] = await Promise.all([page.waitForEvent('download'), press('s')]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/>\/WR<.*>measured 10 ns</s);
    expect([await text('#occurrence'), await overflow()]).toEqual(['2 of 3', 0]);
    await press('/');
    expect(await text('#instructions .entry')).toContain('RESETB pulse');
  });

  it('runs on past a short input, so that a pixel has waveforms and the cursor stays', async () => {
    writeFileSync(join(folder, 'short.lcd'), SCRIPT.replace('wait 25ms', ''));
    stnsim('short.lcd', '--html', 'short.html');
    await open('short.html');
    const cursor = await text('#cursor');
    const { height } = await page.locator('#glass canvas').boundingBox();
    await page.click('#glass canvas', { position: { x: 9, y: (66.5 * height) / 128 } });
    expect(await text('#cursor')).toBe(cursor);
    expect(parseFloat(await text('#span'))).toBeGreaterThan(2000 / 85);
    await page.click('text=Its line');
    expect(await row('SEG − COM')).toMatch(/^-?12\.89 V$/);
  });

  it('goes to a typed time, and keeps markers, the radix and the view in its address', async () => {
    await open('a.html');
    await type('#go-to', '2ms');
    await press('m');
    await type('#go-to', '+500 us');
    await press('m', '+');
    await type('#go-to', '3 ms');
    await type('#add-signal', 'volume');
    await page.selectOption('#radix', 'hex');
    const state = async () => [
      await text('#waveforms footer'),
      await row('volume'),
      await text('[data-register="volume"]'),
    ];
    const before = await state();
    expect(before).toEqual([
      expect.stringMatching(/^Cursor3 msFrom B500 µs.*A 2 ms×B 2.5 ms×View13/),
      '20h',
      'volume20h',
    ]);
    await expect.poll(() => page.url(), { timeout: 5000 }).toContain('radix=hex');
    await open('a.html', { fragment: new URL(page.url()).hash });
    expect(await state()).toEqual(before);
    await type('#go-to', '9s');
    expect(await settled('#go-to', (input) => input.validationMessage)).toMatch(/The page holds/);
    await open('a.html', { fragment: `#view=9,x&cursor=&pixel=999,-1,0&finding=7,1&markers=${HOSTILE}&rows=bus.RS,%` });
    expect([(await rowNames()).slice(0, 2), await text('.markers')]).toEqual([['RS', 'byte'], '']);
  });

  it('lets panels be resized, and keeps their sizes in its address', async () => {
    await open('a.html');
    const before = await page.locator('#glass').boundingBox();
    await page.mouse.move(before.x - 4, 300);
    await page.mouse.down();
    await page.mouse.move(before.x - 204, 300);
    await page.mouse.up();
    expect((await page.locator('#glass').boundingBox()).width - before.width).toBeCloseTo(200, -1);
    const widened = async () => (await page.locator('#glass').boundingBox()).width - before.width;
    await expect.poll(() => page.url(), { timeout: 5000 }).toContain('size.page=');
    await open('a.html', { fragment: new URL(page.url()).hash });
    expect(await widened()).toBeCloseTo(200, -1);
    await page.mouse.dblclick(before.x - 204, 300);
    expect(await widened()).toBe(0);
    await open('a.html', { fragment: '#size.page=0,x&size.lists=1' });
    expect(await widened()).toBe(0);
  });

  it("shows a capture's own names as text, on the page and in a saved picture", async () => {
    const rows = Array.from({ length: 17 }, (_, index) => `${index}e-6,${index % 2},1,0,0`);
    writeFileSync(join(folder, 'named.csv'), ['Time [s],<img>&,mosi,dc,cs', ...rows].join('\n'));
    stnsim('named.csv', '--chip', 'ks0741', '--bus', 'spi4', '--map', 'SCLK=<img>&', '--html', 'named.html');
    await open('named.html');
    expect([await text('[data-row="SCLK"] .label'), await page.locator('img').count()]).toEqual(['SCLK <img>&', 0]);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('text=Save SVG')]);
    await download.saveAs(join(folder, download.suggestedFilename()));
    await page.goto(pathToFileURL(join(folder, 'named.svg')).href);
    expect(await page.evaluate(() => [...document.querySelectorAll('text')].map((each) => each.textContent))).toContain(
      'SCLK (<img>&)',
    );
  });

  it('fits the results page into a narrow window', async () => {
    const coverage = {
      hit: 1,
      total: 2,
      missed: ['x'.repeat(200)],
      groups: [{ name: 'y'.repeat(60), hit: 1, total: 2 }],
    };
    const properties = [{ name: HOSTILE, passed: false, runs: 1, message: 'z'.repeat(300) }];
    const mutation = { killed: 1, total: 2, invalid: 0, kinds: [], survived: [HOSTILE] };
    const chips = [{ chip: 'ks0741', properties, skipped: [{ name: 'a', reason: 'b' }], coverage, mutation }];
    await page.setViewportSize({ width: 420, height: 768 });
    await page.goto('about:blank');
    await page.setContent(resultsPage({ format: 1, seed: 1234567890, chips }));
    const clipped = await settled('.panel', (panel) => panel.scrollWidth - panel.clientWidth);
    expect([await overflow(), clipped, await page.locator('img').count()]).toEqual([0, 0, 0]);
  });

  it('searches the instructions, keeps a comment as text, and adds a signal', async () => {
    await open('a.html');
    await page.fill('#search', 'set-volume');
    expect(await text('#matches')).toMatch(/^1 of/);
    expect(await text('.entry')).toContain(`set-volume v=32# </script>${HOSTILE}`);
    await page.click('.entry');
    await page.fill('#add-signal', 'volume');
    await press('Enter');
    expect([await row('volume'), await row('byte'), await page.locator('img').count()]).toEqual(['32', '20', 0]);
  });

  it('opens a counterexample at its step, under its banner', async () => {
    const script = SCRIPT.replace('data ff*256', 'expect invariant=bias-order');
    const review = { chip: ks0741, chipSource: 'ks0741', script, name: HOSTILE, line: 9, banner: HOSTILE };
    await withOutputs((outputs) => writeReview(review, join(folder, 'failed'), outputs));
    await open('failed.html');
    expect([await text('h1'), await text('#banner span')]).toEqual([HOSTILE, HOSTILE]);
    expect(await text('.entry.selected')).toMatch(/set-column-low.*8$/);
  });

  it("carries a user's own chip, and says when it holds only a window", async () => {
    writeFileSync(join(folder, 'mine.yaml'), 'format: 1\nchip: mine\nextends: [ks0741]\n');
    stnsim('a.lcd', '--chip', 'mine.yaml', '--html', 'mine.html', '--from', '2ms', '--to', '9ms');
    await open('mine.html');
    expect(await text('.top')).toContain('MINE');
    expect(await text('#notice')).toMatch(/holds 2\.\d+ ms to 9 ms of a run of 26/);
    expect(await text('[data-register="page"]')).toBe('page8');
  });
});
