// Explains a name that is missing because a null removed it. Suggesting a similar name would mislead there.
import type { Node } from '../load/tree.js';
import type { Item } from './item.js';
import type { Scope } from './scope.js';

const NAMED_SECTIONS = ['params', 'tables', 'settings', 'pins', 'registers', 'wires', 'analog'];

function rolesOf(bus: Node): string[] {
  const roles = bus.kind === 'mapping' ? bus.entries.get('roles')?.value : undefined;
  return roles?.kind === 'mapping' ? [...roles.entries.keys()].map((role) => role.replace('/', '')) : [];
}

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
  for (const { key } of NAMED_SECTIONS.flatMap(removedFrom))
    scope.explainAbsence(key.text.replaceAll('-', '_'), {
      message: `'${key.text}' has been removed`,
      fix,
      related: [{ at: key.at, message: 'this null removes it' }],
    });
}
