import { expect, test } from 'vitest';
import { workspace } from '../../cli/stnsim.test-helper.js';
import { SMALL } from '../../files/small-chip.test-helper.js';
import { proveSpec, testSpec } from '../index.js';

const SPEC = `${SMALL}invariants:
  fits: { holds: V0 <= 15 }
  stays-low: { holds: level != 9 }
  stays-basic: { holds: not extended }
`;

function expectToFail(script) {
  const { json } = workspace({ 'found.lcd': script }).stnsim('run found.lcd --json');
  expect(json().findings.map(({ rule }) => rule)).toContain('expect');
}

test("testSpec gives the command's verdicts, and a script for each failure", async () => {
  const { path, stnsim } = workspace({ 'small.yaml': SPEC });
  const { properties, failures } = await testSpec(path('small.yaml'), { runs: 10, seed: 3 });
  const [fromCommand] = stnsim('test small.yaml --runs 10 --seed 3 --json').json().chips;
  const verdicts = (all) => all.map(({ name, passed, runs }) => [name, passed, runs]);
  expect(verdicts(properties)).toEqual(verdicts(fromCommand.properties));
  expectToFail(failures.find(({ name }) => name === 'stays-basic').script);
});

test('proveSpec proves what holds, and gives a script for what does not', async () => {
  const { path } = workspace({ 'small.yaml': SPEC });
  const { claims, failures } = await proveSpec(path('small.yaml'));
  expect(claims.find(({ name }) => name === 'fits').verdict).toBe('proved');
  expect(failures.map(({ name, verdict }) => `${name} ${verdict}`)).toEqual(['stays-low broken', 'stays-basic broken']);
  expectToFail(failures[0].script);
});

test('a claim that proveSpec had no time for counts as a failure', async () => {
  const { path } = workspace({ 'small.yaml': SPEC });
  const { failures } = await proveSpec(path('small.yaml'), { timeoutSeconds: 0.001 });
  expect(failures).toContainEqual(expect.objectContaining({ name: 'fits', verdict: 'unknown' }));
});
