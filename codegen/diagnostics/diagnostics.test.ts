import { expect, test } from 'vitest';
import { checkText, variantOf } from '../../files/spec-text.test-helper.js';
import { mergeLayers } from '../load/merge.js';
import { parseTree } from '../load/tree.js';
import { Problems } from './problems.js';
import { origin, textOf } from './source.js';

function diagnosticsOf(text) {
  try {
    return checkText(text).warnings;
  } catch (error) {
    return error.diagnostics;
  }
}

test('a diagnostic has its severity, range, fix and related places as data', () => {
  const [{ severity, at, message, fix, related }] = diagnosticsOf(
    variantOf('ks0741', 'instructions: { mine: { bits: [1010 1111] } }'),
  );
  expect([severity, origin(at), textOf(at)]).toEqual(['error', 'my.yaml:4', '1010 1111']);
  expect(message).toBe('mine overlaps display-on-off: both match af');
  expect(fix).toContain('display-on-off: null');
  expect(related.map((other) => [other.at.file.name, textOf(other.at)])).toEqual([
    ['spec/parts/display.yaml', '1010 111d'],
  ]);
});

test('a key that is missing points at the null that removed it', () => {
  const [{ related }] = diagnosticsOf(variantOf('ks0741', 'ram:\n  pages: null'));
  expect(related.map(({ at, message }) => `${origin(at)} ${message}`)).toEqual(['my.yaml:5 this null removes it']);
});

test('the merge remembers what each item replaced, oldest first', () => {
  const layers = ['1', '2', '3'].map((value) => {
    const file = { path: value, name: value, text: `params: { A: ${value} }` };
    return { file, tree: parseTree(file, new Problems()).tree };
  });
  const { value, replaced } = mergeLayers(layers).entries.get('params').value.entries.get('A');
  expect([value.text, ...replaced.map((old) => `${old.value.text} in ${old.key.at.file.name}`)]).toEqual([
    '3',
    '1 in 1',
    '2 in 2',
  ]);
});

test("an optional part that does not fit a user's spec is left out, with a warning that says why", () => {
  const noSerial = 'buses: { spi4: null }\ntiming: { serial: null }\nwires: { serial_byte: null, clock_floats: null }';
  const [{ severity, message, related }] = diagnosticsOf(variantOf('s6b0717', noSerial));
  expect(`${severity}: ${message}`).toBe(
    'warning: spec/parts/serial-bits.yaml does not fit this spec, so it is left out',
  );
  expect(related[0].message).toContain('was a role of the bus spi4');
});
