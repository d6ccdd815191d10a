import type { Binding } from '../language/expression.js';
import { checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { named, type Scope } from './scope.js';

/** Declares an item's `let` names. The list fills up as they are used, each after those that it needs. */
export function declareLets(item: Item, scope: Scope): readonly Binding[] {
  const used: Binding[] = [];
  for (const entry of item.items('let')) {
    const value = scope.lazily(entry.name, entry.at, () => {
      const expr = checkExpression(entry.scalar, scope);
      used.push({ name: entry.name, value: expr });
      return expr;
    });
    scope.declare(entry.name, entry.at, (at) => named(entry.name, 'local', value().type)(at));
  }
  return used;
}
