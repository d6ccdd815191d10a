import { basename } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtInSpecs, checkFiles, DiskSpecs } from '../../files/specs.js';
import { PROTOCOLS } from '../../sim/buses/index.js';
import { BUILT_IN_ACTIONS } from '../check/statements.js';
import { origin, textOf } from '../diagnostics/source.js';
import { KEYWORDS } from '../language/parser.js';
import { keysAt } from '../load/paths.js';
import { Describer } from './descriptions.js';
import { mentionsIn } from './mentions.js';
import { outlineOf } from './outline.js';
import { outlineLayers, SpecIndex } from './spec-index.js';
import { suggestionsAt } from './suggestions.js';
import { ACTION_HELP, FUNCTION_HELP, nameOf } from './vocabulary.js';

const specs = new DiskSpecs('.');
const open = (path) => specs.resolve(path, { path: 'here.yaml' });
const SECTIONS = {
  param: /params/,
  setting: /settings|pins/,
  register: /registers/,
  wire: /wires|analog|pins/,
  local: /let|for|inputs|fields/,
};

function* namesUnder(value) {
  if (value?.op === 'name') yield value;
  for (const [key, inner] of typeof value === 'object' && value ? Object.entries(value) : [])
    if (!['at', 'operatorAt', 'layers', 'files', 'type'].includes(key)) yield* namesUnder(inner);
}

test.each(['s6b0756', 'st7567s', 'pcd8544'])(
  'each name in the %s means to the index what it does to the compiler',
  (chip) => {
    const entry = open(builtInSpecs().find((path) => basename(path, '.yaml') === chip));
    const index = new SpecIndex(outlineLayers(entry, specs));
    const describer = new Describer(index, PROTOCOLS);
    const names = [...namesUnder(checkFiles(entry, specs))].filter(
      ({ at, name }) => textOf(at) === name.replaceAll('-', '_'),
    );
    const wrong = names.filter(({ at, role, name }) => {
      if (new RegExp(`count\\(${name},`).test(at.file.text)) return false;
      const subject = index.subjectAt(at.file, at.start);
      if (subject?.at.start !== at.start) return true;
      return subject.path ? !SECTIONS[role].test(subject.path.at(-2)) : !describer.describe(subject);
    });
    expect(names.length).toBeGreaterThan(300);
    expect(wrong.map(({ name, at }) => `${name} at ${origin(at)}`)).toEqual([]);
  },
);

test("the help knows the compiler's functions and actions", () => {
  const calls = builtInSpecs()
    .flatMap((path) => outlineLayers(open(path), specs))
    .flatMap(({ file }) =>
      mentionsIn(file).filter(({ sections, name }) => sections.length === 0 && !KEYWORDS.has(name)),
    );
  const known = [...Object.keys(FUNCTION_HELP).map(nameOf), 'hex', 'time'];
  expect(calls.length).toBeGreaterThan(100);
  expect(calls.map(({ name }) => name).filter((name) => !known.includes(name))).toEqual([]);
  expect(Object.keys(ACTION_HELP).map(nameOf)).toEqual([...BUILT_IN_ACTIONS.keys()]);
});

test('a half-typed line spoils no other section, and every question about it gets an answer', () => {
  const whole = open('spec/parts/ram-access.yaml');
  const layers = outlineLayers(open('spec/s6b0717.yaml'), specs);
  const itemsOf = (file) =>
    keysAt(outlineOf(file), []).flatMap((section) =>
      keysAt(outlineOf(file), [section]).map((name) => `${section}.${name}`),
    );
  const lines = [...whole.text.matchAll(/^ {4}.+/gm)];
  const edits = fc.tuple(fc.constantFrom(...lines), fc.nat(), fc.constantFrom(...' "\'[{(:,-*&!|\t'));
  for (const [{ 0: line, index: start }, cut, typed] of fc.sample(edits, { seed: 1, numRuns: 40 })) {
    const offset = start + 4 + (cut % (line.length - 3));
    const file = { ...whole, text: whole.text.slice(0, offset) + typed + whole.text.slice(start + line.length) };
    expect(itemsOf(file), file.text.slice(start, offset + 1)).toEqual(expect.arrayContaining(itemsOf(whole)));
    const index = new SpecIndex(
      layers.map((layer) => (layer.file === whole ? { file, tree: outlineOf(file) } : layer)),
    );
    const describer = new Describer(index, PROTOCOLS);
    const subject = index.subjectAt(file, offset);
    if (subject) describer.describe(subject);
    for (const { name, path } of suggestionsAt(file, offset, index, specs)?.suggestions ?? [])
      if (path) expect(describer.summaryOf(name, path)).toContain(name);
  }
});
