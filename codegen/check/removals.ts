// Explains a name that is missing because a null removed it. Suggesting a similar name would mislead there.
import { keysAt } from '../load/paths.js';
import type { Node } from '../load/tree.js';
import type { Item } from './item.js';
import { type Scope, VALUE_SECTIONS } from './scope.js';

const rolesOf = (bus: Node): string[] => keysAt(bus, ['roles']).map((role) => role.replace('/', ''));

export function explainRemovals(spec: Item, scope: Scope): void {
  const removedFrom = (section: string) => {
    const node = spec.child(section)?.node;
    return node?.kind === 'mapping'
      ? [...(node.removed?.values() ?? [])].filter(({ replaced }) => replaced?.length)
      : [];
  };
  const fix = 'Keep it, or remove what uses it too.';
  for (const { key, replaced = [] } of removedFrom('buses'))
    for (const role of replaced.flatMap(({ value }) => rolesOf(value)))
      scope.explainAbsence(role, {
        message: `'${role}' was a role of the bus ${key.text}, which has been removed`,
        fix,
        related: [{ at: key.at, message: 'this null removes it' }],
      });
  for (const { key } of VALUE_SECTIONS.flatMap(removedFrom))
    scope.explainAbsence(key.text.replaceAll('-', '_'), {
      message: `'${key.text}' has been removed`,
      fix,
      related: [{ at: key.at, message: 'this null removes it' }],
    });
}
