// Slips that add something: a transfer too many, or a condition that asks too much.
import type { Register } from '../../codegen/declarations.js';
import { type Span, textOf } from '../../codegen/diagnostics/source.js';
import type { Form, Statement } from '../../codegen/form.js';
import { type Node, spanInside } from '../../codegen/load/tree.js';
import { substatements } from '../../codegen/walk.js';
import { statementsOf } from '../behaviour.js';
import { type Mutation, oneLine } from './mutation.js';
import { nodesAt, plainOf, rewritten, textsAt } from './spec-tree.js';

function writtenBy(body: readonly Statement[]): Register[] {
  return [...substatements(body)].flatMap((statement) => (statement.op === 'transfer' ? statement.register : []));
}

function addedTransfers(form: Form, tree: Node, registers: readonly Register[]): Mutation[] {
  return (['instructions', 'actions'] as const).flatMap((section) =>
    form[section].flatMap(({ name, body }) => {
      const own = writtenBy(body);
      const transfers = registers
        .filter((register) => !own.includes(register))
        .flatMap((register) => [0, 1].map((value) => `${register.name} <= ${value}`));
      return nodesAt(tree, `${section}.${name}.do`).flatMap((list) =>
        transfers.map((added) =>
          rewritten('added transfer', list, [plainOf(list), added].flat(), `${name} also does '${added}'`),
        ),
      );
    }),
  );
}

function addedConjuncts(form: Form, tree: Node, bits: readonly Register[]): Mutation[] {
  const conditions: Span[] = [
    ...statementsOf(form).flatMap(({ op, at }) => (op === 'if' ? at : [])),
    ...['instructions.*.legal', 'rules.*.when']
      .flatMap((path) => textsAt(tree, path))
      .map((text) => spanInside(text, 0, text.text.length)),
  ];
  return conditions.flatMap((at) =>
    bits
      .filter(({ name }) => !textOf(at).split(/\W+/).includes(name))
      .map(({ name }) => ({
        kind: 'added conjunct',
        at,
        text: `(${textOf(at)}) and ${name}`,
        summary: `'${oneLine(textOf(at))}' gains 'and ${name}'`,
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
