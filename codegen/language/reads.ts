import type { Binding, Expr } from './expression.js';
import { subexpressions } from './walk.js';
/** Beside names, a set of what is read or written holds these for what has no name of its own. */
export const RAM = '(ram)';
export const PINS = '(pins)';
export const NOW = '(now)';

/** Answers what an expression depends on, through any wires. */
export class Reads {
  private readonly ofWires = new Map<string, ReadonlySet<string>>();

  constructor(private readonly wires: readonly Binding[]) {}

  /** The registers, wires and settings that the expressions depend on. */
  reads(exprs: Iterable<Expr>): Set<string> {
    const names = new Set<string>();
    for (const part of [...exprs].flatMap((expr) => [...subexpressions(expr)])) {
      if (part.op === 'pin' || part.op === 'unknown') names.add(PINS);
      else if (part.op === 'ram' || (part.op === 'call' && part.name === 'written')) names.add(RAM);
      else if (part.op === 'given') names.add(part.setting);
      else if (part.op === 'name' && part.role !== 'local') {
        names.add(part.role === 'now' ? NOW : part.name);
        if (part.role === 'wire') for (const name of this.readsOfWire(part.name)) names.add(name);
      }
    }
    return names;
  }

  private readsOfWire(name: string): ReadonlySet<string> {
    const names =
      this.ofWires.get(name) ?? this.reads(this.wires.filter((wire) => wire.name === name).map(({ value }) => value));
    this.ofWires.set(name, names);
    return names;
  }
}
