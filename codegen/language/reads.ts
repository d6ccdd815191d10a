import type { Binding, Expr } from './expression.js';
import { subexpressions } from './walk.js';

/**
 * Special entries in a set of names that are read or written. They stand for things that have no name, such as the RAM.
 */
export const RAM = '(ram)';
export const PINS = '(pins)';
export const NOW = '(now)';

/** Answers what an expression depends on, through any wires. */
export class Reads {
  private readonly wires: ReadonlyMap<string, Expr>;

  constructor(wires: readonly Binding[]) {
    this.wires = new Map(wires.map(({ name, value }) => [name, value]));
  }

  /** The registers, wires and settings that the expressions depend on. */
  reads(exprs: Iterable<Expr>): Set<string> {
    return this.addReads(exprs, new Set());
  }

  /** The same, added to `names`. A wire that is already there is not looked into again. */
  addReads(exprs: Iterable<Expr>, names: Set<string>): Set<string> {
    const waiting = [...exprs];
    for (const expr of waiting) {
      for (const part of subexpressions(expr)) {
        if (part.op === 'pin' || part.op === 'unknown') names.add(PINS);
        else if (part.op === 'ram' || (part.op === 'call' && part.name === 'written')) names.add(RAM);
        else if (part.op === 'given') names.add(part.setting);
        else if (part.op === 'name' && part.role !== 'local') {
          const definition = part.role === 'wire' && !names.has(part.name) && this.wires.get(part.name);
          if (definition) waiting.push(definition);
          names.add(part.role === 'now' ? NOW : part.name);
        }
      }
    }
    return names;
  }
}
