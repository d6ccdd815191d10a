// Slips in what a chip does: its encodings, transfers, expressions and rules.
import { Dataflow } from '../../codegen/dataflow.js';
import { type Span, textOf } from '../../codegen/diagnostics/source.js';
import type { Form, Statement } from '../../codegen/form.js';
import type { Expr } from '../../codegen/language/expression.js';
import { LEVELS } from '../../codegen/language/operators.js';
import { constantOf } from '../../codegen/language/types.js';
import { subexpressions } from '../../codegen/language/walk.js';
import type { Node } from '../../codegen/load/tree.js';
import { behaviourOf, statementsOf } from '../behaviour.js';
import { type Mutation, matchesIn, NOT_THE_CHIP, otherNumber, partOf } from './mutation.js';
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

function inExpression(expr: Expr, kind?: string): Mutation[] {
  const { at } = expr;
  const [constant, operator] = [kind ?? 'constant', kind ?? 'operator'];
  // A comparison of constants is also folded to a number, but nobody typed that number, so it is not mutated.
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

/** Each register that is read or written becomes the next one of its width, as when the eye slips a row. */
function wrongRegisters(form: Form): Mutation[] {
  const registers = form.registers.filter(({ isDecoders }) => !isDecoders);
  const instead = (name: string, at: Span): Mutation[] => {
    const alike = registers.filter(({ width }) => registers.some((own) => own.name === name && own.width === width));
    const next = alike[(alike.findIndex((register) => register.name === name) + 1) % alike.length];
    return alike.length > 1 && textOf(at) === name ? [{ kind: 'wrong register', at, text: next.name }] : [];
  };
  return [
    ...behaviourOf(form).flatMap((expr) =>
      expr.op === 'name' && expr.role === 'register' ? instead(expr.name, expr.at) : [],
    ),
    ...statementsOf(form).flatMap((statement) =>
      statement.op === 'transfer'
        ? instead(statement.register.name, partOf(statement.at, 0, statement.register.name.length))
        : [],
    ),
  ];
}

/**
 * Makes registers one bit narrower. It skips the scan's counters, whose widths no datasheet gives, and registers whose
 * top bit no value ever sets.
 */
function narrowings(form: Form, tree: Node): Mutation[] {
  const inScan = new Dataflow(form).writes(form.processes.flatMap(({ scan, body }) => (scan ? body : [])));
  const filled = statementsOf(form).flatMap((statement) => {
    if (statement.op !== 'transfer' || statement.value.type.kind !== 'whole') return [];
    const { name, width } = statement.register;
    return statement.value.type.max >= 2 ** (width - 1) && !inScan.has(name) ? name : [];
  });
  return [...new Set(filled)]
    .flatMap((name) => textsAt(tree, `registers.${name}.width`))
    .flatMap(({ at, text }) => (Number(text) > 1 ? { kind: 'width', at, text: String(Number(text) - 1) } : []));
}

export function behaviourMutations(form: Form, tree: Node): Mutation[] {
  const resetValues = new Set(form.registers.flatMap(({ reset }) => reset ?? []));
  const words = wordsIn(tree);
  const widths = textsAt(tree, 'registers.*.width').map(({ text }) => text);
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
    ...form.registers.flatMap(({ initial }) => throughout(initial, 'reset value')),
    ...narrowings(form, tree),
    ...wrongRegisters(form),
    ...form.tables.filter(isUsed).flatMap(({ values }) => values.flatMap((value) => throughout(value, 'table entry'))),
    ...form.processes.flatMap(({ edges }) =>
      edges.flatMap(({ at }) => matchesIn(at, /^(rise|fall)/g, 'edge', (edge) => (edge === 'rise' ? 'fall' : 'rise'))),
    ),
    ...statementsOf(form).flatMap(inStatement),
    ...form.rules.flatMap(({ when }) => throughout(when, 'rule condition')),
    // A wider register changes nothing, so a param that gives a width is made smaller.
    ...form.params
      .filter(isUsed)
      .flatMap(({ name, value }) =>
        widths.includes(name) && value.op === 'number'
          ? { kind: 'param', at: value.at, text: String(value.value - 1) }
          : throughout(value, 'param'),
      ),
    ...behaviourOf(form)
      .filter((expr) => !resetValues.has(expr))
      .flatMap((expr) => inExpression(expr)),
  ];
}
