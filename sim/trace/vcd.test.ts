import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { chip as ks0741 } from '../../generated/ks0741/index.js';
import { chip as s6b0717 } from '../../generated/s6b0717/index.js';
import { chip as s6b0756 } from '../../generated/s6b0756/index.js';
import { memorySource } from '../../inputs/capture/capture.js';
import { mapPins } from '../../inputs/capture/mapping/map-pins.js';
import { openCapture } from '../../inputs/capture/open.js';
import { Replay } from '../../inputs/capture/replay/replay.js';
import { lacks } from '../../testbench/cosim/tools.test-helper.js';
import { Board } from '../board/board.js';
import { conclude } from '../verdict/outcome.js';
import { resultOf } from '../verdict/result.js';
import { gtkwOf } from './gtkw.js';
import { changes, dump } from './vcd.test-helper.js';

const LIT = 'reset\ncmd ab 66 27 81 20 57 2f af b0 10 00\ndata ff ff 00 00\n';

const values = (text, name) => changes(text, name).map(([, value]) => value);

describe('the VCD', () => {
  const boards = [ks0741, s6b0717, s6b0756].flatMap((chip) =>
    chip.description.buses.map(({ name }) => [chip.description.name, name, chip]),
  );
  it.each(boards)('of a %s on %s replays to the same state', (_, bus, chip) => {
    const reads = bus.startsWith('spi') ? '' : 'cmd b1 10 02\nread 3\nstatus\ndata 77\n';
    const { board, text } = dump(`bus ${bus}\nreset\ncmd 81 15 af b1 10 02\ndata 5a c3 0f\n${reads}wait 1ms`, {}, chip);
    const capture = openCapture(memorySource('own.vcd', new TextEncoder().encode(text)));
    // Names cannot tell three-pin SPI from four-pin SPI with a probe missing.
    const map = mapPins(capture, chip.description, bus === 'spi3' ? { bus } : {});
    expect([map.doubt, map.bus.name]).toEqual([undefined, bus]);
    const again = new Board(chip, { bus });
    new Replay(again, capture, map).play();
    const [first, second] = [board, again].map((each) => {
      const { findings, ...state } = resultOf(each, conclude(each));
      return { ...state, rules: findings.filter(({ severity }) => severity !== 'note').map(({ rule }) => rule) };
    });
    expect(second).toEqual(first);
    expect(first.reads.slice(0, 3)).toEqual(reads ? [null, 0x5a, 0xc3] : []);
  });

  it("shows the chip's answer on DB only after the access time, and then lets go", () => {
    const { text, board } = dump('bus 8080\nreset\nwait 1us\nstatus\nwait 1us');
    const [, [fell]] = changes(text, '/RD');
    const [released, answer, ...after] = changes(text, 'DB');
    expect(released).toEqual([0, 'zzzzzzzz']);
    expect(answer).toEqual([
      fell + board.primary.checker.limits.longest('access'),
      board.lastRead.toString(2).padStart(8, '0'),
    ]);
    expect(after.at(-1)[1]).toBe('zzzzzzzz');
  });

  it('puts COM0 on V0, V1, V4 and VSS, and a lit SEG on V0 and VSS', () => {
    const { text, board } = dump(`${LIT}cmd 8e 99 8f 99\nwait 40ms`, { window: { from: 1e9, to: Infinity } });
    const volts = (...names) => new Set([0, ...names.map((name) => Number(board.primary.core.value(name).toFixed(4)))]);
    const seen = (name) => new Set(values(text, name).slice(1).map(Number));
    expect(seen('COM0')).toEqual(volts('V0', 'V1', 'V4'));
    expect(seen('SEG0')).toEqual(volts('V0', 'V2', 'V3'));
  });

  it('names instructions and findings', () => {
    const { text } = dump('reset\ncmd 48 60 f0\ndata 12');
    expect(values(text, 'instruction')).toEqual(['-', 'set-duty', 'set-duty,d=96', expect.any(String), 'data']);
    expect(values(text, 'finding')).toEqual(expect.arrayContaining(['error:test-instruction', 'note:display-off']));
  });

  it('marks every repeat of a finding', () => {
    const { text, board } = dump('reset\ncmd f0\nwait 1us\ncmd f0 f0 e3');
    const marks = changes(text, 'finding').filter(([, label]) => label.startsWith('error'));
    expect(marks.map(([, label]) => label.replace('error:test-instruction', ''))).toEqual(['', '(2)', '(3)']);
    expect(marks.map(([time]) => time / 1000)).toEqual(board.findings.all[0].timesNs);
  });

  it('keeps to the signals and the window that are asked for', () => {
    const { text } = dump(`${LIT}wait 5ms\ncmd b3\nwait 5ms\ncmd b4`, {
      signals: ['page', 'com10*'],
      window: { from: 2e9, to: 8e9 },
    });
    expect(text.match(/\$var (wire|real)/g)).toHaveLength(12);
    expect(changes(text, 'page').map(([time, value]) => [Math.floor(time / 1e9), value])).toEqual([
      [2, '00000'],
      [5, '00011'],
    ]);
    expect(text.endsWith('#8000000000\n')).toBe(true);
    expect(() => dump('', { signals: ['colum'] })).toThrow(/no signal 'colum'.*column/);
  });

  it.each([
    { steps: 1000, bytes: 1e9 },
    { steps: 1e9, bytes: 2000 },
  ])('drops the scan in a long wait, says so, and goes on with the bus', (scanLimit) => {
    const { text, writer } = dump(`${LIT}wait 3600s\ncmd b3`, { scanLimit });
    expect(text.length).toBeLessThan(30_000);
    expect(writer.notice).toMatch(/signals stop at [\d.]+ ms/);
    expect(values(text, 'CL').at(-1)).toBe('x');
    expect(values(text, 'page').at(-1)).toBe('00011');
  });

  it.skipIf(lacks('vcd2fst', !spawnSync('vcd2fst', ['-h']).error))(
    "survives GTKWave's converters, with every signal of the save file",
    () => {
      const folder = mkdtempSync(join(tmpdir(), 'stnsim-vcd-'));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      const { text, writer } = dump(`bus 8080\n${LIT}status\nwait 15ms`);
      writeFileSync(join(folder, 'a.vcd'), text);
      expect(spawnSync('vcd2fst', ['a.vcd', 'a.fst'], { cwd: folder }).status).toBe(0);
      const back = spawnSync('fst2vcd', ['a.fst'], { cwd: folder, encoding: 'utf8' }).stdout;
      for (const name of ['DB', '/WR', 'M', 'instruction']) expect(changes(back, name)).toEqual(changes(text, name));
      expect(values(back, 'COM0').map(Number)).toEqual(values(text, 'COM0').map(Number));
      const rows = gtkwOf('a.vcd', writer.probes, { from: 0, to: 15e9 }).match(/^[a-z]+\..*$/gm);
      expect(rows).toEqual(expect.arrayContaining(['bus.DB[7:0]', 'decoded.instruction', 'outputs.COM0']));
      for (const row of rows) expect(back).toContain(` ${row.split('.')[1].replace('[', ' [')} $end`);
    },
  );
});
