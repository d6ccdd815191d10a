import { expect, it } from 'vitest';
import { instantsOf, sourceOf } from './fixtures.test-helper.js';
import { openCapture } from './open.js';
import { parseCaptureSetting } from './settings.js';

const icarus = (last: number) =>
  sourceOf(`$timescale\n\t1s\n$end\n$var wire 1 ! a $end\n$enddefinitions $end\n#0\n0!\n#${last}\n1!\n`);

it('reads the settings of a capture, and leaves the board its own', () => {
  expect(parseCaptureSetting('threshold', '900mV')).toEqual({ threshold: 0.9 });
  expect(parseCaptureSetting('Radix', 'hex')).toEqual({ radix: 16 });
  expect(parseCaptureSetting('timescale', '10ns')).toEqual({ timescale: 10_000 });
  expect(parseCaptureSetting('vdd', '3')).toBeUndefined();
  expect(() => parseCaptureSetting('radix', 'roman')).toThrow('Choose from hex');
  expect(() => parseCaptureSetting('hysteresis', '-1')).toThrow('negative');
});

it("names Icarus's default timescale, and takes another", () => {
  expect(openCapture(icarus(50)).assumptions.join()).toContain('--set timescale=1ns');
  expect(() => instantsOf(openCapture(icarus(50_000)))).toThrow(/capture:8: .*Icarus.*--set timescale=1ns/);
  const capture = openCapture(icarus(50_000), { timescale: 1000 });
  expect([instantsOf(capture), capture.assumptions]).toEqual([['0 0', '50000 1'], []]);
});

it("refuses another format's setting", () => {
  expect(() => openCapture(icarus(1), { threshold: 1 })).toThrow('threshold is a setting for CSV files');
});
