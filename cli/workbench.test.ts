import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { lacks } from '../testbench/cosim/tools.test-helper.js';
import { COMMAND } from './stnsim.test-helper.js';

const folder = mkdtempSync(join(tmpdir(), 'stnsim-workbench-'));
afterAll(() => rmSync(folder, { recursive: true }));
const example = (name) => readFileSync(join('examples', name), 'utf8');
const HOSTILE = '</script><img src=x onerror=alert(1)>';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .map((place) => join(place, 'chromium'))
  .find(existsSync);

describe.skipIf(lacks('chromium', executablePath !== undefined))(
  'the workbench in Chromium',
  { timeout: 60_000 },
  () => {
    const file = join(folder, 'workbench.html');
    let page: Page;
    const complaints = [];
    beforeAll(async () => {
      expect(spawnSync(process.execPath, [COMMAND, 'workbench', '--out', file]).status).toBe(0);
      const browser = await chromium.launch({ executablePath: executablePath ?? 'chromium' });
      page = await browser.newPage();
      page.on('console', (message) => complaints.push(message.text()));
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('dialog', (dialog) => complaints.push(dialog.message()));
      page.on('request', (request) => /^(file|blob|data):/.test(request.url()) || complaints.push(request.url()));
      return () => browser.close();
    }, 60_000);
    afterEach(() => expect(complaints.splice(0)).toEqual([]));

    const idle = () => page.waitForSelector('body[aria-busy=false]');
    const open = async (width = 1366) => {
      await page.goto('about:blank');
      await page.setViewportSize({ width, height: 768 });
      await page.goto(pathToFileURL(file).href);
      await idle();
    };
    const field = (label) => page.getByLabel(label, { exact: true });
    const text = async (selector) => (await idle()) && page.innerText(selector);
    const picture = async () => (await idle()) && page.$eval('figure canvas', (canvas) => canvas.toDataURL());
    const press = (name) => page.getByRole('button', { name }).press('Enter');
    const unfold = (title) => page.locator('summary', { hasText: title }).press('Enter');
    const drop = async (name, contents) => {
      const dataTransfer = await page.evaluateHandle(
        ([name, bytes]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(bytes)], name));
          return transfer;
        },
        [name, [...Buffer.from(contents)]],
      );
      await page.dispatchEvent('textarea', 'drop', { dataTransfer });
      await page.waitForSelector('body[aria-busy=true]');
    };

    it('starts with an example that works, and offers every chip', async () => {
      await open();
      expect(await text('.badges')).toBe('no warnings');
      expect(await text('#decoded')).toMatch(/line 10\s+81 20\s+set-volume v=32/);
      const offered = await page.$$eval('#chip option', (options) => options.map(({ value }) => value));
      expect(offered.sort()).toEqual(['', ...readdirSync('generated').filter((name) => !name.includes('.'))].sort());

      await field('Your input').fill((await field('Your input').inputValue()).replace('(0x2F)', '(0x28)'));
      expect(await text('#picture')).toContain('blank');
      expect(await text('#findings')).toContain('power-off');
    });

    it('marks the line of a finding, leads to it, and says why a text cannot be read', async () => {
      await open();
      await field('Your input').fill(example('blank/wrong-opcode.lcd'));
      expect(await text('#chip-in-use')).toBe('KS0741, as the script says');
      expect(await page.getAttribute('.mark.error', 'data-line')).toBe('12');
      await press(/unknown-instruction/);
      await page.keyboard.type('cmd 2f');
      expect(await text('.badges')).toBe('no warnings');

      await page.keyboard.type(' zz');
      expect(await text('.problem')).toMatch(/^Line 12: .*zz/);
      expect(await page.getByRole('button', { name: 'Waveforms' }).isDisabled()).toBe(true);
    });

    it('shows the picture and the bytes of a slider, and goes back', async () => {
      await open();
      await field('Your input').fill(example('blank/working.lcd'));
      const before = await picture();
      await field('volume').fill('17');
      await field('volume').press('ArrowLeft');
      // The KS0741 has V0 = 3.0 x (1 - (63 - 16) / 210) x 2.1 V.
      expect(await text('#contrast-bytes')).toContain('Send 21 81 10 for V0 = 4.89 V');
      await page.waitForSelector('.voltages :text("4.89 V")');
      expect(await picture()).not.toBe(before);
      await press('Back to the input');
      expect(await picture()).toBe(before);
    });

    it('keeps the chip, the board and the text in its address', async () => {
      await open();
      await field('Chip').selectOption('s6b0717');
      await field('Your input').fill('reset # 100% & more ±\ncmd af');
      await idle();
      await unfold('Board');
      await field('vdd (V)').fill('1.2');
      const findings = await text('#findings');
      expect(findings).toContain('1.2 V');
      await page.reload();
      expect(await text('#findings')).toBe(findings);
      expect([await field('Chip').inputValue(), await field('Your input').inputValue()]).toEqual([
        's6b0717',
        'reset # 100% & more ±\ncmd af',
      ]);
    });

    it('takes a dropped capture, guesses its pins, and lets them be changed', async () => {
      await open();
      await field('Chip').selectOption('ks0741');
      await idle();
      await drop('bars.csv.gz', gzipSync(example('captures/bars.csv').replace('CS,DC,SCK,MOSI', 'a,b,c,d')));
      expect(await text('#findings')).toMatch(/pins-guessed.*SCLK=c, SID=d, RS=b, CSB=a/s);
      expect(await text('#decoded')).toContain('3 command bytes, 30 data bytes');
      await unfold('Capture settings');
      await field('Set-up script').fill(example('captures/set-up.lcd'));
      expect(await text('figcaption')).toBe('Your input 32 × 16');
      await field('RS').selectOption('high');
      expect(await text('#decoded')).toContain('data, 33 bytes');
      expect(new URL(page.url()).hash).toBe('');
    });

    it('offers the pins of a capture that tells no chip, and keeps them when a chip is chosen', async () => {
      await open();
      await drop('bars.csv', example('captures/bars.csv').replace('CS,DC,SCK,MOSI', 'a,b,c,d'));
      expect(await text('.problem')).toMatch(/Choose a signal for each pin/);
      expect(await page.isVisible('#picture')).toBe(false);
      await field('A0').selectOption('high');
      await idle();
      await field('Chip').selectOption('ks0741');
      expect(await text('#decoded')).toContain('data, 33 bytes');
      expect(await field('RS').inputValue()).toBe('high');
      await field('RS').selectOption('');
      expect(await text('#decoded')).toContain('3 command bytes, 30 data bytes');
      // The module has no serial bus, so this choice cannot be kept.
      await field('SID').selectOption('d');
      await idle();
      await field('Chip').selectOption('ks0108-128x64');
      expect(await text('#input-0')).not.toContain('no pin');
    });

    it('keeps its place in the text, and the line numbers beside it, when the second pane opens', async () => {
      await open();
      await field('Your input').fill(`chip ks0741\nreset\n${'cmd e3\n'.repeat(80)}`);
      expect(await text('#decoded')).toMatch(/line 2\s+RESETB pulse, /);
      await press('Compare');
      await idle();
      const [scrolled, numbers] = await page.$eval('.editor', (editor) => [
        editor.querySelector('textarea').scrollTop,
        -parseFloat(editor.querySelector('.behind').style.translate.split(' ')[1]),
      ]);
      expect(scrolled).toBeGreaterThan(0);
      expect(numbers).toBe(scrolled);
    });

    it('puts a dropped script into the text area, whatever its encoding, and Back undoes that', async () => {
      await open();
      await drop('a.lcd', Buffer.from('\ufeffchip pcd8544\r\nreset\r\n', 'utf16le'));
      expect(await text('#chip-in-use')).toContain('PCD8544');
      expect(await field('Your input').inputValue()).toBe('chip pcd8544\nreset\n');
      await page.goBack();
      await page.waitForSelector('#chip-in-use:text("ST7565R")');
    });

    it('compares two inputs in half a laptop screen', async () => {
      await open(640);
      await field('Your input').fill(example('blank/working.lcd').replace('21 81 20', '21 81 10'));
      await press('Compare');
      await page.keyboard.insertText(example('blank/working.lcd'));
      expect(await text('#differences')).toMatch(/volume is 16, not 32.*Your input: 81 10.*Fix: .*81 20/s);
      expect(await page.locator('figure:visible').count()).toBe(2);
      await unfold('Board');
      const overflowing = await page.$$eval('html, .panel', (all) =>
        all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.id || each.tagName),
      );
      expect(overflowing).toEqual([]);
    });

    it('opens the waveforms, and keeps markup as text', async () => {
      await open();
      await field('Your input').fill(`chip ks0741\nreset\ncmd af # ${HOSTILE}\n`);
      await press('Waveforms');
      const review = page.frameLocator('iframe');
      expect(await review.locator('#instructions .entry', { hasText: 'display-on-off' }).textContent()).toContain(
        HOSTILE,
      );
      expect(await review.locator('img').count()).toBe(0);
      await review.getByRole('button', { name: 'Theme' }).dispatchEvent('click');
      await page.waitForSelector('html[data-theme=dark]');
      await page.keyboard.press('Escape');
      await page.waitForSelector('iframe', { state: 'detached' });

      await field('Chip').selectOption('ks0741');
      await idle();
      await drop('<img src=y>.csv', example('captures/bars.csv').replace('MOSI', '<img src=z>'));
      expect(await text('#input-0 header')).toContain('<img src=y>.csv');
      expect(await text('#findings')).toContain('<img src=z>');
      expect(await page.locator('img').count()).toBe(0);
    });

    it('drops a long job when the input changes', async () => {
      await open();
      await field('Your input').fill(`chip ks0741\nreset\n${'data 55*100000\n'.repeat(150)}`);
      await page.waitForSelector('.working', { state: 'visible' });
      await page.waitForTimeout(500);
      const replaced = page.waitForEvent('worker');
      await field('Your input').fill('chip uc1701\nreset\n');
      await replaced;
      expect(await text('#chip-in-use')).toContain('UC1701');
    });
  },
);
