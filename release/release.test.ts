// What users of the first release have. The files in format-1/ were recorded from it, and must never be edited.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { workspace } from '../cli/stnsim.test-helper.js';
import { Simulation } from '../index.js';
import { chip as generatedByRelease } from './format-1/generated/index.js';
import { FACTS, resultOf } from './surface.test-helper.js';

const FOLDER = 'release/format-1';
const recorded = (name) => JSON.parse(readFileSync(`${FOLDER}/${name}.json`, 'utf8'));
const filesEndingIn = (ending) => readdirSync(FOLDER).filter((name) => name.endsWith(ending));

describe.each(Object.entries(recorded('surface')))('the released %s', (kind, subjects) => {
  test.each(Object.entries(subjects))('of %s are all still there', async (subject, facts) => {
    const present = await FACTS[kind](subject);
    expect(facts.length).toBeGreaterThan(0);
    expect(facts.filter((fact) => !present.includes(fact))).toEqual([]);
  });
});

test.each(filesEndingIn('.lcd'))('%s keeps its result, and gains no error', (script) => {
  const { findings, ...state } = recorded(script.replace('.lcd', ''));
  const result = resultOf(`${FOLDER}/${script}`);
  const errors = (all) => all.filter(({ severity }) => severity === 'error');
  expect(result).toMatchObject(state);
  expect(result.findings).toEqual(expect.arrayContaining(findings));
  expect(errors(result.findings)).toEqual(errors(findings));
});

test.each(filesEndingIn('.yaml'))('%s still generates, exports and passes its testbench', (spec) => {
  const { stnsim } = workspace({ [spec]: readFileSync(`${FOLDER}/${spec}`) });
  for (const words of ['generate', 'export --to c', 'export --to verilog', 'test --runs 5']) {
    const { status, stdout, stderr } = stnsim(`${words} ${spec}`);
    expect(status, stdout + stderr).toBe(0);
  }
});

test('a chip that the release generated still runs in the library', () => {
  const lcd = new Simulation(generatedByRelease);
  lcd.play(readFileSync(`${FOLDER}/scratch.lcd`, 'utf8').replace(/^chip .*/, ''));
  const { registers, ram, frameHz, panel } = lcd.result();
  expect(recorded('scratch')).toMatchObject({ registers, ram, frameHz });
  expect(panel.map((row) => row[0])).toEqual([1, 0, 0, 0, 0, 0, 0, 0, 1]);
  expect(lcd.traceVcd(() => {})).not.toThrow();
});
