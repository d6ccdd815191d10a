import type { Declarations } from '../declarations.js';
import type { Expr } from '../language/expression.js';
import { NOW, type Reads } from '../language/reads.js';
import { subexpressions } from '../language/walk.js';
import type { Burst, Clock, ClockedBlock } from './netlist.js';

/** The bits of the pin word whose levels a signal depends on, through any wires. */
export function pinsReadBy({ wires }: Pick<Declarations, 'wires'>, flow: Reads, signal: Expr): number {
  const names = flow.reads([signal]);
  return [signal, ...wires.filter(({ name }) => names.has(name)).map(({ value }) => value)]
    .flatMap((expr) => [...subexpressions(expr)])
    .reduce((mask, part) => (part.op === 'pin' ? mask | ((2 ** part.pin.width - 1) << part.pin.bit) : mask), 0);
}

/** The condition without which a process does nothing, if its whole body stands under one. */
function guardOf({ block: { body } }: ClockedBlock): Expr | undefined {
  const [step] = body;
  return body.length === 1 && step.op === 'if' && step.whenFalse.length === 0 ? step.condition : undefined;
}

/**
 * Finds what a burst must run on each serial bus. A burst skips the search for edges, so no bus gets one if a serial
 * clock or its data can cause any edge but the clock's rise. The clock's fall is allowed too, if each of its processes
 * is under a condition that only a rise can change.
 */
export function findBursts(chip: Declarations, processes: readonly ClockedBlock[], flow: Reads): Map<string, Burst> {
  const byBus = new Map<string, Burst>();
  for (const { name, roles, burst } of chip.buses) {
    if (!burst) continue;
    const bits = [roles[burst.clock], roles[burst.data]];
    const readsBits = (signal: Expr): boolean => bits.some((bit) => (pinsReadBy(chip, flow, signal) >> bit) & 1);
    const isClock = ({ signal }: Clock): boolean =>
      signal.op === 'pin' && signal.pin.bit === bits[0] && signal.pin.width === 1;
    const isRise = (clock: Clock): boolean => isClock(clock) && clock.direction === 'rise';
    const isFall = (clock: Clock): boolean => isClock(clock) && clock.direction === 'fall';
    const onBus = processes.filter(({ bus = name }) => bus === name);
    const others = onBus.flatMap(({ clocks }) => clocks.filter((clock) => !isClock(clock)));
    const guards = onBus.filter(({ clocks }) => clocks.some(isFall)).map(guardOf);
    const isSteady = (guard: Expr | undefined): guard is Expr =>
      guard !== undefined && !readsBits(guard) && !flow.reads([guard]).has(NOW);
    if (!guards.every(isSteady) || others.some(({ signal }) => readsBits(signal))) return new Map();
    byBus.set(name, { rises: onBus.filter(({ clocks }) => clocks.some(isRise)), fallsMatterIf: guards });
  }
  return byBus;
}
