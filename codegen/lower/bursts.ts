import type { Declarations } from '../declarations.js';
import type { Expr } from '../language/expression.js';
import type { Reads } from '../language/reads.js';
import { subexpressions } from '../language/walk.js';
import type { Clock, ClockedBlock } from './netlist.js';

function readsPinAt({ wires }: Declarations, flow: Reads, signal: Expr, bits: readonly number[]): boolean {
  const names = flow.reads([signal]);
  return [signal, ...wires.filter(({ name }) => names.has(name)).map(({ value }) => value)]
    .flatMap((expr) => [...subexpressions(expr)])
    .some(
      (part) => part.op === 'pin' && bits.some((bit) => bit >= part.pin.bit && bit < part.pin.bit + part.pin.width),
    );
}

/** For each serial bus, the processes on the rise of its clock. None if a clock or its data can make any other edge. */
export function findBursts(
  chip: Declarations,
  processes: readonly ClockedBlock[],
  flow: Reads,
): Map<string, ClockedBlock[]> {
  const byBus = new Map<string, ClockedBlock[]>();
  for (const { name, roles, burst } of chip.buses) {
    if (!burst) continue;
    const bits = [roles[burst.clock], roles[burst.data]];
    const isRise = ({ direction, signal }: Clock): boolean =>
      direction === 'rise' && signal.op === 'pin' && signal.pin.bit === bits[0] && signal.pin.width === 1;
    const onBus = processes.filter(({ bus = name }) => bus === name);
    const others = onBus.flatMap(({ clocks }) => clocks.filter((clock) => !isRise(clock)));
    if (others.some(({ signal }) => readsPinAt(chip, flow, signal, bits))) return new Map();
    byBus.set(
      name,
      onBus.filter(({ clocks }) => clocks.some(isRise)),
    );
  }
  return byBus;
}
