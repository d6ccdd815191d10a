import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folded } from './fold.js';
import { dataLiteral } from './typescript/syntax.js';

const longest = (code) => Math.max(...code.split('\n').map((line) => line.length));

test('any text keeps its value when its line is folded, and fits', () => {
  const piece = fc.constantFrom('word ', 'x', "'", '\\', '"', '// ', '/* ', '*/', ', ', '\u2028', '\n', '😀', '(');
  const text = fc.array(piece, { maxLength: 300, size: 'max' }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(fc.record({ message: text, fix: text }), (data) => {
      const code = folded(`return ${dataLiteral(data)};`);
      expect(new Function(code)()).toEqual({ ...data });
      expect(longest(code)).toBeLessThanOrEqual(120);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a condition breaks at its loosest operator, and its remark moves above it', () => {
  const term = `(${'a'.repeat(30)} && ${'b'.repeat(18)})`;
  expect(folded(`  x = ${term} || ${term} || ${term}; // why`).split('\n')).toEqual([
    '  // why',
    `  x = ${term} ||`,
    `    ${term} || ${term};`,
  ]);
});

test('a folded comment stays a comment, and no line of it becomes a directive', () => {
  const lines = folded(`// ${'verilator lint_off '.repeat(20)}`).split('\n');
  expect(lines.length).toBeGreaterThan(2);
  expect(lines.slice(1).filter((line) => !line.startsWith('// … '))).toEqual([]);
});

test('a folded macro continues with a backslash', () => {
  expect(folded(`#define LONG(a) ${Array(30).fill('(a) & 1').join(', ')}`)).toMatch(/^(.* \\\n)+.*[^\\]$/);
});
