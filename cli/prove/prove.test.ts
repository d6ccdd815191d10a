import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isThorough, ONLY_THOROUGH } from '../../testbench/thorough.test-helper.js';
import { workspace } from '../stnsim.test-helper.js';

const NEEDLE = `format: 1
chip: needle
extends: [pcd8544]
invariants:
  never-so: { holds: "not (vop == 77 and page == 3) or vdd < 0" }
`;

test('a broken claim exits 1, with a script that fails again under run, its page and the queries', () => {
  const { stnsim, path } = workspace({ 'needle.yaml': NEEDLE });
  const { status, json } = stnsim('prove needle.yaml --json --out found --html proofs.html --smt queries');
  const { format, chips, assumptions } = json();
  const claimed = (name) => chips[0].claims.find((claim) => claim.name === name);
  expect([status, format]).toEqual([1, 1]);
  expect(claimed('never-so')).toMatchObject({
    verdict: 'broken',
    counterexample: expect.stringMatching(/needle-never-so.lcd$/),
  });
  expect(claimed('no-dc').verdict).toBe('tested-only');
  expect(assumptions.map(({ name }) => name)).toEqual(expect.arrayContaining(claimed('write-lands').assumptions));
  expect(stnsim(`run ${claimed('never-so').counterexample} --no-picture`).stdout).toContain('never-so is broken');
  expect(readFileSync(path('found/needle-never-so.vcd'), 'utf8')).toContain('$enddefinitions');
  expect(readFileSync(path('proofs.html'), 'utf8')).toMatch(
    /vdd &#60; 0[\s\S]*href="\.\/found\/needle-never-so\.html"[\s\S]*idle bus/,
  );
  expect(readFileSync(path('queries/needle-bias-order.smt2'), 'utf8')).toMatch(/\(check-sat.* ; unsat/);
});

test('--reach prints a script that run accepts', () => {
  const { stnsim } = workspace();
  const { status, stdout } = stnsim('prove pcd8544 --reach vop==77');
  expect(status).toBe(0);
  expect(stnsim('run - --json', stdout).json().registers.vop).toBe(77);
});

test('--reach names a mistake in its condition', () => {
  const { status, stderr } = workspace().stnsim('prove pcd8544 --reach vopp==1');
  expect(status).toBe(2);
  expect(stderr).toMatch(/--reach.*unknown name 'vopp'[\s\S]*'vop'/);
});

test('--timeout ends it, and what is left is unknown', () => {
  const { status, json } = workspace().stnsim('prove pcd8544 --timeout 0.01 --json --strict');
  expect(status).toBe(1);
  expect(new Set(json().chips[0].claims.map(({ verdict }) => verdict))).toEqual(new Set(['unknown', 'tested-only']));
});

test('what was not asked for, or had no time, is said not to have been looked at', () => {
  const { stnsim } = workspace();
  const { stdout } = stnsim('prove pcd8544 --coverage --timeout 0.01');
  expect(stdout).toMatch(/Coverage: not looked at\s+The time ran out/);
  expect(stdout).toContain("The testbench's surviving mutants were not looked at. Add --mutate for those.");
});

test('--coverage and --mutate give verdicts, and save scripts that run accepts', { timeout: 600_000 }, ({ skip }) => {
  skip(!isThorough, ONLY_THOROUGH);
  const spec = `format: 1
chip: gappy
extends: [pcd8544]
wires:
  beyond: if line > 50 then 1 else 0
rules:
  twice: { severity: note, at: end, when: vop > 9 and vop > 5, message: Twice. }
`;
  const { stnsim, path } = workspace({ 'gappy.yaml': spec });
  const { status, json } = stnsim('prove gappy.yaml --coverage --mutate --mutants 3 --json --html proofs.html');
  const [{ coverage, mutation }] = json().chips;
  const named = (text) => coverage.gaps.find(({ name }) => name.includes(text));
  expect([status, mutation.total]).toEqual([0, 3]);
  expect(mutation.gaps.map(({ verdict }) => verdict)).toContain('distinguished');
  expect(named('line > 50 is true')).toMatchObject({ verdict: 'unreachable', helpers: ['line <= 47'] });
  expect(stnsim(`run ${named("only 'vop > 9'").counterexample} --json`).json().findings).not.toContainEqual(
    expect.objectContaining({ rule: 'expect' }),
  );
  expect(readFileSync(path('proofs.html'), 'utf8')).toMatch(/bins missed[\s\S]*line &#62; 50[\s\S]*mutants survived/);
});
