import { expect, test } from 'vitest';
import { chip as ks0741 } from '../../generated/ks0741/index.js';
import { playWith } from '../trace/trace.test-helper.js';
import { resultAfter } from '../verdict/boards.test-helper.js';

test.each([
  ['finding=voltage-range/vdd', true],
  ['no-finding=voltage-range/vdd', false],
  ['finding=voltage-range/vout', false],
  ['no-finding=Voltage-Range/VOUT', true],
  ['finding=address-out-of-range/page', true],
  ['finding=address-out-of-range/column', false],
])('a claim can name the case of a rule: %s is %s', async (claim, holds) => {
  const { findings } = await resultAfter('s6b0756', 'set vdd=1.5', 'reset', 'cmd bf', 'data 00', `expect ${claim}`);
  expect(findings.every(({ rule }) => rule !== 'expect')).toBe(holds);
});

test('a case that the rule lacks is refused, with those that it has', async () => {
  await expect(resultAfter('s6b0756', 'expect no-finding=voltage-range/vcc')).rejects.toThrow(
    /no case 'vcc'.* vdd, vci/,
  );
});

test('cases with the same wording are told apart', () => {
  const rules = ks0741.description.rules.map((rule) => ({ ...rule, message: 'Wrong.', fix: 'Mend it.' }));
  const chip = { ...ks0741, description: { ...ks0741.description, rules } };
  const script = 'set vdd=1.5 vci=3\nreset\nexpect finding=voltage-range/vdd no-finding=voltage-range/vci';
  const [board] = playWith(chip, script, () => {});
  expect(board.findings.all.filter(({ rule }) => rule === 'expect')).toEqual([]);
});

const slowly = (...changes) => changes.flatMap((change) => [`pin ${change}`, 'wait 1us']);
const FOUR_CLOCKS = Array(4).fill(['SCLK=1', 'SCLK=0']).flat();

test.each([
  ['mixed-radix', ['cmd 0x81 30']],
  ['rs-inside-byte', slowly('CSB=0', ...FOUR_CLOCKS, 'RS=1', ...FOUR_CLOCKS, 'CSB=1')],
])('a claim can name %s, which no spec lists', async (name, lines) => {
  const { findings } = await resultAfter('ks0741', 'reset', ...lines, `expect finding=${name} no-finding=${name}`);
  const failed = findings.filter(({ rule }) => rule === 'expect');
  expect(failed.map(({ message }) => message)).toEqual([expect.stringContaining(`Expected no ${name}`)]);
});
