import { describe, expect, it } from 'vitest';
import { chip as two } from '../generated/ks0108-128x64/index.js';
import { chip as three } from '../generated/ks0108-192x64/index.js';
import { chip as s6b0717 } from '../generated/s6b0717/index.js';
import { Simulation } from '../index.js';
import { startListing } from './listing/listing.js';
import { ScriptWriter } from './listing/script-writer.js';
import { playWith } from './trace/trace.test-helper.js';
import { changes, dump } from './trace/vcd.test-helper.js';
import { conclude } from './verdict/outcome.js';
import { resultOf } from './verdict/result.js';

const CLEARED = `reset\nselect all\ncmd 3f 40\n${[...'89abcdef'].map((page) => `cmd b${page}\ndata 00*64\n`).join('')}`;

function run(chip, script) {
  const [board] = playWith(chip, script, () => {});
  return resultOf(board, conclude(board));
}

const blackPixels = ({ shades }) =>
  shades.flatMap((row, y) => row.flatMap((shade, x) => (shade > 0.99 ? [[x, y]] : [])));
const named = ({ findings }, wanted) => findings.filter(({ rule }) => rule === wanted);

describe('select', () => {
  it.each([
    [two, 128, [1, 2]],
    [three, 192, [1, 2, 3]],
  ])('puts each chip on its own 64 columns of one glass', (chip, width, numbers) => {
    const marks = numbers.map((n) => `select ${n}\ncmd b${'89a'[n - 1]} 4${n}\ndata 02\n`);
    const { glass, findings } = run(chip, CLEARED + marks.join(''));
    expect([glass.width, glass.height]).toEqual([width, 64]);
    expect(blackPixels(glass)).toEqual(
      [
        [1, 1],
        [66, 9],
        [131, 17],
      ].slice(0, numbers.length),
    );
    expect(findings).toEqual([]);
  });

  it('starts at the first chip, and takes a list or all', () => {
    const result = run(
      three,
      'reset\ncmd b9\nselect 2, 3\ncmd 45\nselect ALL\ncmd c7\nselect 3\nexpect column=5 page=0',
    );
    const registers = [result, result.chip2, result.chip3].map(({ registers: r }) => [r.page, r.column, r.start_line]);
    expect(registers).toEqual([
      [1, 0, 7],
      [0, 5, 7],
      [0, 5, 7],
    ]);
    expect(named(result, 'expect')).toEqual([]);
  });

  it('counts a byte once on the bus, and once for each further chip that takes it', () => {
    const result = run(three, 'reset\nselect all\ncmd b8 40\nselect 2\ndata 01 02 03');
    expect([result, result.chip2, result.chip3].map(({ transfers }) => transfers.data)).toEqual([3, 3, 0]);
    expect([result, result.chip2, result.chip3].map(({ transfers }) => transfers.commands)).toEqual([2, 2, 2]);
  });

  it.each(['3', '0', 'slave', 'left', '1,'])('refuses %s on two chips, and says what there is', (word) => {
    expect(() => run(two, `reset\nselect ${word}`)).toThrow(/^test.lcd:2: expected 1 or 2 or all, found/);
  });

  it("leaves the selects' names to the host's pins, whichever chip it addresses", () => {
    const result = run(two, 'select 2\npin CS2=1\nexpect CS1=0 CSB=1 CS2=1 selected=1');
    expect(named(result, 'expect')).toEqual([]);
  });
});

describe('reads', () => {
  const FILLED = 'reset\nselect 1\ncmd b8 40\ndata 11 77\nselect 2\ncmd b8 40\ndata 22 77\nselect all\ncmd 40\n';

  it('come from the chip that is selected', () => {
    const result = run(two, `${FILLED}select 2\nread 2\nselect 1\nread 2`);
    expect(result.reads).toEqual([null, 0x22, null, 0x11]);
    expect(named(result, 'read-conflict')).toEqual([]);
  });

  it('give one byte from several chips, which is undefined where they differ', () => {
    const result = run(two, `${FILLED}read 3`);
    expect(result.reads).toEqual([null, null, 0x77]);
    expect(named(result, 'read-conflict')).toMatchObject([{ severity: 'warning', count: 1 }]);
    const answers = changes(dump(`${FILLED}read 3`, { signals: ['read_answer'] }, two).text, 'read_answer');
    expect(answers.map(([, bits]) => Number.parseInt(bits, 2)).filter(Number.isInteger)).toEqual([0x77]);
  });

  it('do the same from a master and its slave', () => {
    const result = run(s6b0717, 'bus 8080\nslave right\nreset\ncmd af\nselect both\nstatus');
    expect(result.reads).toEqual([null]);
    expect(named(result, 'read-conflict')).toHaveLength(1);
  });
});

describe('findings', () => {
  const messages = (script, rule) => named(run(three, script), rule).map(({ message, count }) => [message, count]);

  it('name the chips that they are about, unless that is all of them', () => {
    const off = 'The input ends with the display off, so the glass is blank.';
    expect(messages('reset', 'display-off')).toEqual([[off, 1]]);
    expect(messages('reset\ncmd 3f', 'display-off')).toEqual([[`Chip 2 and chip 3: ${off}`, 1]]);
    expect(messages('reset\nselect 1,3\ncmd 3f', 'display-off')).toEqual([[`Chip 2: ${off}`, 1]]);
  });

  it('count a mistake once, however many chips see it', () => {
    const unknown = "Not in this chip's instruction table, and so ignored:";
    expect(messages('reset\nselect all\ncmd 01 01', 'unknown-instruction')).toEqual([[`${unknown} 01.`, 2]]);
    expect(messages('reset\nselect 3\ncmd 01\nselect 1\ncmd 02', 'unknown-instruction')).toEqual([
      [`Chip 1 and chip 3: ${unknown} 01, 02.`, 2],
    ]);
    expect(messages('pin RSTB=0\nwait 900ns\npin RSTB=1', 'timing')).toEqual([
      ['The RSTB pulse was 900 ns, and tRS requires 1000 ns.', 1],
    ]);
  });

  it('name a floating select as the host knows it', () => {
    const [[message]] = messages('pin CS3=z\nwait 1us\npin E=1', 'floating-input');
    expect(message).toMatch(/^Chip 3: .* CS3 had no defined level/);
  });
});

describe('the host', () => {
  function byteTimes(settings, play) {
    const lcd = new Simulation(two, { settings });
    const times = [];
    lcd.onByte(({ timeNs }) => times.push(timeNs));
    lcd.reset();
    play(lcd);
    expect(lcd.findings().filter(({ rule }) => rule === 'busy' || rule === 'timing')).toEqual([]);
    return times.slice(1).map((time, index) => time - times[index]);
  }

  // CLK1 is half of fosc, and the chip is busy for up to three of its cycles. A pulse and its setup take 590 ns.
  it.each([
    [500_000, 12_000],
    [100_000, 60_000],
  ])('waits out the longest busy time at %d Hz', (fosc, busyNs) => {
    const gaps = byteTimes({ fosc }, (lcd) => {
      lcd.command([0xb8, 0x40]);
      lcd.data([1, 2]);
      lcd.read(2);
    });
    expect(gaps).toEqual(Array(5).fill(busyNs + 590));
  });

  it('does not wait for a chip that it is not addressing, nor to read the status', () => {
    const gaps = byteTimes({}, (lcd) => {
      lcd.command([0x3f]);
      lcd.select(2);
      lcd.command([0x3f]);
      expect(lcd.status()).toBe(0x80);
    });
    expect(gaps).toEqual([1000, 1000]);
  });
});

describe('the library', () => {
  it('keeps a selection across calls and scripts, and tells the chips apart', () => {
    const lcd = new Simulation(three);
    const heard = [];
    lcd.onByte(({ chip, byte }) => heard.push([chip, byte]));
    lcd.reset();
    lcd.select(2);
    lcd.play('cmd b9\nselect 3');
    lcd.send('set-page', { address: 2 });
    expect([1, 2, 3].map((chip) => lcd.value('page', chip))).toEqual([0, 1, 2]);
    expect(heard).toEqual([
      [2, 0xb9],
      [3, 0xba],
    ]);
    expect(lcd.glass().width).toBe(192);
    expect(() => lcd.select(4)).toThrow("expected 1 or 2 or 3 or all, found '4'.");
  });

  it('refuses a slave', () => {
    expect(() => new Simulation(two, { slave: { place: 'right' } })).toThrow('cannot have a slave');
  });
});

describe('records of a run', () => {
  const SCRIPT =
    'reset\nselect all\ncmd 3f\nselect 1,3\ncmd b8 40\ndata 5a 5b\nselect 2\ncmd b9\nstatus\nselect 1\nread 2';

  it('list who took each byte', () => {
    const lines = [];
    const [, finish] = playWith(three, SCRIPT, (board) =>
      startListing(board, (line) => lines.push(line.slice(16, -1))),
    );
    finish();
    expect(lines.slice(1)).toEqual([
      'reset',
      'all cmd     3f     display-on-off d=1',
      'chip 1, chip 3 cmd     b8     set-page address=0',
      'chip 1, chip 3 cmd     40     set-address address=0',
      'chip 1, chip 3 data    5a 5b',
      'chip 2 cmd     b9     set-page address=1',
      'chip 2 status  80',
      'chip 1 read    ?? ??',
    ]);
  });

  it('save a script that leaves every chip the same', () => {
    let saved = '';
    const [, writer] = playWith(
      three,
      SCRIPT,
      (board) => new ScriptWriter(board, 'ks0108-192x64', (text) => (saved += text)),
    );
    writer.finish();
    expect(saved.match(/^select .*/gm)).toEqual(['select all', 'select 1,3', 'select 2', 'select 1']);
    const withoutLines = (result) => ({ ...result, findings: result.findings.map(({ message }) => message) });
    expect(withoutLines(run(three, saved))).toEqual(withoutLines(run(three, SCRIPT)));
  });

  it('trace each select, the answer of any chip, and a scope for each further chip', () => {
    const script = 'reset\nselect 2\ncmd b9\nwait 20us\nstatus';
    const values = (signals, name) => changes(dump(script, { signals }, two).text, name).map(([, value]) => value);
    expect(values(['bus'], 'CS1')).toEqual(['0']);
    expect(values(['bus'], 'CS2')).toEqual(['0', '1', '0', '1', '0']);
    expect(values(['bus'], 'DB').map((bits) => Number.parseInt(bits, 2))).toContain(0x20);
    expect(values(['registers.page'], 'page').map(Number)).toEqual([0]);
    expect(values(['chip2.registers.page'], 'page').map(Number)).toEqual([0, 1]);
    expect(dump(script, {}, two).text).toContain('$scope module chip2 $end\n$scope module registers $end');
  });
});
