import { describe, expect, test } from 'vitest';
import { workspace } from '../cli/stnsim.test-helper.js';
import { checkText, variantOf } from '../files/spec-text.test-helper.js';
import { builtInSpecs, checkSpecFile } from '../files/specs.js';
import { SpecError } from './diagnostics/problems.js';
import { diagnosticText } from './diagnostics/text.js';

function diagnosticsOf(text, others) {
  try {
    return checkText(text, others).warnings;
  } catch (error) {
    if (error instanceof SpecError) return error.diagnostics;
    throw error;
  }
}

const BASE = `format: 1
params: { LAMPS: 4, DIMMING: 8, SPARE: 1 }
tables:
  GLOW: { values: [0, 1, 2, 4] }
registers:
  lamp: { width: 2, reset: LAMPS - 1 }
  blink: { width: 1, reset: SPARE }
wires:
  glow: GLOW[lamp]
  last_lamp: GLOW[LAMPS - 1] == glow
analog:
  lamp_volts: glow / DIMMING
instructions:
  set-lamp: { bits: [0011 00ll], do: lamp <= l }
  flash: { bits: [0011 0100], do: blink <= not blink }
rules:
  lamp-on: { severity: note, at: end, when: last_lamp, message: "It has {lamp_volts} V." }
stimulus:
  corners:
    brightest: [reset, send set-lamp l=3, send flash]
`;
/** The lines that these break are in base.yaml, so the messages do not move as the built-in specs are edited. */
const overBase = (changes) => diagnosticsOf(variantOf('ks0741, base.yaml', changes), { 'base.yaml': BASE });

const CHANGES = {
  'mistyped overrides':
    'params: { LAMP: 2 }\nwires: { last_lmp: "0" }\ntables: { GLOWS: { values: [1] } }\nanalog: { lamp_volt: 1 }',
  'a mistyped setting, citation and let':
    'settings: { foscc: { default: 1 } }\ncites: { ratio: Table 1 }\noutputs: { COM: { let: { spare_row: 1 } } }',
  'nulls that match nothing': 'instructions: { set-lamb: null, flash: { legal: null } }\nrules: { lamp-in: null }',
  'items that are never used': 'registers: { scratch: { width: 8 } }\nactions: { tidy: { do: blink <= 0 } }',
  'a corner whose instruction is removed': 'instructions: { flash: null }',
  'a corner whose field is renamed': 'instructions: { set-lamp: { bits: [0011 00kk], do: lamp <= k } }',
  'corners of its own that cannot play':
    'stimulus:\n  corners:\n    a: [send flush]\n    b: [pin CSX=0]\n    c: [reset, wait]\n    d: [send set-lamp l=4]',
  'a divisor of zero': 'params: { DIMMING: 0 }',
  'an invariant that is slow': 'invariants: { slow: { for: { a: 2000, b: 1000 }, holds: a + b != lamp } }',
  'too many knobs to search': 'contrast: { knobs: [set-volume, set-volume, set-volume, set-volume] }',
  'a param that breaks several lines, among others that do not': 'params: { SPARE: 0, LAMPS: 500, DIMMING: 2 }',
  'a register that grows past a table': 'registers: { lamp: { width: 3 } }',
  'a wire that is removed and still read': 'wires: { glow: null }',
  'a removed name in its own file': 'params: { SPARE: null }\nregisters: { blink: { reset: SPARE } }',
};

test('warnings, and errors that an override causes, are those in errors.advice.golden.txt', async () => {
  const cases = Object.entries(CHANGES).map(([name, changes]) => [name, overBase(changes)]);
  for (const [name, found] of cases)
    expect(new Set(found.map(({ at }) => at.file.name)), name).toEqual(new Set(['my.yaml']));
  await expect(cases.map(([name, found]) => `== ${name}\n${diagnosticText(found)}\n`).join('\n')).toMatchFileSnapshot(
    'errors.advice.golden.txt',
  );
});

describe('an error in a built-in file', () => {
  test('is one diagnostic at the override, which keeps every line that it breaks', () => {
    const found = diagnosticsOf(variantOf('s6b0729', 'params:\n  VDD_MAX: 3.4\n  COLUMNS: 70000'));
    expect(found.map(({ at, message }) => [at.file.name, message])).toEqual([
      ['my.yaml', `this COLUMNS breaks ${found[0].related.length} inherited lines`],
    ]);
    expect(diagnosticText(found)).toContain(`… and ${found[0].related.length - 4} more.`);
  });

  test('says that a role went with its bus', () => {
    const text = diagnosticText(diagnosticsOf(variantOf('s6b0717', 'buses: { 8080: null }')));
    expect(text).toMatch(/^my\.yaml:4:10: removing 8080 breaks/);
    expect(text).toContain("'RD' was a role of the bus 8080, which has been removed");
    expect(text).not.toContain('Did you mean');
  });

  test('says that an empty heading removes a section', () => {
    const [{ message, fix }] = diagnosticsOf(variantOf('s6b0717', 'tables:'));
    expect(message).toMatch(/^removing tables breaks/);
    expect(fix).toContain('A key with nothing after it is a null.');
  });

  test("names the user's file even when no override is to blame", () => {
    const found = diagnosticsOf('format: 1\nchip: mine\nextends: [parts/controller.yaml]');
    const inParts = found.filter(({ at }) => at.file.isBuiltIn);
    expect(inParts.length).toBeGreaterThan(0);
    for (const { related } of inParts) expect(related.at(-1).at.file.name).toBe('my.yaml');
  });
});

test("a part's own slip is not blamed on a file that extends it", () => {
  const part = 'format: 1\nwires: { lit: "LAMPS > volume[7]" }';
  const found = diagnosticsOf(variantOf('ks0741, part.yaml', 'params: { LAMPS: 1 }'), { 'part.yaml': part });
  expect(found.map(({ at }) => at.file.name)).toEqual(['part.yaml']);
});

describe('there is no warning', () => {
  test('in any built-in spec', () => {
    expect(diagnosticText(builtInSpecs().flatMap((path) => checkSpecFile(path).warnings))).toBe('');
  });

  test.each([
    ['for what a change leaves unused', 'rules: { lamp-on: null }\nwires: { glow: lamp }'],
    [
      'for a register that is only written',
      'registers: { seen: { width: 1 } }\ninstructions: { flash: { do: seen <= 1 } }',
    ],
    ['for a name in a branch that a constant rules out', 'params: { K: 1 }\nwires: { glow: if 0 then K else 1 }'],
    [
      'for a divisor of zero in such a branch',
      'params: { DIMMING: 0 }\nanalog: { lamp_volts: if DIMMING > 0 then 1 / DIMMING else 0 }',
    ],
    ['for a wire that an example expects', 'wires: { Dark: lamp == 0 }\nexamples: { x: { script: expect dark=0 } }'],
    ['for a wire that the report gives', 'wires: { lit: { is: blink, reported-as: Lamp, words: [out, lit] } }'],
    ['for a param that only a corner uses', 'params: { L: 1 }\nstimulus: { corners: { x: ["send set-lamp l={L}"] } }'],
    ['for pins under their other names', 'stimulus: { corners: { x: [pin csb=0 DB3=1 /WR=0 sclk=1] } }'],
    ['for an empty heading, or an instruction that does nothing', 'module:\ninstructions: { flash: { do: null } }'],
  ])('%s', (_, changes) => {
    expect(diagnosticText(overBase(changes))).toBe('');
  });

  test('for a null that repeats an earlier one', () => {
    const removal = 'rules: { adc-changed: null }';
    expect(diagnosticsOf(variantOf('ks0741, part.yaml', removal), { 'part.yaml': `format: 1\n${removal}` })).toEqual(
      [],
    );
  });

  test("for a part's item that only another chip uses", () => {
    const { path, write } = workspace({
      'part.yaml': 'format: 1\nparams: { LOUDEST: 60 }\n',
      'one.yaml': variantOf('ks0741, part.yaml', ''),
    });
    expect(checkSpecFile(path('one.yaml')).warnings).toHaveLength(1);
    write('two.yaml', variantOf('ks0741, part.yaml', 'instructions: { set-volume: { legal: v <= LOUDEST } }'));
    expect(checkSpecFile(path('one.yaml')).warnings).toEqual([]);
  });
});

test('a corner that cannot play is left out of the stimulus', () => {
  const cornersOf = (changes) =>
    Object.keys(checkText(variantOf('ks0741, base.yaml', changes), { 'base.yaml': BASE }).stimulus.corners);
  expect(cornersOf('')).toContain('brightest');
  expect(cornersOf('instructions: { flash: null }')).toEqual(cornersOf('').filter((name) => name !== 'brightest'));
});
