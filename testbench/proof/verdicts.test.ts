import { describe, expect, test } from 'vitest';
import { smallChip } from '../../files/small-chip.test-helper.js';
import { checkText, variantOf } from '../../files/spec-text.test-helper.js';
import { proveForm } from './solver.test-helper.js';

const brokenIn = (results) =>
  Object.values(results).flatMap(({ name, verdict }) => (verdict === 'proved' ? [] : `${name} ${verdict}`));
const pcd8544 = (changes) => checkText(variantOf('pcd8544', changes));
const stepsOf = ({ failure }) => failure.scenario.steps;

test('every claim of the PCD8544 that is not about whole frames is proved', async () => {
  const results = await proveForm(pcd8544(''));
  expect(brokenIn(results)).toEqual([]);
  expect(Object.keys(results)).toEqual(
    expect.arrayContaining(['bias-order', 'line-shows-ram', 'hard-reset', 'own-registers']),
  );
  expect(results['bias-order'].assumptions).toEqual(['one chip', 'exact reals']);
  expect(results['write-lands'].assumptions).toContain('idle bus');
  expect(results['write-lands'].helpers).toContain('bit_count == 0 while deselected');
});

describe('a planted slip breaks its own claim and no other', () => {
  test.each([
    ['bias-order', 'analog:\n  V3: if vop == 77 and bias_code == 5 and not power_down then V0 else 2 * V4'],
    ['hard-reset', 'registers:\n  temperature_code: { reset: 1 }'],
    ['own-registers', 'instructions:\n  set-y:\n    do:\n      - page <= bank\n      - if vop == 19: vertical <= 1'],
    [
      'line-shows-ram',
      'outputs:\n  SEG:\n    data: (show_ram and ram[line >> 3, n][line[2:0]]) != (invert and not (n == 61 and line == 33))',
    ],
  ])('%s', async (name, slip) => {
    expect(brokenIn(await proveForm(pcd8544(slip)))).toEqual([`${name} broken`]);
  });
});

describe('on a small chip', () => {
  const invariants = `invariants:
  needs-three: { holds: not (level == 9 and window == 0x1234) }
  needs-a-wait: { after: [set-level], holds: line != 11 or not M }
  needs-a-setting: { holds: vdd < 41 or level == 0 }
  needs-half-a-byte: { holds: taken != 2 }
  false-when: { when: level > 3 and level < 2, holds: level == 0 }
  unreachable-when: { when: pending == 3, holds: level == 0 }
  true: { holds: V1 <= V0 }`;
  let proved = null;
  const results = () => {
    proved ??= proveForm(smallChip(invariants));
    return proved;
  };

  test('a counterexample is a shortest script', async () => {
    const result = (await results())['needs-three'];
    expect(result).toMatchObject({ verdict: 'broken', isShortest: true });
    expect(stepsOf(result)).toHaveLength(3);
    expect(stepsOf(result)).toEqual(
      expect.arrayContaining(['cmd 21', 'cmd 89', expect.stringMatching(/^cmd 30 52 .a 34$/)]),
    );
  });

  test('its waits are worked out', async () => {
    // The 27th fall of a 1 kHz clock starts line 11 of the second frame.
    const waits = stepsOf((await results())['needs-a-wait']).filter((step) => step.startsWith('wait'));
    expect(waits).toEqual(['wait 27ms']);
  });

  test('it has only the settings that it needs', async () => {
    const { settings } = (await results())['needs-a-setting'].failure.scenario;
    expect(Object.keys(settings)).toEqual(['vdd']);
    expect(settings.vdd).toBeGreaterThanOrEqual(41);
  });

  test('it moves single pins where no whole transfer will do', async () => {
    expect(stepsOf((await results())['needs-half-a-byte'])).toEqual(['pin SCLK=1', 'pin SCLK=0', 'pin SCLK=1']);
  });

  test("a 'when' that is false, or cannot be reached, is vacuous", async () => {
    const { 'false-when': plain, 'unreachable-when': deep, true: sound } = await results();
    expect([plain.verdict, deep.verdict, sound.verdict]).toEqual(['vacuous', 'vacuous', 'proved']);
  });
});

describe('a true claim that is not inductive', () => {
  const counters = `registers: { a: { width: 8 }, b: { width: 8 } }
instructions:
  count: { bits: [0100 0000], do: [a <= a + 1, b <= b + 3] }
invariants:
  apart: { holds: a != 200 or b != 7 }`;

  test('is unknown, and not broken', async () => {
    const { apart } = await proveForm(smallChip(counters), ['apart'], 500);
    expect(apart).toMatchObject({ verdict: 'unknown', message: expect.stringContaining('no fault by itself') });
  });

  test('is proved once the spec gives a helper', async () => {
    const { apart } = await proveForm(smallChip(`${counters}\n  in-step: { holds: b == 3 * a % 256 }`), ['apart']);
    expect(apart.verdict).toBe('proved');
  });
});
