import { expect, test } from 'vitest';
import { smallChip } from '../../files/small-chip.test-helper.js';
import { checkText, variantOf } from '../../files/spec-text.test-helper.js';
import { compileSubject } from '../subject.js';
import { causesOf } from './causes.js';
import { checkExamples } from './examples.js';
import { checker, narrowed } from './invariants.js';

/** Plays the steps on the small chip with these changes, which start on line 4. */
async function failureOf(changes, ...steps) {
  const form = smallChip(changes);
  const subject = await compileSubject(form);
  const failure = checker(subject, subject.testbench.invariants, new Set())({ bus: 'spi4', settings: {}, steps });
  const causes = causesOf(subject.chip, form, 'claim', failure).map(({ origin, text }) => `${origin} ${text}`);
  return { ...failure, causes };
}

test('a failure names the false clause, its values, and the lines that produced them', async () => {
  const { message, causes, signals } = await failureOf(
    'analog: { V3: V0 * 0.7 }\ninvariants:\n  claim: { holds: V0 >= V1 and V1 >= V2 and V2 >= V3 and V3 >= V4 }',
    'cmd 21',
    'cmd 8a',
  );
  expect(message).toBe('claim is broken. It claims V2 >= V3, but V2=6, V3=7. See my.yaml:6.');
  expect(causes).toEqual([
    'my.yaml:6 the invariant claim',
    'small.yaml:23 defines V2',
    'my.yaml:4 defines V3',
    'small.yaml:23 defines V0',
    'small.yaml:53 last wrote level, for set-level',
  ]);
  expect(signals).toEqual(expect.arrayContaining(['V0', 'V1', 'V2', 'V3', 'V4']));
});

test('bytes are in hex, and each value has the words of the spec', async () => {
  const { message } = await failureOf(
    'invariants:\n  claim: { after: [data-write], holds: "ram[1, past(address)] == byte" }',
    'data a5',
  );
  expect(message).toContain('but ram[1, past(address)]=0x00, past(address)=0, byte=0xa5.');
});

test('a failure in a step of several statements ends at the one that broke it', async () => {
  const subject = await compileSubject(smallChip('invariants: { claim: { holds: unchanged(taken) } }'));
  const check = checker(subject, subject.testbench.invariants, new Set());
  const steps = ['pin CK=0\nwait 2us\npin DIN=1\npin CK=1\nwait 2us\npin CK=0\nwait 2us'];
  const { scenario } = narrowed(check({ bus: 'spi4', settings: {}, steps }), check);
  expect(scenario.steps).toEqual(['pin CK=0', 'wait 2us', 'pin DIN=1\npin CK=1']);
});

test('the causes of an example are found on the board that it sets up', async () => {
  const script = 'slave right\\nreset\\nselect slave\\ncmd b2\\nselect master\\ncmd b1\\nexpect page=3';
  const form = checkText(variantOf('s6b0717', `examples: { own: { script: "${script}" } }`));
  const { chip, testbench } = await compileSubject(form);
  const examples = testbench.examples.filter(({ name }) => name === 'own');
  const [{ name, failure }] = checkExamples({ chip, testbench: { examples } });
  expect(causesOf(chip, form, name, failure)).toMatchObject([{ text: 'last wrote page, for set-page' }]);
});

test("a chip runs its parent's examples, and those that no longer hold only lapse", async () => {
  const parent = `format: 1
chip: parent
extends: [pcd8544]
examples:
  kept: { script: "reset\\nexpect column=0" }
  lapses: { script: "reset\\ncmd 85\\nexpect column=5" }
  replaced: { script: "reset\\ncmd 86\\nexpect column=6" }`;
  const child = `format: 1
chip: child
extends: [parent.yaml]
instructions: { set-x: { do: column <= address >> 2 } }
examples:
  replaced: { script: "reset\\ncmd 86\\nexpect column=1" }
  own: { script: "reset\\nexpect column=2" }`;
  const { chip, testbench } = await compileSubject(checkText(child, { 'parent.yaml': parent }));
  const examples = testbench.examples.filter(({ origin }) => !origin.startsWith('spec/'));
  const results = [...checkExamples({ chip, testbench: { examples } })];
  expect(
    Object.fromEntries(results.map(({ name, passed, noLongerHolds }) => [name, noLongerHolds ? 'lapsed' : passed])),
  ).toEqual({
    'example/kept': true,
    'example/lapses': 'lapsed',
    'example/replaced': true,
    'example/own': false,
  });
});
