import type { Effects } from '../declarations.js';
import type { SourceFile } from '../diagnostics/source.js';
import { RAM } from '../language/reads.js';
import type { Text } from '../load/tree.js';
import { checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { needConstant } from './operands.js';
import type { Scope } from './scope.js';

const ACCESSES = ['data-write', 'data-read', 'status-read', 'every-command'];

/** Effects that are stated in the `advisory` files only warn when they fail. */
export function checkEffects(spec: Item, advisory: readonly SourceFile[], scope: Scope): Effects {
  const item = spec.child('effects');
  /** The name, unless a later file has removed what it names. */
  const kept = (word: Text, section: string, others: readonly string[], what: string): string[] => {
    if (spec.child(section)?.isRemoved(word.text)) return [];
    return [spec.oneOf(word, [...spec.names(section), ...others], what)];
  };
  const bySteps = <Value>(key: string, others: readonly string[], value: (step: Item, parent: Item) => Value) =>
    Object.fromEntries(
      (item?.items(key) ?? []).flatMap((step) =>
        kept(step.key, 'instructions', others, 'instruction or step').map(
          (name) => [name, value(step, item?.need(key) as Item)] as const,
        ),
      ),
    );
  const isAdvisory = item !== undefined && advisory.includes(item.at.file);
  const isAdded = ({ name }: Item): boolean => !spec.child('registers')?.firstPlaceOf(name)?.file.isBuiltIn;
  return {
    changes: bySteps('changes', ACCESSES, ({ name }, parent) =>
      parent.list(name).flatMap((word) => (word.text === 'ram' ? RAM : kept(word, 'registers', [], 'register'))),
    ),
    resets: bySteps('resets', ['reset-pulse'], ({ name }, parent) =>
      Object.fromEntries(
        parent
          .items(name)
          .flatMap(({ key, scalar }) =>
            kept(key, 'registers', [], 'register').map((register) => [
              register,
              needConstant(checkExpression(scalar, scope), scope.problems),
            ]),
          ),
      ),
    ),
    isAdvisory,
    addedRegisters: isAdvisory
      ? spec
          .items('registers')
          .filter(isAdded)
          .map(({ name }) => name)
      : [],
  };
}
