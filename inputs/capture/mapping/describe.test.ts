import { expect, test } from 'vitest';
import { chip } from '../../../generated/ks0741/index.js';
import { captureOf, spiRecording, toVcd } from '../fixtures.test-helper.js';
import { mapFlags, mapText } from './describe.js';
import { mapPins } from './map-pins.js';

test('the hint holds nothing that sh or cmd.exe acts on inside double quotes, and selects the same map', () => {
  const recording = spiRecording([
    { rs: 0, bytes: [0xb0, 0x10] },
    { rs: 1, bytes: [0x5a] },
  ]);
  const capture = captureOf(toVcd({ ...recording, names: ['n$0', 'n%1%', 'n!2', "n'3", 'n"`4'] }));
  const guess = mapPins(capture, chip.description, {});
  const [, bus, text] = /^--bus (\w+) --map "([^"$`\\%!]+)"$/.exec(mapFlags(guess));
  expect(mapText(guess)).toContain('n$0');
  const settled = mapPins(capture, chip.description, { bus, map: [text] });
  expect(settled.doubt).toBeUndefined();
  expect(mapText(settled)).toBe(mapText(guess));
});
