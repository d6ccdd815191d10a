import { locate, origin, type Span, textOf } from '../../codegen/diagnostics/source.js';
import type { Form, Statement } from '../../codegen/form.js';
import type { Expr } from '../../codegen/language/expression.js';
import { LEVELS } from '../../codegen/language/operators.js';
import { constantOf } from '../../codegen/language/types.js';
import { subexpressions } from '../../codegen/language/walk.js';
import { behaviourOf, statementsOf } from '../coverage.js';

/** One slip of the keyboard: a stretch of a spec file, and the text that takes its place. */
export interface Mutation {
  readonly kind: string;
  readonly at: Span;
  readonly text: string;
}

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

const partOf = (at: Span, offset: number, length: number): Span => ({
  ...at,
  start: at.start + offset,
  end: at.start + offset + length,
});

function otherNumber({ value, text, type }: Extract<Expr, { op: 'number' }>): string {
  if (/^0b/i.test(text)) return text.slice(0, -1) + (text.endsWith('0') ? '1' : '0');
  if (/s$/.test(text)) return text.replace(/^[\d.]+/, (digits) => String(Number(digits) * 2));
  return type.kind === 'whole' ? String(value ^ 1) : (value * 1.1).toPrecision(4);
}

function inExpression(expr: Expr, kind = 'constant'): Mutation[] {
  const { at } = expr;
  // A comparison that constants settled is a number too, but not one that anybody typed.
  if (expr.op === 'number' && textOf(at) === expr.text) return [{ kind, at, text: otherNumber(expr) }];
  if (expr.op === 'level') return [{ kind, at, text: `'${LEVELS[(LEVELS.indexOf(expr.text) + 1) % LEVELS.length]}'` }];
  if (expr.op === 'binary') return [{ kind: 'operator', at: expr.operatorAt, text: OTHER_OPERATOR[expr.operator] }];
  if (expr.op === 'not') return [{ kind: 'operator', at: partOf(at, 0, 'not '.length), text: '' }];
  return [];
}

function inStatement(statement: Statement): Mutation[] {
  const { at } = statement;
  if (statement.op === 'if') return [{ kind: 'dropped guard', at, text: '1' }];
  if (statement.op !== 'transfer') return [{ kind: 'dropped transfer', at, text: 'null' }];
  const { name } = statement.register;
  const value = /^\w+\s*<=(.*)$/s.exec(textOf(at))?.[1];
  return value ? [{ kind: 'dropped transfer', at, text: `${name} <= if 1 then ${name} else${value}` }] : [];
}

function matchesIn(at: Span, pattern: RegExp, mutate: (found: string) => Omit<Mutation, 'at'>): Mutation[] {
  return [...textOf(at).matchAll(pattern)].map(({ 0: found, index }) => ({
    ...mutate(found),
    at: partOf(at, index, found.length),
  }));
}

/** Every mutation of the chip's behaviour. Invariants, examples, rules and timing tables judge it, and are left alone. */
export function mutationsOf(form: Form): Mutation[] {
  const resetValues = new Set(form.registers.flatMap(({ reset }) => reset ?? []));
  const all: Mutation[] = [
    ...form.instructions.flatMap(({ bits }) =>
      bits.flatMap(({ at }) =>
        matchesIn(at, /[01]/g, (bit) => ({ kind: 'opcode bit', text: bit === '0' ? '1' : '0' })),
      ),
    ),
    ...form.instructions.flatMap(({ legal }) => (legal ? [{ kind: 'dropped guard', at: legal.at, text: '1' }] : [])),
    ...form.registers.flatMap(({ reset, source }) =>
      reset && source ? [{ kind: 'reset value', at: reset.at, text: String((constantOf(reset) ?? 0) ^ 1) }] : [],
    ),
    ...form.files.flatMap((file) =>
      matchesIn({ file, start: 0, end: file.text.length }, /soft-reset: true/g, () => ({
        kind: 'reset value',
        text: 'soft-reset: false',
      })),
    ),
    ...form.tables.flatMap(({ values }) => values.flatMap((value) => inExpression(value, 'table entry'))),
    ...form.processes.flatMap(({ edges }) =>
      edges.flatMap(({ at }) =>
        matchesIn(at, /^(rise|fall)/g, (edge) => ({ kind: 'edge', text: edge === 'rise' ? 'fall' : 'rise' })),
      ),
    ),
    ...statementsOf(form).flatMap(inStatement),
    ...[...form.params.flatMap(({ value }) => [...subexpressions(value)]), ...behaviourOf(form)]
      .filter((expr) => !resetValues.has(expr))
      .flatMap((expr) => inExpression(expr)),
  ];
  return [
    ...new Map(
      all.map((mutation) => [`${mutation.at.file.path} ${mutation.at.start} ${mutation.text}`, mutation]),
    ).values(),
  ];
}

/** `spec/parts/power.yaml:70:9: operator, '+' → '-'` */
export function describeMutation({ kind, at, text }: Mutation): string {
  const original = textOf(at).replace(/\s+/g, ' ');
  return `${origin(at)}:${locate(at).column}: ${kind}, '${original}'${kind.startsWith('dropped') ? '' : ` → '${text}'`}`;
}
