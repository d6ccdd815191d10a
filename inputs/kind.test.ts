import { expect, test } from 'vitest';
import { sourceOf } from './capture/fixtures.test-helper.js';
import { kindOfInput } from './kind.js';

test.each([
  ['Time (s);CH1 (V);CH2 (V);\n0,0;3,3;0,1;\n0,1;0,1;3,3;\n0,2;3,3;3,3;\n', 'capture'],
  ['Time [us];CS;SCK (PB5);\n0;1;0;\n1;0;0;\n2;0;1;\n', 'capture'],
  ['cmd(0xa2);cmd(0x2f);cmd(0xaf);\n', 'source'],
])('a line that ends in a bracket and a semicolon may be a heading: %j', (text, kind) => {
  expect(kindOfInput(sourceOf(text))).toBe(kind);
});
