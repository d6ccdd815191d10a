import { describe, expect, test } from 'vitest';
import { emitVerilog } from '../../codegen/emit/verilog/module.js';
import { lower } from '../../codegen/lower/lower.js';
import { checkText, variantOf } from '../../files/spec-text.test-helper.js';
import { compileChip } from '../../files/specs.js';
import { interpreted } from '../reference/comparison.js';
import { playScenario } from '../stimulus/scenario.js';
import { cosimulate } from './cosim.js';
import { lacks } from './tools.test-helper.js';

const form = checkText(
  variantOf(
    'st7567s',
    `pins: { SCLK: { kind: input }, SDIO: { kind: input }, TWD: { kind: input } }
buses:
  spi9: { roles: { SCLK: SCLK, SID: SDIO } }
  i2c: { roles: { SCL: DB4, SDA: TWD } }`,
  ),
);
const chip = await compileChip(form);
const steps = ['reset', 'cmd b2', 'data 5a c3', 'cmd 00', 'read 2', 'status'];
const scenarios = ['spi4', 'spi9', 'i2c'].map((bus) => ({ bus, settings: {}, steps }));

describe('buses that put their roles on different pins', () => {
  test.each(scenarios)('write and read on $bus, generated and interpreted', (scenario) => {
    for (const model of [chip, interpreted(chip, form)]) {
      const { reads, findings } = playScenario(model, scenario);
      expect(reads).toEqual(scenario.bus === 'i2c' ? [null, 0x5a, 0x2f] : [0x5a, 0xc3, 0x2f]);
      expect(findings.all).toEqual([]);
    }
  });

  test.each([
    ['spi4', 'DB0', ['floating-input']],
    ['spi9', 'DB0', []],
    ['spi9', 'SCLK', ['floating-input']],
  ])('on %s, a shared wire sees %s at x as %j', (bus, pin, rules) => {
    const { findings } = playScenario(chip, { bus, settings: {}, steps: [`pin CSB=0 ${pin}=x`] });
    expect(findings.all.map(({ rule }) => rule)).toEqual(rules);
  });

  test.skipIf(lacks('iverilog'))('agree with Icarus', async () => {
    expect((await cosimulate(form, chip, emitVerilog(lower(form)), scenarios)).differences).toEqual([]);
  });
});
