import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { smallChip } from '../../../files/small-chip.test-helper.js';
import { checkText, variantOf } from '../../../files/spec-text.test-helper.js';
import { compileChip } from '../../../files/specs.js';
import { Simulation } from '../../../index.js';
import { interpreted } from '../../../testbench/reference/comparison.js';
import { lower } from '../../lower/lower.js';
import { emitReference } from '../reference.js';
import { emitChip } from './chip.js';

const build = async (changes, options) =>
  new Simulation(await compileChip(checkText(variantOf('ks0741', changes))), options);

describe('generated TypeScript', () => {
  test('is the same every time', () => {
    expect(emitChip(lower(checkText(variantOf('s6b0756', ''))))).toEqual(
      emitChip(lower(checkText(variantOf('s6b0756', '')))),
    );
  });

  test("marks each decoder branch with its bit pattern and the spec's line", () => {
    const model = emitChip(lower(checkText(variantOf('ks0741', 'instructions:\n  nop:\n    bits: [0011 00xx]')))).find(
      ({ path }) => path === 'model.ts',
    );
    expect(model.text).toMatch(/\(code & 0xfc\) === 0x30\) \{\n\s+\/\/ 0011 00xx.*nop.*my\.yaml:6/);
  });

  test('has no branch on a constant, and no method that nothing calls', async () => {
    const form = smallChip(`instructions:
  always: { bits: [0000 001k], when: 1, legal: 1, do: level <= k }
  refused: { bits: [0000 011k], legal: 0, do: level <= 8 + k }
invariants:
  ever: { when: 1, holds: level != 9 }
  not-here: { when: 0, holds: level == 9 }`);
    const code = emitChip(lower(form))
      .map(({ text }) => text)
      .join('');
    expect(code.match(/if \(!?[01]\)|&& [01]\)|addressOf/g)).toBe(null);
    const lcd = new Simulation(await compileChip(form));
    lcd.command([0x03, 0x06]);
    expect(lcd.value('level')).toBe(1);
    expect(lcd.findings().map(({ rule }) => rule)).toContain('operand-out-of-range');
  });

  test('reads the old state in every transfer of an edge', async () => {
    const lcd = await build('instructions:\n  nop:\n    do: [adc <= shl, shl <= adc]');
    lcd.command([0xa1, 0xe3]);
    expect([lcd.value('adc'), lcd.value('shl')]).toEqual([0, 1]);
  });

  test('joins a field that is split over two bytes, high bits first', async () => {
    const lcd = await build('instructions:\n  split:\n    bits: [0011 kkxk, xkkx xxxk]\n    do: volume <= k');
    lcd.command([0b0011_1001, 0b0100_0001]);
    expect(lcd.value('volume')).toBe(0b101101);
    lcd.send('split', { k: 0b010110 });
    expect(lcd.value('volume')).toBe(0b010110);
  });

  test("works when the spec's names are JavaScript's or the model's own", async () => {
    const lcd = await build(
      'params: { class: 3, Level: 1 }\nwires: { constructor: class + Level, apply: constructor + new }\nregisters: { new: { width: 2, reset: 0 } }\n' +
        'actions: { settle: { inputs: { this: 2 }, do: new <= this } }\ninstructions: { nop: { do: settle(2) } }',
    );
    lcd.command([0xe3]);
    expect(lcd.value('apply')).toBe(6);
  });

  test("keeps a param apart from a method's argument, and takes a setting that starts with a digit", async () => {
    const form = smallChip(`params: { rule: 7, observer: 5 }
settings: { 3v3-rail: { default: 1 } }
registers: { start: { width: 3, initial: observer } }
rules: { probe: { severity: note, at: end, when: level < rule, message: "It is below {rule}." } }`);
    const lcd = new Simulation(await compileChip(form), { settings: { '3v3-rail': 2 } });
    expect(lcd.value('start')).toBe(5);
    expect(lcd.findings().find(({ rule }) => rule === 'probe').message).toBe('It is below 7.');
  });

  test("keeps the spec's text as text", async () => {
    const text = `*/ ' \\ " \` \${x} </script>\u2028throw 1\nthrow 2 | <b>`;
    const quoted = JSON.stringify(text);
    const form = checkText(
      variantOf(
        'ks0741',
        `title: ${quoted}\nregisters: { icon: { doc: ${quoted} } }\ninstructions: { nop: { title: ${quoted}, source: ${JSON.stringify(text.replace('$', ''))} } }`,
      ),
    );
    const chip = await compileChip(form);
    expect(chip.description.title).toBe(text);
    expect(emitReference(form).text).not.toContain('<b>');
  });

  test('computes random expressions as the interpreter does', async () => {
    const { number } = fc.letrec((tie) => ({
      number: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('volume', 'ratio_code', 'adc', '3', '0x0a'),
        fc.tuple(tie('number'), fc.constantFrom('+', '-', '*'), tie('number')).map((parts) => `(${parts.join(' ')})`),
        fc
          .tuple(tie('number'), fc.constantFrom('& 0x1d', '& volume', '& 63 ^ 5', '& 63 | 9'))
          .map((parts) => `(${parts.join(' ')})`),
        fc
          .tuple(tie('number'), fc.constantFrom('% 5', '>> 1', '<< adc'))
          .map(([value, rest]) => `((${value} & 63) ${rest})`),
        fc.tuple(tie('bit'), tie('number'), tie('number')).map(([bit, a, b]) => `(if ${bit} then ${a} else -${b})`),
        fc.tuple(tie('bit'), tie('number')).map(([bit, a]) => `pick(adc, ${a}, cat(${bit}, volume[4:2]))`),
        tie('bit'),
      ),
      bit: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('adc', 'volume[1]'),
        fc
          .tuple(tie('number'), fc.constantFrom('<', '>=', '==', '!='), tie('number'))
          .map((parts) => `(${parts.join(' ')})`),
        fc
          .tuple(tie('bit'), fc.constantFrom('and', 'or', 'and not', 'or not'), tie('bit'))
          .map((parts) => `(${parts.join(' ')})`),
      ),
    }));
    const wires = fc.sample(number, { seed: 1, numRuns: 300 });
    const form = checkText(
      variantOf('ks0741', `wires:\n${wires.map((text, index) => `  w${index}: "${text}"`).join('\n')}`),
    );
    const chip = await compileChip(form);
    const ranges = wires.map((_, index) => form.wires.find(({ name }) => name === `w${index}`).value.type);
    for (const [volume, ratio, adc] of fc.sample(fc.tuple(fc.nat(63), fc.nat(7), fc.nat(1)), {
      seed: 1,
      numRuns: 25,
    })) {
      const [ours, theirs] = [chip, interpreted(chip, form)].map((side) => {
        const lcd = new Simulation(side);
        lcd.command([0x81, volume, 0x20 | ratio, 0xa0 | adc]);
        return wires.map((_, index) => lcd.value(`w${index}`) + 0);
      });
      expect(ours).toEqual(theirs);
      expect(wires.filter((_, index) => ours[index] < ranges[index].min || ours[index] > ranges[index].max)).toEqual(
        [],
      );
    }
  });
});
