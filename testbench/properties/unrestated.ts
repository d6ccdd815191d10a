// Reports the figures of a spec that no example restates, since no other check can find a mistake in them.
import type { Subject } from '../subject.js';
import { excused, type PropertyResult, skip } from './property.js';

const MAX_LISTED = 5;

/** `a, b and 3 more` */
export function someOf(names: readonly string[]): string {
  const rest = names.length - MAX_LISTED;
  return names.slice(0, MAX_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

function openCells({ chip, testbench }: Subject): string[] {
  const columns = testbench.examples.flatMap(({ limits }) => limits ?? []);
  return chip.description.timing.flatMap(({ buses, vdd, limits }) =>
    vdd.flatMap((lowest, column) => {
      const holds = (volts: number): boolean =>
        (column === 0 || volts >= lowest) && volts < (vdd[column + 1] ?? Infinity);
      const stated = columns.filter((each) => each.buses.some((bus) => buses.includes(bus)) && each.vdd.some(holds));
      return limits
        .filter(({ measure }) => !stated.some(({ cells }) => cells.some((cell) => cell.measure === measure)))
        .map(({ symbol }) => (vdd.length > 1 ? `${symbol} at ${lowest} V` : symbol));
    }),
  );
}

function openStraps({ chip, testbench }: Subject): string[] {
  const scripts = testbench.examples.map(({ script }) => script.join('\n'));
  const isClaimed = (bus: string, strap: string): boolean =>
    scripts.some((text) => new RegExp(`^\\s*bus ${bus}\\b[^]*^\\s*expect.* ${strap}=`, 'im').test(text));
  return chip.description.buses.flatMap(({ name, straps = {} }) =>
    Object.keys(straps).flatMap((strap) => (isClaimed(name, strap) ? [] : `${strap} on ${name}`)),
  );
}

/** A table's lowest VDD chooses no limit, so no script can depend on it. It is compared with the examples directly. */
function* lowestSupplies({ chip, testbench }: Subject): Generator<PropertyResult> {
  const name = 'ac-supplies';
  for (const { source, buses, vdd, limits } of chip.description.timing) {
    const restating = testbench.examples.filter(
      ({ limits: column }) =>
        column?.buses.some((bus) => buses.includes(bus)) &&
        column.cells.some((cell) => limits.some(({ measure }) => measure === cell.measure)),
    );
    const lowest = Math.min(...restating.flatMap((example) => example.limits?.vdd ?? []));
    if (restating.length === 0 || lowest === vdd[0]) continue;
    const message = `The AC table of ${source} begins at ${vdd[0]} V, but the examples that restate it begin at ${lowest} V.`;
    yield excused(
      { name, runs: 1, passed: false, message },
      restating.some(({ isAdvisory }) => isAdvisory),
    );
    return;
  }
}

export function* unrestatedFigures(subject: Subject): Generator<PropertyResult> {
  yield* lowestSupplies(subject);
  const [cells, straps] = [[...new Set(openCells(subject))], openStraps(subject)];
  if (cells.length > 0)
    yield skip(
      'ac-limits',
      `No example restates ${someOf(cells)}. Add one with 'limits' for each column of the AC tables.`,
    );
  if (straps.length > 0)
    yield skip(
      'straps',
      `No example restates ${someOf(straps)}. Add one for each bus, with a 'bus' line and 'expect STRAP=LEVEL'.`,
    );
}
