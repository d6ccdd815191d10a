import { expect, test } from 'vitest';
import { readSource } from '../read-source.js';
import { languageOf } from './clean.js';

test.each([
  'void f(void) { lcd_command(0xaf); }',
  'void f(void) { lcd_command(0xaf) }',
  'static void f(struct lcd *self) { self->on = 1; lcd_command(0xaf); } #1',
  'void f(Lcd self) { self.command(0xaf); }',
  'const uint8_t init[] = { 0xaf, 0xa2, 0x2f }',
])('%s is read as C', (code) => {
  expect(languageOf(code)).toBe('c');
  expect(readSource(code, {}).statements.flatMap(({ runs = [] }) => runs)).toContainEqual([0xaf, 1]);
});

test.each(['lcd.command(0xaf)', 'pins = { "cs": 5 }', 'for key in keys: table[key] = { 1: 2 }'])(
  '%s is read as Python',
  (code) => {
    expect(languageOf(code)).toBe('python');
  },
);
