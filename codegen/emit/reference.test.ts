import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workspace } from '../../cli/stnsim.test-helper.js';
import { checkText, variantOf } from '../../files/spec-text.test-helper.js';
import { emitReference } from './reference.js';

const pageOf = (text, others) => emitReference(checkText(text, others)).text;
const builtInPage = (chip) => readFileSync(`generated/${chip}/README.md`, 'utf8');
const rowOf = (page, name) => page.split('\n').find((line) => line.replaceAll('`', '').startsWith(`| [${name}]`));
const instructionRows = (page) => /## Instructions\n\n(.*?)\n\n/s.exec(page)[1].split('\n').slice(2);
/** Each instruction's first byte, with 0 for the bits that are not fixed. */
const opcodesIn = (page) =>
  instructionRows(page)
    .map((row) => /\| `(.{4}) (.{4})`/.exec(row).slice(1).join('').replace(/[a-z]/g, '0'))
    .map((bits) => Number.parseInt(bits, 2).toString(16).padStart(2, '0'))
    .join(' ');

/** Follows every link of a page, and gives the name in each with the line that it leads to. */
function linksOf(folder) {
  const links = readFileSync(join(folder, 'README.md'), 'utf8').matchAll(/^[|-] \[`?([\w/-]+)`?\]\((\S+?)#L(\d+)\)/gm);
  return [...links].map(([, name, file, line]) => ({
    name,
    line: readFileSync(join(folder, decodeURIComponent(file)), 'utf8').split('\n')[line - 1],
  }));
}

describe('instructions', () => {
  test.each([
    ['ks0741', 'a2 b0 10 00 e0 ee ae 40 44 48 4c e4 a6 a4 28 64 20 81 50 c0 a0 ab a8 e1 e2 e8 e3 f0 90 88 8a 8c 8e'],
    ['s6b0717', 'ae 40 81 b0 10 00 a0 a6 a4 a2 e0 ee e2 c0 28 20 ac ad f0'],
    ['s6b0756', 'b0 10 00 e0 ee ae 40 44 48 d8 4c e4 a6 a2 a4 28 64 20 81 ea 50 ec ef c0 a0 e8 ab a8 e1 e2 e3 f0'],
    ['uc1701', '00 10 28 40 b0 20 81 a4 a6 ae a0 c0 e2 e3 a2 e0 ee ac ad f8 fc fa fb'],
  ])("of the %s are in the order of its datasheet's table", (chip, opcodes) => {
    expect(opcodesIn(builtInPage(chip))).toBe(opcodes);
  });

  test('that a spec adds come last, and those that it removes leave the order as it was', () => {
    const page = pageOf(variantOf('s6b0717', 'instructions: { set-start-line: null, extra: { bits: [1110 0011] } }'));
    expect(opcodesIn(page)).toBe('ae 81 b0 10 00 a0 a6 a4 a2 e0 ee e2 c0 28 20 ac ad f0 e3');
  });

  test('in instruction-order must exist', () => {
    expect(() => checkText(variantOf('pcd8544', 'instruction-order: [set-vpo]'))).toThrow("Did you mean 'set-vop'?");
  });
});

describe('links', () => {
  const chips = readdirSync('generated').filter((name) => !name.includes('.'));
  test.each(chips)('of the %s lead to the lines that name its items', (chip) => {
    const links = linksOf(`generated/${chip}`);
    const decoders = /^(pending|opcode|operand_\w+)$/;
    expect(links.length).toBeGreaterThan(50);
    expect(
      links.filter(({ name, line }) => !line.includes(name) && !decoders.test(name) && !/kind|printed-as/.test(line)),
    ).toEqual([]);
    expect(instructionRows(builtInPage(chip)).filter((row) => !row.startsWith('| ['))).toEqual([]);
  });

  test("of a user's page lead from where it is written, to the built-in line and to the change", () => {
    const { path, stnsim } = workspace({
      'a(b)/my.yaml': variantOf('s6b0717', 'instructions: { set-page: { do: page <= p ^ 1 } }'),
    });
    stnsim('generate a(b)/my.yaml --out deep/er');
    expect(linksOf(path('deep/er/mine'))).toContainEqual({ name: 'set-page', line: '  set-page:' });
    const page = readFileSync(path('deep/er/mine/README.md'), 'utf8');
    expect(rowOf(page, 'set-page')).toContain('[+](../../../a%28b%29/my.yaml#L4)');
  });
});

describe('sources', () => {
  const sourceOf = (page, name) => rowOf(page, name).split(' | ').at(-1).slice(0, -2);

  test("that come from a parent are marked as the parent's", () => {
    const page = pageOf(
      variantOf('ks0741', 'datasheet: Mine\ninstructions: { nop: { source: Table 2; $instructions } }'),
    );
    expect(sourceOf(page, 'set-page')).toBe('KS0741: Table 17; KS0741: Set Page Address');
    expect(sourceOf(page, 'nop')).toBe('Table 2; KS0741: Table 17');
    expect(page).toContain("marked KS0741 is inherited from that chip, and refers to Samsung's KS0741");
    expect(page).toMatch(/\[`locked`\]\S+ KS0741: A locked counter/);
  });

  test("become the child's where it gives its own cites, through any number of parents", () => {
    const parent = 'format: 1\nchip: parent\nextends: ks0741\ncites: { Set Page Address: p. 9 }';
    const page = pageOf(variantOf('parent.yaml', 'cites: { instructions: Table 4 }'), { 'parent.yaml': parent });
    expect(sourceOf(page, 'set-page')).toBe('Table 4; PARENT: p. 9');
    expect(sourceOf(page, 'select-adc')).toBe('Table 4; KS0741: ADC Select');
  });

  test('that come straight from a built-in part are marked with its file', () => {
    const page = pageOf(readFileSync('release/format-1/from-parts.yaml', 'utf8'));
    expect(sourceOf(page, 'set-page')).toMatch(/; spec\/parts\/ram-access.yaml: Set Page Address$/);
  });

  test("of a built-in chip's own parts are not marked", () => {
    expect(sourceOf(builtInPage('s6b1741'), 'set-page')).toBe('Table 16; Set Page Address');
  });
});
