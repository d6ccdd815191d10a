import { expect, test } from 'vitest';
import { checkText, variantOf } from '../../files/spec-text.test-helper.js';

test.each([
  ['"8080": { leading-bit: true }', "the protocol 8080 has no use for 'leading-bit'"],
  ['spi9: { data-run: set-volume }', 'a bus cannot have both a leading bit and a data run'],
  ['spi4: { reads: { status: null } }', "reads has no 'status'"],
  ['spi4: { reads: { data: spi-read-rom } }', "no instruction is named 'spi-read-rom'"],
  ['spi4: { drive: null }', "spi4 has no 'drive'"],
  ['i2c: { address: own }', "no wire is named 'own'"],
  ['"6800": { drive: { when: 1, level: 1, defined: 1 } }', 'only a serial bus has a drive'],
])('a bus with %s is refused', (change, message) => {
  expect(() => checkText(variantOf('st7567s', `buses: { ${change} }`))).toThrow(message);
});
