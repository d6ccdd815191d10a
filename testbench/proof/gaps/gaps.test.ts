import { describe, expect, test } from 'vitest';
import { checkText, variantOf } from '../../../files/spec-text.test-helper.js';
import { Coverage } from '../../coverage.js';
import { Mutants } from '../../mutation/mutants.js';
import { playScenario } from '../../stimulus/scenario.js';
import { inquiryOn } from '../solver.test-helper.js';
import { settleBin } from './bins.js';
import { settleMutant } from './mutants.js';

const registersAfter = ({ subject }, { failure }) =>
  playScenario(subject.chip, failure.scenario).primary.core.registers;

const WITH_GAPS = `
registers:
  stuck: { width: 1, reset: 0 }
  rare: { width: 1, reset: 0 }
wires:
  beyond: if line > 50 then 1 else 0
instructions:
  set-y:
    do:
      - page <= bank
      - if line > 60: stuck <= 1
      - if vop == 77 and bank == 3: rare <= 1
rules:
  never: { severity: note, at: always, when: stuck and rare, message: Never. }
  twice: { severity: note, at: end, when: vop > 9 and vop > 5, message: Twice. }
  half-lit: { severity: note, at: end, when: lightest > darkest, message: Half. }
  racing: { severity: note, at: end, when: frame_hz > 900 and frame_hz < 1500, message: Racing. }
  ghost: { severity: note, at: end, when: off_shade > 0.6 and vertical, message: Ghost. }
  odd-rate: { severity: note, at: end, when: frame_hz == 3, message: Odd. }
examples:
  racing: { script: "set fcl=480k\\ncmd 21 c0 20 0c\\nexpect finding=racing" }
`;

const variant = (text) => checkText(variantOf('pcd8544', text));
const gappy = await inquiryOn(variant(WITH_GAPS));

describe('a bin', () => {
  const inquiry = gappy;
  const { bins } = new Coverage(inquiry.form, inquiry.subject);
  const settle = (text, ms = Infinity) =>
    settleBin(
      bins.find(({ name }) => name.includes(text)),
      inquiry,
      performance.now() + ms,
    );

  test.each(['line > 60 is true', 'line > 50 is true', 'stuck goes to 1', 'rule never', "only 'vop > 5'"])(
    'that cannot be hit is unreachable: %s',
    (text) =>
      expect(settle(text)).toMatchObject({ verdict: 'unreachable', assumptions: expect.arrayContaining(['one chip']) }),
  );

  test('that rests on a helper names it', () => {
    expect(settle('line > 60 is true').helpers).toEqual(['line <= 47']);
  });

  test('that needs two exact values gets a script from the solver', () => {
    const gap = settle('bank == 3 is true');
    expect(gap.verdict).toBe('reached');
    expect(registersAfter(inquiry, gap)).toMatchObject({ vop: 77, page: 3, rare: 1 });
  });

  test('for a rule term gets the example that is missing', () => {
    const gap = settle("only 'vop > 9'");
    expect(gap.failure.claims).toBe('no-finding=twice');
    expect([6, 7, 8, 9]).toContain(registersAfter(inquiry, gap).vop);
  });

  test('that needs a deselect in the instant of a clock edge is unreachable, and the proof says why', () => {
    const bin = bins.find(({ name }) => /pcd8544\.yaml.*only 'selected' being false/.test(name));
    expect(settleBin(bin, inquiry, 0)).toMatchObject({
      verdict: 'unreachable',
      message: expect.stringContaining('deselect'),
    });
  });

  test('that needs a glass of its own gets a script that sets one', () => {
    expect(settle("no-finding=ghost in which only 'vertical'").failure.scenario.settings).toHaveProperty('glass-v0');
  });

  test('that an example would hit with another value of its setting gets that script', () => {
    expect(settle("only 'frame_hz < 1500'").failure.scenario.settings).toEqual({ fcl: 960_000 });
  });

  test('that no picture can hit is unreachable, by what is known of the glass', () => {
    expect(settle('rule half-lit', 0)).toMatchObject({
      verdict: 'unreachable',
      assumptions: expect.arrayContaining(['measured glass']),
    });
  });

  test('that depends on the picture is unknown if no script hits it, and says so', () => {
    expect(settle('rule odd-rate', 0)).toMatchObject({
      verdict: 'unknown',
      message: expect.stringContaining('frame_hz'),
    });
  });

  test('that the PCD8544 itself can hit is never called unreachable', () => {
    const added = /stuck|rare|line > [56]0|never|twice|half-lit|racing|ghost|odd-rate/;
    const own = bins.filter(({ name, group }) => !added.test(name) && !['rule terms', 'crosses'].includes(group));
    const some = own.filter((_, at) => at % 9 === 0);
    expect(new Set(some.map(({ goal }) => goal.kind)).size).toBeGreaterThan(3);
    expect(some.filter((bin) => settleBin(bin, inquiry, 0).verdict === 'unreachable')).toEqual([]);
  });
});

describe('a mutant', async () => {
  const mutants = new Mutants('spec/pcd8544.yaml');
  const inquiry = await inquiryOn(mutants.form);
  const file = mutants.form.files.at(-1);

  /** Changes `from` to `to`, at the place where the spec has `before` and then `from`. */
  function settle(before, from, to, ms = Infinity) {
    const start = file.text.indexOf(before + from) + before.length;
    const mutated = mutants.formOf({ at: { file, start, end: start + from.length }, text: to });
    return settleMutant('edit', mutated, inquiry, performance.now() + ms);
  }

  test('that differs only where the chip never is, is equivalent by a helper', async () => {
    expect(await settle('if line + 1 ', '>=', '==')).toMatchObject({
      verdict: 'equivalent',
      helpers: expect.arrayContaining(['line <= 47']),
    });
  });

  test('with a register that is wider than it need be is equivalent', async () => {
    expect((await settle('tick: { width: ', '4', '5')).verdict).toBe('equivalent');
  });

  test('whose register differs but reaches nothing is equivalent', async () => {
    const gap = await settleMutant('edit', variant(WITH_GAPS.replace('vop == 77', 'vop == 78')), gappy);
    expect(gap).toMatchObject({ verdict: 'equivalent', message: expect.stringContaining('rare may differ') });
  });

  test('that asks a rule for what the glass implies is equivalent, by what is known of the glass', async () => {
    const rule = (when) => variant(`rules: { noisy: { severity: note, at: end, when: ${when}, message: Noisy. } }`);
    const noisy = await inquiryOn(rule('undefined_pixels > 0'));
    expect(await settleMutant('edit', rule('undefined_pixels > 0 and show_ram'), noisy, 0)).toMatchObject({
      verdict: 'equivalent',
      assumptions: expect.arrayContaining(['measured glass']),
    });
    expect((await settleMutant('edit', rule('undefined_pixels > 0 and invert'), noisy, 0)).verdict).toBe('unknown');
  });

  test('that differs for one pair of values gets a script from the solver, with a claim that kills it', async () => {
    const gap = await settle('do: bias_code <= ', 'bs', 'if vop == 77 and temperature_code == 2 then 0 else bs');
    expect(gap).toMatchObject({ verdict: 'distinguished', failure: { claims: expect.stringContaining('=') } });
    expect(registersAfter(inquiry, gap)).toMatchObject({ vop: 77, temperature_code: 2 });
  });

  test('with another AC limit is told apart by a finding', async () => {
    const { verdict, failure } = await settle('[tWHS, ', '100', '101');
    expect([verdict, failure.claims]).toEqual(['distinguished', 'no-finding=timing/clock-high']);
  });

  test.each([
    ['the RAM', 'ram[page, column] <= ', 'byte', 'if byte == 77 then 0 else byte'],
    ['a report', 'if not reset_seen: [', 'report no-reset, ', ''],
    ['a rule', 'when: not vlcd_in_range and V0 ', '<=', '>'],
    ['the scan', 'if line + 1 ', '>=', '>'],
    ['power-up', 'vertical: { width: 1, ', '', 'initial: 1, '],
  ])('that changes %s is never called equivalent', async (_, ...edit) => {
    expect((await settle(...edit, 0)).verdict).toBe('unknown');
  });
});
