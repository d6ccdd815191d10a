import type { Invariant } from '../declarations.js';
import type { SourceFile } from '../diagnostics/source.js';
import { INVARIANT_FUNCTIONS, PICTURE_FUNCTIONS } from '../language/expression.js';
import { BIT, REAL, whole } from '../language/types.js';
import { checkCondition, checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { declareLets } from './lets.js';
import { needCount } from './operands.js';
import { named, type Scope } from './scope.js';

/** What `after` can name beside instructions. */
export const STEPS = ['data-write', 'data-read', 'status-read', 'reset-pulse', 'scan-step', 'picture'];

/** The invariant whose `let` names this one borrows. */
function lenderOf(item: Item, spec: Item): Item | undefined {
  const wanted = item.child('lets-from')?.scalar;
  return wanted && spec.need('invariants').need(item.oneOf(wanted, spec.names('invariants'), 'invariant'));
}

export function checkInvariant(item: Item, spec: Item, advisory: readonly SourceFile[], outer: Scope): Invariant {
  const instructions = spec.names('instructions');
  const after = item.list('after').map((step) => item.oneOf(step, [...STEPS, ...instructions], 'step or instruction'));
  const onPicture = after.length === 1 && after[0] === 'picture';
  if (after.includes('scan-step') && after.length > 1)
    outer.problems.fail(item.need('after').at, 'scan-step cannot be listed with other steps');
  const scope = outer.inner([...INVARIANT_FUNCTIONS, ...(onPicture ? PICTURE_FUNCTIONS : [])]);
  // `byte` is the last one written or read, and -1 for a read with no defined value.
  const facts = {
    byte: whole(-1, 255, 8),
    db_driven: BIT,
    ...(onPicture && { frame_hz: REAL, lines_per_inversion: REAL }),
  };
  for (const [name, type] of Object.entries(facts)) scope.declare(name, item.at, named(name, 'fact', type));
  const counters = item.items('for').map(({ name, at, scalar }) => {
    const limit = needCount(checkExpression(scalar, outer), 1, 4096, scope.problems);
    scope.declareCounter(name, at, limit);
    return { name, limit };
  });
  const lets = declareLets(item, scope, lenderOf(item, spec));
  const when = item.child('when')?.scalar;
  return {
    ...item.cited,
    isAdvisory: advisory.includes(item.need('holds').at.file),
    after,
    counters,
    lets,
    when: when && checkCondition(when, scope),
    holds: scope.problems.each(item.list('holds'), (text) => ({ value: checkCondition(text, scope), text: text.text })),
  };
}
