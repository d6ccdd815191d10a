import type { Stimulus } from '../declarations.js';
import type { Text } from '../load/tree.js';
import { checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { needConstant } from './operands.js';
import type { Scope } from './scope.js';

export function checkStimulus(spec: Item, scope: Scope): Stimulus {
  const item = spec.child('stimulus');
  if (!item) return { column: [], modifyRead: [], corners: {} };
  const known = spec.items('instructions').map(({ name }) => name);
  const instructions = (key: string): string[] => item.list(key).map((name) => item.oneOf(name, known, 'instruction'));
  const withConstants = (line: Text): string =>
    line.text.replace(/\{[^{}]*\}/g, (braces, offset: number) =>
      String(needConstant(checkExpression(line, scope, offset + 1, offset + braces.length - 1), scope.problems)),
    );
  const corners = item.items('corners').map(({ name }) => [name, item.need('corners').list(name).map(withConstants)]);
  return {
    page: instructions('page')[0],
    column: instructions('column'),
    modifyRead: instructions('modify-read'),
    corners: Object.fromEntries(corners),
  };
}
