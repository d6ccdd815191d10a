import { cpSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { variantOf } from '../../files/spec-text.test-helper.js';
import { workspace } from '../stnsim.test-helper.js';

const failures = (results) => results.chips[0].properties.filter(({ passed }) => !passed);
const statementsIn = (script) => script.split('\n').filter((line) => line && !/^(#|chip|bus|set|expect)/.test(line));

describe('stnsim test', () => {
  test('shrinks planted mistakes to a few statements, which fail again under run and pass on the real chip', () => {
    const { path, write, stnsim } = workspace();
    cpSync('spec', path('spec'), { recursive: true });
    const edit = (file, change) => write(file, change(readFileSync(path(file), 'utf8')));
    edit('spec/parts/power.yaml', (text) => text.replace(/^ {2}V([23]):/gm, (_, level) => `  V${5 - level}:`));
    edit('spec/parts/ram-access.yaml', (text) => text.replace('else if not locked: column', 'else: column'));
    const run = stnsim('test spec/s6b0717.yaml --runs 10 --seed 7 --out found --json --html results.html');
    expect(run.status).toBe(1);
    expect(readFileSync(path('results.html'), 'utf8')).toContain('column-lock is broken');

    for (const name of ['bias-order', 'column-lock']) {
      const { counterexample } = failures(run.json()).find((property) => property.name === name);
      const script = readFileSync(path(counterexample), 'utf8');
      const brokenUnder = (flags) =>
        stnsim(`run ${counterexample} --json${flags}`)
          .json()
          .findings.some(({ message }) => message.startsWith(`${name} is broken`));
      expect(statementsIn(script).length).toBeLessThanOrEqual(4);
      expect(script).toContain('# Found by: stnsim test spec/s6b0717.yaml --seed 7 --runs 10');
      expect(readFileSync(path(counterexample.replace('.lcd', '.vcd')), 'utf8')).toContain('$enddefinitions');
      expect(readFileSync(path(counterexample.replace('.lcd', '.html')), 'utf8')).toContain('id="pin-log"');
      expect([brokenUnder(''), brokenUnder(' --chip s6b0717')]).toEqual([true, false]);
    }
  });

  test('fails an invariant that never applied and an example that is wrong, and tries no mutants then', () => {
    const changes =
      'invariants:\n  idle: { when: V0 > 99, holds: icon }\nexamples:\n  wrong: { script: reset, commands: { b1: page=2 } }';
    const results = workspace({ 'my.yaml': variantOf('s6b0756', changes) })
      .stnsim('test my.yaml --runs 1 --mutate --json')
      .json();
    expect(failures(results).map(({ message }) => message)).toEqual([
      expect.stringContaining('idle never applied'),
      expect.stringContaining('Expected page=2, but it is 1. See my.yaml:7'),
    ]);
    expect(results.chips[0].coverage.missed).toContain('invariant idle applies');
    expect(results.chips[0].mutation).toBeUndefined();
  });

  test("only warns when a user's spec breaks an invariant from an optional part, unless it is strict", () => {
    const { stnsim } = workspace({ 'my.yaml': variantOf('s6b0717', 'outputs: { SEG: { latch: null } }') });
    const lenient = stnsim('test my.yaml --runs 1');
    const strict = stnsim('test my.yaml --runs 1 --strict --json');
    expect([lenient.status, strict.status]).toEqual([0, 1]);
    expect(lenient.stdout).toMatch(/1 inherited check no longer true.*WARN write-waits-for-the-latch/s);
    expect(strict.json().chips[0].properties.filter(({ noLongerHolds }) => noLongerHolds)).toMatchObject([
      { name: 'write-waits-for-the-latch' },
    ]);
  });

  test('a shard takes its part of the runs and of the mutants', () => {
    const [chip] = workspace().stnsim('test pcd8544 --runs 12 --shard 2/3 --mutate --mutants 9 --json').json().chips;
    expect(chip.properties.find(({ name }) => name === 'host-timing-is-legal').runs).toBe(2);
    expect(chip.mutation).toMatchObject({ total: 3, killed: 3 - chip.mutation.survived.length });
  });
});
