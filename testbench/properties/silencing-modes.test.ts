import { expect, test } from 'vitest';
import { checkFiles, DiskSpecs } from '../../files/specs.js';
import { compileSubject } from '../subject.js';
import { playExample } from './examples.js';
import { checkSilencingModes } from './silencing-modes.js';

const text = `
format: 1
chip: probe
extends: [st7567]
rules:
  loud: { severity: note, at: always, when: volume > 60 and not reverse, message: Loud., fix: Turn it down. }
examples:
  loud: { script: "reset\\ncmd 81 3f\\nexpect finding=loud" }
`;
const entry = { path: 'probe.yaml', name: 'probe.yaml', text };
const form = checkFiles(entry, new DiskSpecs(entry.path));
const subject = await compileSubject(form);
const asBuiltIn = { ...form, files: [{ ...entry, isBuiltIn: true }] };
const MESSAGE =
  'With reverse=1, the example loud no longer gives loud, because of probe.yaml:6. ' +
  'If that is meant, add it as an example with no-finding=loud.';

test('a mode bit that silences a rule with no example fails a built-in spec, and its script fails again', () => {
  const { passed, message, failure } = checkSilencingModes(subject, asBuiltIn);
  expect([passed, message]).toEqual([false, MESSAGE]);
  const script = [...failure.scenario.steps, `expect ${failure.claims}`];
  expect(playExample(subject.chip, { script }).findings.all.map(({ rule }) => rule)).toContain('expect');
});

test("a user's spec is only told what to add", () => {
  expect(checkSilencingModes(subject, form)).toMatchObject({ passed: true, skipReason: MESSAGE });
});

test.each([
  ['cmd a7 81 3f', true],
  ['cmd a7 81 20', false],
])("whether 'no-finding' after %s shows that the silence is meant is %s", (commands, isMeant) => {
  const examples = [...subject.testbench.examples, { script: ['reset', commands, 'expect no-finding=loud'] }];
  const result = checkSilencingModes({ ...subject, testbench: { ...subject.testbench, examples } }, asBuiltIn);
  expect(result.passed).toBe(isMeant);
});

test('a flag that an instruction can only set is tried too, on a case whose finding another case gives', async () => {
  const cases = text
    .replace('not reverse', 'not ratio_set')
    .replace(
      '  loud: { severity',
      '  loud/any: { severity: note, at: always, when: volume > 50, message: Up., fix: Down. }\n  loud/very: { severity',
    );
  const flagged = checkFiles({ ...entry, text: cases }, new DiskSpecs(entry.path));
  const { skipReason } = checkSilencingModes(await compileSubject(flagged), flagged);
  expect(skipReason).toMatch(/^With ratio_set=1, the example loud no longer gives loud\/very/);
});
