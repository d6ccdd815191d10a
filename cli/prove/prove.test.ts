import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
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
