import { describe, expect, test } from 'vitest';
import { commandOf, findingOf, resultAfter } from './boards.test-helper.js';

const SET_UPS = [
  ['st7565r', 'cmd a2 24 81 1e 2f af', 9, 65, 'cmd 24 81 1e'],
  ['st7567', 'cmd a3 23 81 0a 2f af', 7, 65, 'cmd 23 81 0a'],
  ['uc1701', 'cmd a2 27 81 0e 2f af', 9, 65, 'cmd 27 81 0e'],
  ['ks0741', 'cmd ab 66 57 27 81 20 2f af', 12, 128, 'cmd 27 81 20'],
  ['pcd8544', 'cmd 21 13 c0 20 0c', 8, 48, 'cmd 21 c0 20'],
];

describe.each(SET_UPS)("the %s's ladder", (chip, setUp, bias, lines, presentBytes) => {
  const offRmsAt = (v0) => (v0 / bias) * Math.sqrt(((bias - 2) ** 2 + lines - 1) / lines);

  test('marks the present bytes, and climbs in steps of 0.1 V', async () => {
    const { ladder } = await resultAfter(chip, 'reset', setUp);
    expect(ladder.filter(({ present }) => present).map(({ bytes }) => commandOf(bytes))).toEqual([presentBytes]);
    const steps = ladder.filter(({ present }) => !present).map(({ offRms }) => offRms);
    expect(steps.length).toBeGreaterThanOrEqual(3);
    expect(steps).toEqual(steps.toSorted());
    for (const step of steps) expect(Math.abs(step - Number(step.toFixed(1)))).toBeLessThan(0.026);
  });

  test('has bytes that give what it says, within the ratings', async () => {
    const rungs = (await resultAfter(chip, 'reset', setUp)).ladder.filter(({ present }) => !present);
    for (const { bytes, offRms } of [rungs[0], rungs.at(-1)]) {
      const result = await resultAfter(chip, 'reset', setUp, commandOf(bytes));
      expect(offRmsAt(result.voltages.V0)).toBeCloseTo(offRms, 3);
      const warnings = result.findings.filter(({ severity }) => severity !== 'note').map(({ rule }) => rule);
      expect(warnings.filter((rule) => ['voltage-range', 'regulator-headroom'].includes(rule))).toEqual([]);
    }
  });
});

test.each([
  ['V0 comes from the board', 'st7565r', 'set v0=9\nreset\ncmd 29 af'],
  ['nothing is scanned', 'ks0741', 'reset\ncmd 2f af'],
  ['the chip has no regulator', 'ks0108', 'reset\ncmd 3f'],
])('there is no ladder if %s', async (_, chip, script) => {
  expect((await resultAfter(chip, script)).ladder).toEqual([]);
});

test('a boost that is past the ratings is changed in every rung but the present one', async () => {
  const { ladder } = await resultAfter('ks0741', 'set vdd=3.3', 'reset', 'cmd ab 67 57 27 2f af');
  expect(ladder.length).toBeGreaterThan(3);
  for (const { knobs, present, withinRatings } of ladder)
    expect([knobs['select-boost'] === 3, withinRatings]).toEqual([present, !present]);
});

describe('glass-bias', () => {
  const onGlass = (bias, ...lines) =>
    resultAfter('st7565r', `set glass-v0=9.3 glass-bias=${bias}`, 'reset', 'cmd 25 81 20 2f af', 'data 01', ...lines);

  test.each([
    ['9', 'a3', 'dark-picture', 'a2', [1, 1]],
    ['1/7', 'a2', 'faint-picture', 'a3', [0, 0]],
  ])('at %s, %s gives %s, which %s mends', async (bias, wrong, rule, right, shades) => {
    const pixels = ({ glass }) => [glass.shades[0][0], glass.shades[1][0]];
    const result = await onGlass(bias, `cmd ${wrong}`);
    expect(pixels(result).map(Math.round)).toEqual(shades);
    expect(findingOf(result, rule).message).toMatch(/made for 9.3 V at bias 1\/\d \(not 1\/\d\)/);
    expect(findingOf(result, rule).fix).toMatch(new RegExp(`^Send ${right} `));
    const mended = await onGlass(bias, `cmd ${right}`);
    expect(pixels(mended).map(Math.round)).toEqual([1, 0]);
    expect(findingOf(mended, rule)).toBeUndefined();
  });

  test('another bias is no fault if V0 makes up for it', async () => {
    const result = await onGlass(9, 'cmd a3 24 81 1b');
    expect(findingOf(result, 'dark-picture') ?? findingOf(result, 'faint-picture')).toBeUndefined();
  });
});

test.each([
  [80640, false],
  [80600, true],
])('an oscillator of %i Hz at 1/64 duty is too slow for 70 Hz: %s', async (fosc, isSlow) => {
  const result = await resultAfter('ks0741', `set fosc=${fosc}`, 'reset', 'cmd 48 40 ab af');
  expect(findingOf(result, 'slow-frame') !== undefined).toBe(isSlow);
});

test.each([
  ['a1 10 00', 'glass-seg=0..127', 4],
  ['a0 10 00', 'glass-seg=131..4', 4],
  ['a1 10 04', 'glass-seg=4..131', 0],
])('after %s with %s, column-offset says to start at column %i', async (commands, glass, column) => {
  const result = await resultAfter('st7565r', `set ${glass}`, 'reset', `cmd 2f af ${commands}`, 'data 0f*128');
  expect(findingOf(result, 'column-offset').fix).toBe(`Start each page at column ${column}.`);
});
