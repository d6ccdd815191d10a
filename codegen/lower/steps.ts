// Walks over lowered steps.
import type { Expr } from '../language/expression.js';
import { RAM } from '../language/reads.js';
import { preorder } from '../language/walk.js';
import type { Block, Step } from './netlist.js';

/** Steps and those in their branches, without entering other blocks. */
export function ownSteps(body: readonly Step[]): Generator<Step> {
  return preorder(body, (step) => (step.op === 'if' ? [...step.whenTrue, ...step.whenFalse] : []));
}

/** The blocks that the steps lead to, each once, with each ahead of those that it runs. */
export function blocksUnder(body: readonly Step[]): Block[] {
  const runBy = (steps: readonly Step[]): Block[] =>
    [...ownSteps(steps)].flatMap((step) => (step.op === 'run' ? step.block : []));
  const blocks = new Set(runBy(body));
  for (const block of blocks) for (const inner of runBy(block.body)) blocks.add(inner);
  return [...blocks];
}

/** The registers that the steps write themselves. */
export function ownWrites(body: readonly Step[]): string[] {
  return [...new Set([...ownSteps(body)].flatMap((step) => (step.op === 'transfer' ? step.register.name : [])))];
}

/** The registers, and RAM, that the steps can change. */
export function allWrites(body: readonly Step[]): string[] {
  const all = [...body, ...blocksUnder(body).flatMap((block) => block.body)];
  return [...ownWrites(all), ...([...ownSteps(all)].some(({ op }) => op === 'store') ? [RAM] : [])];
}

/** The expressions that one step works out itself. */
export function operandsOfStep(step: Step): readonly Expr[] {
  if (step.op === 'transfer') return [step.value];
  if (step.op === 'store') return [step.page, step.column, step.value];
  return step.op === 'if' ? [step.condition] : step.args;
}
