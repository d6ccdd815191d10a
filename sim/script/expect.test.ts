import { expect, test } from 'vitest';
import { loadCatalogue, openChip } from '../../files/chips.js';
import { resultAfter } from '../verdict/boards.test-helper.js';
import { isCaseOf } from './expect.js';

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

test('the wording of each case of a built-in rule tells it from the others', async () => {
  const confused = [];
  for (const { name } of await loadCatalogue()) {
    const { rules } = (await openChip(name, () => {})).description;
    for (const rule of rules) {
      const [message, fix] = [rule.message, rule.fix].map((text) => text.replace(/\{[^{}]*\}/g, '1'));
      const matches = rules.filter((other) => other.case && isCaseOf({ rule: rule.name, message, fix }, other));
      if (matches.some((other) => other !== rule)) confused.push(`${name} ${rule.name}/${rule.case}`);
    }
  }
  expect(confused).toEqual([]);
});
