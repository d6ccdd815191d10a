import type { TimingTable } from '../declarations.js';
import { checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { needConstant } from './operands.js';
import type { Scope } from './scope.js';

export function checkTimingTable(item: Item, buses: readonly string[], scope: Scope): TimingTable {
  const { problems } = scope;
  const columns = item.need('vdd');
  const vdd = item.list('vdd').map(({ text }) => Number(text));
  if (vdd.some((volts, index) => index > 0 && volts <= vdd[index - 1]))
    problems.add(columns.node.at, 'the columns must be in rising order of VDD');
  const limits = problems.each(item.items('limits'), ({ name: measure, node }) => {
    const [symbol, ...cells] = node.kind === 'list' ? node.items : [];
    if (symbol?.kind !== 'text' || cells.length !== vdd.length) {
      return problems.fail(
        node.at,
        `expected a symbol and ${vdd.length} values, one for each VDD`,
        'Write null for a blank cell.',
      );
    }
    const ns = cells.map((cell) => {
      const value = cell.kind === 'text' ? needConstant(checkExpression(cell, scope), problems) : null;
      return value === null || value >= 0 ? value : problems.fail(cell.at, 'a time cannot be negative');
    });
    return { measure, symbol: symbol.text, ns };
  });
  return {
    ...item.cited,
    vdd,
    limits,
    buses: item.child('buses') ? item.list('buses').map((bus) => item.oneOf(bus, buses, 'bus')) : buses,
  };
}
