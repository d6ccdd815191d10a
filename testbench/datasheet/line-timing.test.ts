// The invariants on the display side's timing must be able to fail, and older specs must keep their own timing.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkText, variantOf } from '../../files/spec-text.test-helper.js';
import { compileChip } from '../../files/specs.js';
import { changes, dump } from '../../sim/trace/vcd.test-helper.js';
import { checkInvariants } from '../properties/invariants.js';
import { compileSubject } from '../subject.js';
import { lit } from './boards.test-helper.js';

test.each([
  ['line-steps-as-cl-falls', 's6b0756', 'scan: { next-line: { on: rise CL } }'],
  ['outputs-wait-for-cl', 's6b0756', 'scan: { invert: { on: rise CL } }'],
  ['outputs-wait-for-cl', 's6b0717', 'scan: { next-frame: { on: rise CL } }'],
  ['fr-toggles-once-a-frame', 's6b0756', 'wires: { FR: { is: line == 0 } }'],
  ['frame-inversion-follows-fr', 'ks0741', 'scan: { invert: { do: [{ if last_line: polarity <= frame_parity }] } }'],
  ['start-line-holds-for-a-frame', 'ks0741', 'scan: { begin-frame: { do: frame_start_line <= start_line } }'],
  ['start-line-holds-for-a-frame', 's6b0717', 'wires: { row: { is: line % ROWS } }'],
  ['scroll-waits-for-the-frame', 's6b0729', 'wires: { row: { is: (start_line + line) % ROWS } }'],
  ['write-waits-for-the-latch', 'ks0741', 'outputs: { SEG: { latch: null } }'],
  ['write-waits-for-the-latch', 's6b0756', 'outputs: { SEG: { latch: null } }'],
  ['write-waits-for-the-latch', 's6b0717', 'outputs: { SEG: { latch: null } }'],
])('%s catches a %s with %s, in the fixed scenarios', async (name, base, mistake) => {
  const { chip, testbench } = await compileSubject(checkText(variantOf(base, mistake)));
  const invariants = testbench.invariants.filter((invariant) => invariant.name === name);
  const results = checkInvariants(
    { chip, testbench: { ...testbench, invariants } },
    { seed: 1, runs: 1, shrinks: false },
    new Set(),
  );
  expect([...results].find((result) => result.name === name).message).toContain(`${name} is broken`);
});

test('a copy of a released chip file, which lists none of the timing parts, steps as CL rises and pulses FR', async () => {
  const released = 'extends: [parts/gray-128.yaml, invariants/ks0741.yaml, examples/ks0741.yaml]\n';
  const copy = readFileSync('spec/ks0741.yaml', 'utf8').replace(/^extends:\n( {2}- .*\n)+/m, released);
  const { text } = dump(`${lit('ks0741')} 48 10\nwait 6ms`, {}, await compileChip(checkText(copy)));
  const timesOf = (name, level) =>
    changes(text, name).flatMap(([time, value]) => (time > 0 && (level ?? value) === value ? time : []));
  const rises = timesOf('CL', '1');
  expect(timesOf('line')).toEqual(rises);
  expect(timesOf('FR', '1')).toEqual([rises[15], rises[31]]);
  expect(timesOf('FR', '0')).toEqual([rises[0], rises[16], rises[32]]);
});
