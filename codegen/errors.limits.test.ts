import { describe, expect, test } from 'vitest';
import { checkText, variantOf } from '../files/spec-text.test-helper.js';
import { compileChip } from '../files/specs.js';
import { Simulation } from '../index.js';
import { interpreted } from '../testbench/reference/comparison.js';
import { emitReference } from './emit/reference.js';
import { emitVerilog } from './emit/verilog/module.js';
import { lower } from './lower/lower.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index + 1, index)).join('\n');
/** A spec with an instruction 30, which runs `transfer` on the register `probe`. */
const probing = (transfer, sections) =>
  variantOf(
    'ks0741',
    `registers: { probe: { width: 6, reset: 0 } }\ninstructions: { extra: { bits: [0011 0000], do: "${transfer}" } }\n${sections}`,
  );
const actions = (count, link) =>
  `actions:\n  a0: { do: report busy }\n${lines(count, (n, m) => `  a${n}: ${link(`a${m}()`)}`)}`;

// Each of these would take 2 ** 60 steps in any stage that worked a shared part out again for each use.
describe('what is used twice at every level is worked out once', () => {
  const wires = `wires:\n  w0: volume\n${lines(60, (n, m) => `  w${n}: if adc then w${m} else w${m} & w${m}`)}`;
  const params = `params:\n  P0: 63\n${lines(60, (n, m) => `  P${n}: P${m} & P${m}`)}`;
  const calls = `actions:\n  a0: { do: probe <= volume }\n${lines(60, (n, m) => `  a${n}: { do: { if adc: a${m}(), else: a${m}() } }`)}`;
  const picks = `wires:\n  w: >-\n    volume & (60 + ${'pick('.repeat(60)}volume[1:0]${', 1, 2, 3, 0)'.repeat(60)})`;

  test.each([
    ['wires', probing('probe <= w60', wires)],
    ['params', probing('probe <= volume & P60', params)],
    ['actions', probing('a60()', calls)],
    ['picks', probing('probe <= w', picks)],
  ])('%s', async (_, text) => {
    const form = checkText(text);
    const chip = await compileChip(form);
    expect(emitReference(form, ({ name }) => name).text).toContain('probe');
    for (const model of [chip, interpreted(chip, form)]) {
      const lcd = new Simulation(model);
      const probed = [21, 42].map((volume) => {
        lcd.command([0x81, volume, 0x30]);
        return lcd.value('probe');
      });
      expect(probed).toEqual([21, 42]);
    }
  });

  test('in Verilog, which has no real nets', () => {
    const chain = (indent) => `${indent}x0: volume * 1.5\n${lines(60, (n, m) => `${indent}x${n}: x${m} + x${m}`)}`;
    for (const text of [
      probing('icon <= x60 > 1', `analog:\n${chain('  ')}`),
      probing('icon <= w60[0]', wires),
      variantOf('ks0741', `outputs:\n  COM:\n    data: x60 > n\n    let:\n${chain('      ')}`),
    ])
      expect(emitVerilog(lower(checkText(text))).text).toMatch(/wire \[\d+:0\] [xw]59 = /);
    const nested = `wires:\n  w: ${'max('.repeat(40)}volume${', column)'.repeat(40)}`;
    expect(() => emitVerilog(lower(checkText(probing('icon <= w[0]', nested))))).toThrow('longer than 1 MB');
  });

  test('files', () => {
    const parts = Array.from({ length: 60 }, (_, level) =>
      ['a', 'b'].map((side) => [
        `${side}${level + 1}`,
        `format: 1\nextends: [${level > 0 ? `a${level}, b${level}` : 'ks0741'}]`,
      ]),
    );
    const { files } = checkText(variantOf('a60, b60', ''), Object.fromEntries(parts.flat()));
    expect(files.filter(({ isBuiltIn }) => !isBuiltIn)).toHaveLength(121);
  });
});

test('a spec past a limit gets the one message in errors.limits.golden.txt', async () => {
  const chain = Array.from({ length: 1100 }, (_, level) => [`p${level}`, `format: 1\nextends: [p${level + 1}]`]);
  const cases = {
    'a long table': [variantOf('ks0741', `tables:\n  T: { values: [${'1,'.repeat(131_073)}] }`)],
    'a deep extends': [variantOf('p0', ''), Object.fromEntries(chain)],
    'a long chain of wires': [variantOf('ks0741', `wires:\n  w0: adc\n${lines(4100, (n, m) => `  w${n}: w${m}`)}`)],
    'calls that double': [
      probing(
        'a30()',
        actions(30, (call) => `{ do: [${call}, ${call}] }`),
      ),
    ],
    'inline actions that double': [
      probing(
        'a30()',
        actions(30, (call) => `{ inline: true, do: [${call}, ${call}] }`),
      ),
    ],
    'a long else if': [
      probing(
        'a()',
        `actions:\n  a:\n    do:\n      if adc: []\n${lines(1600, (n) => `      else if now > ${n}: []`)}`,
      ),
    ],
    'unchanged inside itself': [
      variantOf('ks0741', `invariants:\n  x:\n    holds: ${'unchanged('.repeat(30)}adc${')'.repeat(30)}`),
    ],
    'a long instruction': [
      variantOf('ks0741', `instructions:\n  x: { bits: [0011 0000${', xxxx xxxx'.repeat(256)}] }`),
    ],
  };
  const messages = Object.entries(cases).map(([name, [text, others]]) => {
    try {
      checkText(text, others);
    } catch ({ diagnostics, message }) {
      expect(diagnostics, message).toHaveLength(1);
      return `== ${name}\n${message}\n`;
    }
    return `== ${name}\nno error\n`;
  });
  await expect(messages.join('\n')).toMatchFileSnapshot('errors.limits.golden.txt');
});

test('a flood of errors stops at a hundred', () => {
  expect(() => checkText(variantOf('ks0741', `wires:\n${lines(500, (n) => `  w${n}: nosuch`)}`))).toThrow(
    expect.objectContaining({ diagnostics: expect.objectContaining({ length: 100 }) }),
  );
});

describe('a value that is not finite stops the run, and names the equation that it came from', () => {
  const simulate = async (changes) => new Simulation(await compileChip(checkText(variantOf('ks0741', changes))));

  test('a voltage', async () => {
    const lcd = await simulate('analog:\n  sag: 1 / volume\n  V2: V0 / 2 - sag');
    expect(lcd.result().voltages.V2).toBeCloseTo(-1 / 32, 3);
    lcd.command([0x81, 0]);
    expect(() => lcd.result()).toThrow('my.yaml:5: the equation for sag gives Infinity, so V2 is not finite either.');
  });

  test('a frequency', async () => {
    const lcd = await simulate('oscillator:\n  hz: 1000 * sqrt(volume - 8)');
    expect(() => lcd.command([0x81, 7])).toThrow('my.yaml:5: the equation for the oscillator gives NaN.');
  });
});
