// Leaves out the branches that a constant `when` or `legal` decides, since linters refuse `if (1)`.
import type { Expr } from '../../language/expression.js';
import { constantOf } from '../../language/types.js';
import type { Block, Netlist, Step } from '../../lower/netlist.js';
import { ownSteps } from '../../lower/steps.js';

/** The checker has folded what the spec wrote. This folds the `and`s with which lowering joined those conditions. */
function simplified(condition: Expr): Expr {
  if (condition.op !== 'binary' || condition.operator !== 'and') return condition;
  const [left, right] = [simplified(condition.left), simplified(condition.right)];
  if (constantOf(left) === 0 || constantOf(right) === 1) return left;
  return constantOf(right) === 0 || constantOf(left) === 1 ? right : { ...condition, left, right };
}

function reachableSteps(body: readonly Step[]): Step[] {
  return body.flatMap((step) => {
    if (step.op !== 'if') return step;
    const condition = simplified(step.condition);
    const constant = constantOf(condition);
    if (constant !== undefined) return reachableSteps(constant ? step.whenTrue : step.whenFalse);
    return { ...step, condition, whenTrue: reachableSteps(step.whenTrue), whenFalse: reachableSteps(step.whenFalse) };
  });
}

/** The blocks that can run, in the netlist's order, each with the steps of it that can. */
export function reachableBlocks({ blocks }: Netlist): [Block, Step[]][] {
  const bodies = new Map(blocks.map((block) => [block, reachableSteps(block.body)]));
  const reached = new Set(blocks.filter(({ kind }) => kind === 'process'));
  for (const block of reached)
    for (const step of ownSteps(bodies.get(block) ?? [])) if (step.op === 'run') reached.add(step.block);
  return [...bodies].filter(([block]) => reached.has(block));
}
