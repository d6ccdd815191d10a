import { expect, test } from 'vitest';
import { textOf } from '../../codegen/diagnostics/source.js';
import { checkFiles, DiskSpecs } from '../../files/specs.js';
import { Coverage } from '../coverage.js';
import { coveringArray, upTo } from '../stimulus/covering-array.js';
import { crossedScenarios, crossesOf, registersAfter } from '../stimulus/crosses.js';
import { compileSubject } from '../subject.js';

const text = `
format: 1
chip: probe
extends: [s6b0717]
rules:
  odd-volume:
    severity: note
    at: always
    when: reverse and (volume > 60 or volume < 4)
    message: Odd.
    fix: Change it.
`;
const form = checkFiles({ path: 'probe.yaml', name: 'probe.yaml', text }, new DiskSpecs('probe.yaml'));
const subject = await compileSubject(form);

function termsHitBy(...script) {
  const coverage = new Coverage(form, subject);
  coverage.example({ name: 'probe', source: '', origin: '', script: ['reset', ...script] });
  return coverage.terms.bins
    .filter(({ goal, hit }) => hit && goal.trigger.rule === 'odd-volume')
    .map(({ goal }) => textOf(goal.term.expr.at));
}

test.each([
  [['volume > 60'], 'cmd a7 81 3f', 'finding'],
  [['volume < 4'], 'cmd a7 81 00', 'finding'],
  [['reverse'], 'cmd 81 3f', 'no-finding'],
  // Two terms keep it quiet here, so the claim would hold without either.
  [[], 'cmd 81 20', 'no-finding'],
  // Both sides of the `or` trip it in turn, so the claim would hold without either.
  [[], 'cmd a7 81 3f 81 00', 'finding'],
])('the terms %j decide after %s, for a claim of %s', (terms, commands, claim) => {
  expect(termsHitBy(commands, `expect ${claim}=odd-volume`)).toEqual(terms);
});

test('a finding that no claim is about hits no term', () => {
  expect(termsHitBy('cmd a7 81 3f', 'expect volume=63')).toEqual([]);
});

test('a guard bin says where its condition is worked out, and under which guards', () => {
  const { goal } = new Coverage(form, subject).bins.find(({ name }) => /: not locked is true$/.test(name));
  expect(goal).toMatchObject({ kind: 'guard', outcome: true });
  expect(goal.forks.map(({ place, condition }) => [place.kind, textOf(condition.at)])).toContainEqual([
    'action',
    'not locked',
  ]);
  const ladder = new Coverage(form, subject).bins.flatMap(({ goal }) => goal.forks ?? []);
  const nested = ladder.filter(({ place, guards }) => place.kind === 'output' && guards.length > 0);
  expect(nested.map(({ guards }) => guards[0].wanted)).toContain(false);
});

test.each([2, 3, 10, 16, 35])('a covering array of %i columns has every pair of values in every two', (columns) => {
  const rows = coveringArray(columns);
  for (const a of upTo(columns))
    for (const b of upTo(a)) expect(new Set(rows.map((row) => 2 * row[a] + row[b])).size).toBe(4);
  expect(rows.length).toBeLessThanOrEqual(columns <= 10 ? 6 : 8);
});

test('each corner that leaves ADC and SHL alone is reached with them in all four states', () => {
  const corners = crossesOf(subject).corners.filter(({ bits }) => bits.includes('adc') && bits.includes('shl'));
  expect(corners.length).toBeGreaterThan(3);
  for (const { scenarios } of corners) {
    const states = scenarios.map((scenario) => registersAfter(subject, scenario)).map(({ adc, shl }) => 2 * adc + shl);
    expect(new Set(states).size).toBe(4);
  }
  expect(crossedScenarios(subject).every(({ steps }) => steps.includes('data 5a'))).toBe(true);
});
