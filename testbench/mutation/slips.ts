// Slips in what a chip does: its encodings, transfers, expressions and rules.
import { textOf } from '../../codegen/diagnostics/source.js';
import type { Form, Statement } from '../../codegen/form.js';
import type { Expr } from '../../codegen/language/expression.js';
import { LEVELS } from '../../codegen/language/operators.js';
import { constantOf } from '../../codegen/language/types.js';
import { subexpressions } from '../../codegen/language/walk.js';
import type { Node } from '../../codegen/load/tree.js';
import { behaviourOf, statementsOf } from '../behaviour.js';
import { type Mutation, matchesIn, otherNumber, partOf } from './mutation.js';
import { plainOf, rewritten, textsAt } from './spec-tree.js';

const OTHER_OPERATOR: Readonly<Record<string, string>> = {
  '+': '-',
  '-': '+',
  '*': '+',
  '/': '*',
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '==': '!=',
  '!=': '==',
  and: 'or',
  or: 'and',
  '<<': '>>',
  '>>': '<<',
  '&': '|',
  '|': '&',
  '^': '|',
  '%': '&',
};

/** What only judges the chip, and what is only read by people. */
const NOT_THE_CHIP = new Set([
  ...['invariants', 'examples', 'stimulus', 'effects'],
  ...['cites', 'not-modelled', 'title', 'doc', 'source', 'reading', 'message', 'fix'],
]);

function inExpression(expr: Expr, kind?: string): Mutation[] {
  const { at } = expr;
  const [constant, operator] = [kind ?? 'constant', kind ?? 'operator'];
  // A comparison that constants settled is a number too, but not one that anybody typed.
  if (expr.op === 'number' && textOf(at) === expr.text) return [{ kind: constant, at, text: otherNumber(expr.text) }];
  if (expr.op === 'level')
    return [{ kind: constant, at, text: `'${LEVELS[(LEVELS.indexOf(expr.text) + 1) % LEVELS.length]}'` }];
  if (expr.op === 'binary') return [{ kind: operator, at: expr.operatorAt, text: OTHER_OPERATOR[expr.operator] }];
  return expr.op === 'not' ? matchesIn(partOf(at, 0, 'not '.length), /not\s/g, operator, () => '') : [];
}

const throughout = (expr: Expr | undefined, kind?: string): Mutation[] =>
  expr ? [...subexpressions(expr)].flatMap((part) => inExpression(part, kind)) : [];

function inStatement(statement: Statement): Mutation[] {
  const { at } = statement;
  if (statement.op === 'if') return [{ kind: 'dropped guard', at, text: '1' }];
  if (statement.op !== 'transfer') return [{ kind: 'dropped transfer', at, text: 'null' }];
  const { name } = statement.register;
  const value = /^\w+\s*<=(.*)$/s.exec(textOf(at))?.[1];
  return value ? [{ kind: 'dropped transfer', at, text: `${name} <= if 1 then ${name} else${value}` }] : [];
}

/** The words that the chip's own sections use. Constants are folded out of the form, so only the text shows their use. */
function wordsIn(tree: Node): Set<string> {
  const text = JSON.stringify(plainOf(tree), (key, value) => (NOT_THE_CHIP.has(key) ? undefined : value));
  // A word that is a whole key is a declaration.
  return new Set(
    text
      .replace(/"\w+":/g, '')
      .replaceAll('\\n', ' ')
      .match(/\w+/g),
  );
}

export function behaviourMutations(form: Form, tree: Node): Mutation[] {
  const resetValues = new Set(form.registers.flatMap(({ reset }) => reset ?? []));
  const words = wordsIn(tree);
  const isUsed = ({ name }: { name: string }): boolean => words.has(name);
  return [
    ...form.instructions.flatMap(({ bits }) =>
      bits.flatMap(({ at }) => matchesIn(at, /[01]/g, 'opcode bit', (bit) => (bit === '0' ? '1' : '0'))),
    ),
    ...textsAt(tree, 'instructions.*.legal').map((legal) => rewritten('dropped guard', legal, 1, `'${legal.text}'`)),
    ...textsAt(tree, 'instructions.*.when').flatMap((when) =>
      ['1', `not (${when.text})`].map((other) => rewritten('mode', when, other, `'${when.text}' → '${other}'`)),
    ),
    ...form.instructions.flatMap(({ when }) => throughout(when, 'mode')),
    ...form.registers.flatMap(({ reset, source }) =>
      reset && source ? [{ kind: 'reset value', at: reset.at, text: String((constantOf(reset) ?? 0) ^ 1) }] : [],
    ),
    ...textsAt(tree, 'registers.*.soft-reset').flatMap(({ at }) =>
      matchesIn(at, /true/g, 'reset value', () => 'false'),
    ),
    ...form.tables.filter(isUsed).flatMap(({ values }) => values.flatMap((value) => throughout(value, 'table entry'))),
    ...form.processes.flatMap(({ edges }) =>
      edges.flatMap(({ at }) => matchesIn(at, /^(rise|fall)/g, 'edge', (edge) => (edge === 'rise' ? 'fall' : 'rise'))),
    ),
    ...statementsOf(form).flatMap(inStatement),
    ...form.rules.flatMap(({ when }) => throughout(when, 'rule condition')),
    ...form.params.filter(isUsed).flatMap(({ value }) => throughout(value, 'param')),
    ...behaviourOf(form)
      .filter((expr) => !resetValues.has(expr))
      .flatMap((expr) => inExpression(expr)),
  ];
}
