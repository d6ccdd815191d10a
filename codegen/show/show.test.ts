import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkText, variantOf } from '../../files/spec-text.test-helper.js';
import { builtInSpecs, checkFiles, DiskSpecs } from '../../files/specs.js';
import { printable } from '../../sim/text/decoding.js';
import { historyText, pathsNamed } from './history.js';
import { mergedSpecText } from './merged.js';

/** The chips share most of their files, which are then parsed once. */
const disk = new DiskSpecs('.');
const checkFile = (path) => checkFiles(disk.resolve(path, { path: 'here.yaml' }), disk);

/** These say which file a thing came from. All else in the checked form must be equal. */
const ABOUT_FILES = ['at', 'operatorAt', 'files', 'layers', 'warnings', 'isAdvisory', 'addedRegisters'];

function substanceOf(form) {
  // An inherited example lists a bus once for each file that names it.
  const examples = form.examples.map(({ limits, ...rest }) => ({
    ...rest,
    limits: limits && { ...limits, buses: [...new Set(limits.buses)] },
  }));
  return JSON.stringify({ ...form, examples }, (key, value) => (ABOUT_FILES.includes(key) ? undefined : value));
}

function expectSameChip(form) {
  const text = mergedSpecText(form.layers);
  const again = checkText(text);
  expect(again.files).toHaveLength(1);
  if (substanceOf(again) !== substanceOf(form))
    expect(JSON.parse(substanceOf(again))).toEqual(JSON.parse(substanceOf(form)));
  return text;
}

const CHANGES = `params: { COLUMNS: 96 }
wires: { locked: { is: column > 0x5f } }
registers: { ram_used: { doc: null } }
instructions:
  set-volume: { do: { if v > 0: volume <= v, else: null } }
  select-bias: null
invariants: { bias-order: null }`;

describe('the merged spec compiles to the same chip', () => {
  const released = readdirSync('release/format-1').filter((name) => name.endsWith('.yaml'));
  const specs = [...builtInSpecs(), ...released.map((name) => `release/format-1/${name}`)];
  test.each(specs.map((path) => [basename(path), path]))('for %s', (_, path) => {
    expectSameChip(checkFile(path));
  });

  test('for a spec that overrides and removes, and says where each item came from', () => {
    const text = expectSameChip(checkText(variantOf('s6b0717', CHANGES)));
    expect(text).toMatch(/^ {2}COLUMNS: 96 # my.yaml:4, replacing spec\/s6b0717.yaml:\d+$/m);
    expect(text).toMatch(/^ {2}locked: # spec\/parts\/ram-access.yaml:\d+\n {4}is: column > 0x5f # my.yaml:5, repl/m);
    expect(text).toMatch(/^ {2}# select-bias, from spec\/\S+, is removed by my.yaml:9$/m);
  });

  test('for a spec that removes a register which inherited lists name', () => {
    const changes = `registers: { saved_column: null }
instructions: { set-modify-read: { do: modify_read <= 1 }, reset-modify-read: { do: modify_read <= 0 } }
invariants: { ${checkText(variantOf('s6b0717', ''))
      .invariants.map(({ name }) => `${name}: null`)
      .join(', ')} }`;
    const effectsIn = (text) => /^effects:\n( .*\n)+/m.exec(text)[0];
    expect(effectsIn(mergedSpecText(checkFile('spec/s6b0717.yaml').layers))).toContain('saved_column');
    expect(effectsIn(expectSameChip(checkText(variantOf('s6b0717', changes))))).not.toContain('saved_column');
  });

  test('for a chain of chips that removes and restores, with anchors, and without a part that does not fit', () => {
    const form = checkText(
      variantOf('parent.yaml', 'instructions: { nop: { bits: ["11100011"], do: [] } }\nwires: { frame_parity: "1" }'),
      {
        'parent.yaml': `format: 1\nchip: parent\nextends: ks0741\ninstructions: { nop: null }
registers: { spare: &bit { width: 1, reset: 0 }, other: *bit }`,
      },
    );
    expect(form.warnings.map(({ message }) => message).join()).toContain('does not fit');
    expectSameChip(form);
  });

  test('for a spec that removes a bus, but for the examples of that bus', () => {
    const form = checkText(
      variantOf('s6b0717', 'buses: { "6800": null }\ntiming: { "6800": null }\nwires: { enable_strobe: null }'),
    );
    const again = checkText(mergedSpecText(form.layers));
    expect(substanceOf({ ...again, examples: [] })).toBe(substanceOf({ ...form, examples: [] }));
    expect(again.examples.length).toBeLessThan(form.examples.length);
    expect(again.examples.length).toBeGreaterThan(10);
  });

  test('whatever its texts hold', () => {
    const pieces = [
      ...' \n\t\r#:,-[]{}\'"\\&*!|>%@`~a1\u001b\u0085\u00a0\u202e\u200b\u2028😀',
      ': ',
      ' #',
      'null',
      'x'.repeat(70),
    ];
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 }), { seed: 1, numRuns: 400 });
    const entries = texts.map((text, index) => `  n${index}: ${JSON.stringify(text)}`);
    const blocks =
      "  a: |+\n    kept\n\n  b: >\n    folded\n      indented # no comment\n  c: two\n    lines\n  d: 'it''s'";
    const text = expectSameChip(checkText(variantOf('pcd8544', `not-modelled:\n${entries.join('\n')}\n${blocks}`)));
    expect(printable(text)).toBe(text);
    expect(text).not.toMatch(/[\u00a0\u200b]/);
  });
});

test('every origin is the line that holds its key', () => {
  const lines = mergedSpecText(checkFile('spec/s6b0741.yaml').layers).matchAll(/^ *"?([\w-]+)"?:.* # (\S+):(\d+)/gm);
  const found = [...lines].map(([, key, file, line]) => readFileSync(file, 'utf8').split('\n')[line - 1].includes(key));
  expect(found.length).toBeGreaterThan(400);
  expect(found).not.toContain(false);
});

describe('one item', () => {
  const { layers } = checkText(variantOf('s6b0717', CHANGES));
  const shown = (name) => historyText(pathsNamed(name, layers)[0], layers).replace(/(spec\S+):\d+/g, '$1');

  test('is shown with what it replaced', () => {
    expect(shown('COLUMNS')).toBe(`params:
  COLUMNS: 96 # my.yaml:4, replacing spec/s6b0717.yaml

# What each file says of params.COLUMNS, in the order of the merge:
# spec/s6b0717.yaml
#   COLUMNS: 100
# my.yaml:4
#   COLUMNS: 96
`);
  });

  test('that was removed is shown as it was', () => {
    expect(shown('select-bias')).toMatch(
      /is not in the merged spec[\s\S]*1010 001b[\s\S]*my.yaml:9\n# {3}select-bias: null/,
    );
  });

  test.each([
    ['set-volume.do', ['instructions.set-volume.do']],
    ['palette_overflow', ['settings.palette-overflow']],
    ['address-out-of-range', ['rules.address-out-of-range/column', 'rules.address-out-of-range/page']],
    ['olume', []],
  ])('named %s is %j', (name, paths) => {
    expect(pathsNamed(name, checkText(variantOf('ks0741', '')).layers).map((path) => path.join('.'))).toEqual(paths);
  });
});
