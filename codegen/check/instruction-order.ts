import type { Item } from './item.js';

/** The instructions in the order of the datasheet's table. Those that `instruction-order` does not list come last. */
export function checkInstructionOrder(spec: Item): string[] {
  const known = spec.names('instructions');
  const listed = spec.list('instruction-order').filter(({ text }) => !spec.child('instructions')?.isRemoved(text));
  return [...new Set([...spec.problems.each(listed, (name) => spec.oneOf(name, known, 'instruction')), ...known])];
}
