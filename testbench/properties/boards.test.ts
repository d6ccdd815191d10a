import { describe, expect, test } from 'vitest';
import { chip as pcd8544 } from '../../generated/pcd8544/index.js';
import { testbench as pcd8544Bench } from '../../generated/pcd8544/testbench.js';
import { chip as s6b0717 } from '../../generated/s6b0717/index.js';
import { testbench as s6b0717Bench } from '../../generated/s6b0717/testbench.js';
import { Mutants } from '../mutation/mutants.js';
import { describeMutation } from '../mutation/mutation.js';
import { playScenario } from '../stimulus/scenario.js';
import { compileSubject } from '../subject.js';
import { checkBoards } from './boards.js';

const CAMPAIGN = { seed: 1, runs: 40, shrinks: false };
const check = (chip, testbench) => [...checkBoards({ chip, testbench }, CAMPAIGN)];
const verdicts = (results) =>
  Object.fromEntries(results.map(({ name, passed, skipReason }) => [name, skipReason ? 'skipped' : passed]));
const described = (chip, changes) => ({ ...chip, description: { ...chip.description, ...changes } });

describe('a master with a slave', () => {
  const { cascade } = s6b0717.description;
  const joined = (changes) => described(s6b0717, { cascade: { ...cascade, ...changes } });

  test('passes as the datasheet joins them, and a chip that is always alone has no such properties', () => {
    expect(verdicts(check(s6b0717, s6b0717Bench))).toEqual({ 'slave-shares-signals': true, 'slave-keeps-step': true });
    expect(check(pcd8544, pcd8544Bench)).toEqual([]);
  });

  test.each([
    ['V1', { levels: { ...cascade.levels, v1: 'V2', v2: 'V1' } }],
    ['V4', { levels: { v0: 'V0', v1: 'V1', v2: 'V2', v3: 'V3' } }],
    ['DISP', { pins: ['CL', 'M'] }],
    ['M', { pins: ['CL', 'DISP'] }],
  ])('a wrong join of %s is named, and its counterexample fails again', (name, changes) => {
    const chip = joined(changes);
    const [{ failure }] = check(chip, s6b0717Bench);
    expect(failure.message).toMatch(new RegExp(`^${name} is [\\d.]+ on the master and [\\d.]+ on the slave`));
    const again = playScenario(chip, {
      ...failure.scenario,
      steps: [...failure.scenario.steps, `expect ${failure.claims}`],
    });
    expect(again.findings.all.map(({ rule }) => rule)).toContain('expect');
  });

  test("a slave that never finds the master's first line is caught", async () => {
    const mutants = new Mutants('spec/s6b0717.yaml');
    const slip = mutants.mutations.find((mutation) =>
      /master-slave.*dropped transfer, 'line <= 0'/.test(describeMutation(mutation)),
    );
    const { chip, testbench } = await compileSubject(mutants.formOf(slip));
    expect(verdicts(check(chip, testbench))).toEqual({ 'slave-shares-signals': true, 'slave-keeps-step': false });
  });
});

describe('a module', () => {
  const own = pcd8544.description.inputs.find(({ role }) => role === 'select').name;
  const moduleOf = (across) => described(pcd8544, { module: { selects: [own, 'CS2', 'CS3', 'CS4'], across } });
  /** The same module, but each core passes through `change`, with its number on the board. */
  const withCores = (chip, change) => {
    let made = 0;
    return { ...chip, create: (wiring, observer) => change(chip.create(wiring, observer), made++ % 4) };
  };

  test.each([1, 2, 4])('passes with %i chips across', (across) => {
    expect(verdicts(check(moduleOf(across), pcd8544Bench))).toEqual({ 'own-select': true, 'own-place': true });
  });

  test('fails if two chips have one RAM', () => {
    const memory = {};
    const chip = withCores(moduleOf(4), (core, index) => {
      if (index === 0) Object.assign(memory, { ram: core.ram, written: core.written });
      return index === 2 ? Object.assign(core, memory) : core;
    });
    expect(check(chip, pcd8544Bench).map(({ message }) => message)).toEqual([
      `Traffic for chip 1, behind ${own}, changed chip 3.`,
      'Data for chip 1 shows in the place of chip 1 and 3.',
    ]);
  });

  test('says that it could not look at a glass that stays dark', () => {
    const unlit = { ...pcd8544Bench, stimulus: { ...pcd8544Bench.stimulus, corners: {} } };
    expect(verdicts(check(moduleOf(2), unlit))['own-place']).toBe('skipped');
  });
});
