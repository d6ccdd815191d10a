import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { workspace } from './stnsim.test-helper.js';

it("runs a module's script, its trace and the script saved from that, and gets one glass", () => {
  const { stnsim, path } = workspace({
    'a.lcd': 'chip ks0108\nreset\nselect all\ncmd 3f b8 40\ndata 00\nselect 2\ndata 01\n',
  });
  const { chip, glass, chip2 } = stnsim('run a.lcd --json --vcd a.vcd').json();
  expect([chip, glass.width, glass.height, chip2.registers.column]).toEqual(['ks0108-128x64', 128, 64, 2]);
  expect([0, 1, 64, 65].map((x) => glass.shades[0][x])).toEqual([0, null, 0, 1]);

  const replayed = stnsim('run a.vcd --chip ks0108 --json --listing --save-script b.lcd');
  expect(replayed.json().glass).toEqual(glass);
  expect(replayed.stderr).toMatch(/all data +00\n.*chip 2 data +01\n/);
  expect(readFileSync(path('b.lcd'), 'utf8')).toMatch(/select all\n.*data 00\nselect 2\ndata 01\n$/s);
});

it.each([
  ['ks0713', 'st7565r'],
  ['NT7108C', 'ks0108-128x64'],
  ['nokia5110', 'pcd8544'],
])('leads from %s, which it lacks, to the %s', (lacking, family) => {
  const { status, stderr } = workspace().stnsim(`chips ${lacking}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`The nearest of its family is '${family}'`)]);
});
