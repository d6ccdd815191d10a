import fc from 'fast-check';
import type { ChipDescription, Setting } from '../../sim/contract.js';
import type { Scenario } from './scenario.js';

const tenths = (min: number, max: number): fc.Arbitrary<number> =>
  fc.integer({ min: Math.ceil(min * 10), max: Math.floor(max * 10) }).map((value) => value / 10);

/** Ranges for settings that have no default to start from. They reach past the ratings on both sides. */
const PLAUSIBLE: Readonly<Record<string, readonly [number, number]>> = {
  V: [0, 18],
  Ω: [2e5, 9e6],
  Hz: [2e3, 9e3],
  '°C': [-60, 100],
};

function valuesOf(setting: Setting, all: readonly Setting[]): fc.Arbitrary<string | number> {
  const { choices, whole, unit = '', min = -Infinity, max = Infinity } = setting;
  if (choices) return fc.constantFrom(...choices);
  if (whole) return fc.integer({ min, max });
  const usual = Number((all.find(({ name }) => name === setting.sameAs) ?? setting).default);
  const [low, high] = usual > 0 && unit !== '°C' ? [usual / 2, usual * 2] : (PLAUSIBLE[unit] ?? [0, 10]);
  const clamp = (value: number): number => Math.min(max, Math.max(min, value));
  return tenths(clamp(low), clamp(high));
}

/** Board settings. Most are left at their defaults in any one run, as on real boards. */
export function boardSettings({ settings }: ChipDescription): fc.Arbitrary<Scenario['settings']> {
  const chances = settings.map((setting) =>
    fc.record({
      given: fc.nat(setting.choices || setting.name === 'vdd' ? 1 : 7).map((roll) => roll === 1),
      value: valuesOf(setting, settings),
    }),
  );
  return fc.noBias(fc.tuple(...chances)).map((drawn) => {
    const isGiven = (index: number): boolean =>
      drawn[index].given || settings.some(({ needs }, other) => needs === settings[index].name && drawn[other].given);
    return Object.fromEntries(
      settings.flatMap(({ name }, index) => (isGiven(index) ? [[name, drawn[index].value]] : [])),
    );
  });
}
