import type { Example, LimitColumn } from '../declarations.js';
import { Problems } from '../diagnostics/problems.js';
import { inheritedFiles, type Layer } from '../load/merge.js';
import { Item } from './item.js';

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

function checkExample(item: Item, buses: readonly string[]): Omit<Example, 'isAdvisory'> {
  if (item.child('limits')) return { ...item.cited, script: '', limits: checkLimitColumn(item, buses) };
  const rows = item.items('commands').flatMap(({ name, scalar }) => [`cmd ${name}`, `expect ${scalar.text}`]);
  const script = [item.need('script').scalar.text.trimEnd(), ...rows].join('\n');
  if (!/^\s*expect\s/im.test(script))
    item.problems.add(item.at, `the example ${item.name} expects nothing`, "Add an 'expect' line, or 'commands'.");
  return { ...item.cited, script };
}

/** An inherited example is never a reason to refuse a spec: if it names a bus that is gone, it fails when it runs. */
export function checkExamples(spec: Item, layers: readonly Layer[], buses: readonly string[]): Example[] {
  const inherited = inheritedFiles(layers);
  const unreported = new Item(spec.name, spec.at, spec.node, new Problems());
  const everyBus = layers.flatMap(({ tree }) => new Item('', spec.at, tree, unreported.problems).names('buses'));
  const isUsers = !layers[layers.length - 1].file.isBuiltIn;
  return spec.problems.each(spec.items('examples'), (item) =>
    inherited.includes(item.at.file)
      ? { ...checkExample(unreported.need('examples').need(item.name), [...new Set(everyBus)]), isAdvisory: isUsers }
      : { ...checkExample(item, buses), isAdvisory: false },
  );
}
