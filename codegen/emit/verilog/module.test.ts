// testbench/cosim/ runs the exported Verilog. These tests need no simulator.
import { expect, test } from 'vitest';
import { checkText, variantOf } from '../../../files/spec-text.test-helper.js';
import { lower } from '../../lower/lower.js';
import { emitVerilog } from './module.js';

test('a choice or an or that stands inside another expression keeps its brackets', () => {
  const changes = `pins:
  DB: { drive: { when: if adc then 0 else reading, defined: if shl then 1 else out_defined } }
oscillator: { hz: (if adc or shl then 1000 else 0) * (if reverse then 0 else 2) }`;
  const text = emitVerilog(lower(checkText(variantOf('ks0741', changes)))).text.replace(/\s+/g, ' ');
  expect(text).toContain("assign DB = (adc ? 1'b0 : reading) ? ((shl ? 1'b1 : out_defined) ? out_byte : 8'bx) : 8'bz;");
  expect(text).toContain("wire oscillator_runs = (adc || shl) && (reverse ? 1'b0 : 1'b1);");
});
