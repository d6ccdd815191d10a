import type { Binding } from '../language/expression.js';
import { checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { named, type Scope } from './scope.js';

/**
 * Declares an item's `let` names, and those of `lender` that the item does not replace. The list that it returns starts
 * empty. Each name is added when it is first used, after the names that it needs.
 */
export function declareLets(item: Item, scope: Scope, lender?: Item): readonly Binding[] {
  const used: Binding[] = [];
  const entries = new Map([...(lender?.items('let') ?? []), ...item.items('let')].map((entry) => [entry.name, entry]));
  for (const entry of entries.values()) {
    const value = scope.lazily(entry.name, entry.at, () => {
      const expr = checkExpression(entry.scalar, scope);
      used.push({ name: entry.name, value: expr });
      return expr;
    });
    scope.declare(entry.name, entry.at, (at) => named(entry.name, 'local', value().type)(at));
  }
  return used;
}
