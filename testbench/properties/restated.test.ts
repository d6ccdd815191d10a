// A slip in what only a second statement can check.
import { expect, test } from 'vitest';
import { checkText, variantOf } from '../../files/spec-text.test-helper.js';
import { checkSpecFile } from '../../files/specs.js';
import { compileSubject } from '../subject.js';
import { checkExamples } from './examples.js';
import { isExplained } from './explanation.js';
import { checker, checkInvariants } from './invariants.js';
import { unstatedEffects } from './register-invariants.js';
import { unrestatedFigures } from './unrestated.js';

const variant = (changes, chip = 's6b0717') => compileSubject(checkText(variantOf(chip, changes)));
const original = await compileSubject(checkSpecFile('spec/s6b0717.yaml'));
const invariantsOf = (subject) => [...checkInvariants(subject, { seed: 1, runs: 10, shrinks: false }, new Set())];
const namesWhere = (results, key) => results.filter(key).map(({ name }) => name);
const SLIPS = 'registers: { volume: { reset: 5 } }\ninstructions: { set-page: { do: [page <= p, reverse <= 0] } }';

test('a side effect and a wrong reset value lapse the effects that a spec inherits', async () => {
  const lapsed = namesWhere(invariantsOf(await variant(SLIPS)), ({ noLongerHolds }) => noLongerHolds);
  expect(lapsed.sort()).toEqual(['hard-reset', 'own-registers', 'soft-reset']);
});

test('they fail where the spec states effects of its own', async () => {
  const subject = await variant(`${SLIPS}\neffects: { resets: { reset-pulse: { volume: 5 }, reset: { volume: 5 } } }`);
  expect(namesWhere(invariantsOf(subject), ({ passed }) => !passed)).toEqual(['own-registers']);
});

test('an instruction and a register that a spec adds lapse nothing, and are said to be unstated', async () => {
  const subject = await variant(
    'registers: { extra: { width: 1, reset: 1 } }\ninstructions: { test: null, set-extra: { bits: [1111 000e], do: extra <= e } }',
  );
  expect(namesWhere(invariantsOf(subject), ({ passed, noLongerHolds }) => !passed || noLongerHolds)).toEqual([]);
  expect([...unstatedEffects(subject)][0].skipReason).toMatch(/^For set-extra, .* only the generator/);
});

test('on a chip whose data and commands share an action, no instruction is excused what data may change', async () => {
  const subject = await variant('instructions: { nop: { do: column <= 1 } }', 'pcd8544');
  expect(namesWhere(invariantsOf(subject), ({ passed }) => !passed)).toEqual(['own-registers']);
});

test.each(['every-command', 'data-write', 'data-read'])(
  '%s is said to be unstated if a spec leaves it out',
  async (step) => {
    const subject = await variant(`effects: { changes: { ${step}: null } }`);
    expect([...unstatedEffects(subject)][0].skipReason).toMatch(`For ${step}, `);
  },
);

test.each([
  ['a cell', 'timing: { serial: { limits: { clock-low: [tWLS, 153, 70] } } }', 'serial-at-3-volts'],
  ['a symbol', 'timing: { "8080": { limits: { read-gap: [tPWH80(W), 245, null] } } }', '8080-at-3-volts'],
  ['a column', 'timing: { reset: { vdd: [2.4, 4.6] } }', 'reset-at-5-volts'],
  ['a strap', 'buses: { "6800": { straps: { C68: 0 } } }', '6800-straps'],
])('a slip in %s fails the example that restates it', async (_, changes, name) => {
  const examples = original.testbench.examples.filter((example) => /straps|volts/.test(example.name));
  const results = [...checkExamples({ chip: (await variant(changes)).chip, testbench: { examples } })];
  expect(namesWhere(results, ({ passed }) => !passed)).toEqual([`example/${name}`]);
});

test('figures that no example restates are listed', () => {
  const examples = original.testbench.examples.filter(({ name }) => !/^(reset-at-5|8080-straps)/.test(name));
  expect([...unrestatedFigures(original)]).toEqual([]);
  expect([...unrestatedFigures({ ...original, testbench: { examples } })].map(({ skipReason }) => skipReason)).toEqual([
    expect.stringContaining('restates tRW at 4.5 V.'),
    expect.stringContaining('restates PS on 8080, C68 on 8080.'),
  ]);
});

test("a slip in a table's lowest VDD, which chooses no limit, is found too", async () => {
  const { chip } = await variant('timing: { serial: { vdd: [2.7, 4.5] } }');
  expect([...unrestatedFigures({ ...original, chip })]).toMatchObject([
    { name: 'ac-supplies', passed: false, message: expect.stringMatching(/Figure 40 begins at 2.7 V, .* at 2.4 V/) },
  ]);
});

test('a flag that only serves findings is watched where the effects name it', async () => {
  const subject = await variant('instructions: { select-adc: { do: [adc <= a, ratio_set <= 1] } }');
  expect(namesWhere(invariantsOf(subject), ({ noLongerHolds }) => noLongerHolds)).toEqual(['own-registers']);
});

test('the scan is checked under every pair of mode bits', async () => {
  const subject = await variant('wires: { scan_index: if shl and not entire then rows_scanned - 1 - line else line }');
  expect(namesWhere(invariantsOf(subject), ({ passed, noLongerHolds }) => !passed || noLongerHolds)).toContain(
    'line-shows-ram',
  );
});

test("the spec is not blamed for the board's uneven ladder", () => {
  const invariants = original.testbench.invariants.filter(({ name }) => name === 'rms-formula');
  const check = checker(original, invariants, new Set());
  expect(check({ bus: 'spi4', settings: { MS: 0, fcl: 2000, v1: 0.1 }, steps: ['cmd 2f'] })).toBeUndefined();
  expect(isExplained(original)({ bus: 'spi4', settings: { v0: 0.1, v1: 0.1 }, steps: [] })).toBeUndefined();
});
