// Slips that add something: a transfer too many, or a condition that asks too much.
import type { Register } from '../../codegen/declarations.js';
import { type Span, textOf } from '../../codegen/diagnostics/source.js';
import type { Form, Statement } from '../../codegen/form.js';
import { type Node, spanInside } from '../../codegen/load/tree.js';
import { substatements } from '../../codegen/walk.js';
import { behaviourOf, statementsOf } from '../behaviour.js';
import { type Mutation, oneLine } from './mutation.js';
import { nodesAt, plainOf, rewritten, textsAt, withKeyBefore } from './spec-tree.js';

function writtenBy(body: readonly Statement[]): Register[] {
  return [...substatements(body)].flatMap((statement) => (statement.op === 'transfer' ? statement.register : []));
}

/** One mutation for each transfer that could be added to a list, which may be absent from its owner. */
function addedTo(owner: Node, name: string, transfers: readonly string[]): Mutation[] {
  const [list] = nodesAt(owner, 'do');
  const [bits] = nodesAt(owner, 'bits');
  return transfers.flatMap((added) => {
    const summary = `${name} also does '${added}'`;
    if (list) return rewritten('added transfer', list, [plainOf(list), added].flat(), summary);
    return bits ? withKeyBefore('added transfer', owner, 'bits', `do: ${added}`, summary) : [];
  });
}

function addedTransfers(form: Form, tree: Node, registers: readonly Register[]): Mutation[] {
  const owners = [
    ...form.instructions.map((instruction) => ({ ...instruction, section: 'instructions' })),
    ...form.actions.map((action) => ({ ...action, section: 'actions' })),
    // The scan may not write the registers that instructions write, so such a mutant would never compile.
    ...form.processes
      .filter(({ scan }) => !scan)
      .map((process) => ({ ...process, section: process.bus ? `buses.${process.bus}.processes` : 'processes' })),
  ];
  return owners.flatMap(({ section, name, body }) => {
    const own = writtenBy(body);
    const transfers = registers
      .filter((register) => !own.includes(register))
      .flatMap((register) => [0, 1].map((value) => `${register.name} <= ${value}`));
    return nodesAt(tree, `${section}.${name}`).flatMap((owner) => addedTo(owner, name, transfers));
  });
}

/** Whether a span has balanced brackets. An expression's span can end inside a bracket. */
function isWhole(at: Span): boolean {
  let text = textOf(at);
  while (/\([^()]*\)/.test(text)) text = text.replace(/\([^()]*\)/g, '');
  return !/[()]/.test(text);
}

function addedConjuncts(form: Form, tree: Node, bits: readonly Register[]): Mutation[] {
  const conditions: Span[] = [
    ...statementsOf(form).flatMap(({ op, at }) => (op === 'if' ? at : [])),
    ...behaviourOf(form).flatMap((expr) => (expr.op === 'if' && isWhole(expr.condition.at) ? expr.condition.at : [])),
    ...['instructions.*.legal', 'instructions.*.when', 'rules.*.when']
      .flatMap((path) => textsAt(tree, path))
      .map((text) => spanInside(text, 0, text.text.length)),
  ];
  return conditions.flatMap((at) =>
    bits
      .filter(({ name }) => !textOf(at).split(/\W+/).includes(name))
      .flatMap(({ name }) => [name, `not ${name}`])
      .map((term) => ({
        kind: 'added conjunct',
        at,
        text: `(${textOf(at)}) and ${term}`,
        summary: `'${oneLine(textOf(at))}' gains 'and ${term}'`,
      })),
  );
}

/** What is added names a register that some instruction sets. */
export function addedMutations(form: Form, tree: Node): Mutation[] {
  const registers = [...new Set(form.instructions.flatMap(({ body }) => writtenBy(body)))].filter(
    ({ width }) => width > 0,
  );
  const bits = registers.filter(({ width }) => width === 1);
  return [...addedTransfers(form, tree, registers), ...addedConjuncts(form, tree, bits)];
}
