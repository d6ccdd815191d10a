import type { Example, LimitColumn } from '../declarations.js';
import type { Item } from './item.js';

function checkLimitColumn(item: Item, buses: readonly string[]): LimitColumn {
  item.need('vdd');
  const cells = item.items('limits').map(({ name: measure, scalar }) => {
    if (scalar.text === 'blank') return { measure, ns: null };
    const [, symbol, ns] =
      /^(\S+)=(\d+(?:\.\d+)?)$/.exec(scalar.text) ??
      item.problems.fail(
        scalar.at,
        'expected a symbol and a time in nanoseconds',
        "Write it like tCYS=58.8, or write 'blank'.",
      );
    return { measure, symbol, ns: Number(ns) };
  });
  return {
    buses: item.child('buses') ? item.list('buses').map((bus) => item.oneOf(bus, buses, 'bus')) : buses,
    vdd: item.list('vdd').map(({ text }) => Number(text)),
    cells,
  };
}

export function checkExample(item: Item, buses: readonly string[]): Example {
  if (item.child('limits')) return { ...item.cited, script: '', limits: checkLimitColumn(item, buses) };
  const rows = item.items('commands').flatMap(({ name, scalar }) => [`cmd ${name}`, `expect ${scalar.text}`]);
  const script = [item.need('script').scalar.text.trimEnd(), ...rows].join('\n');
  if (!/^\s*expect\s/im.test(script))
    item.problems.add(item.at, `the example ${item.name} expects nothing`, "Add an 'expect' line, or 'commands'.");
  return { ...item.cited, script };
}
