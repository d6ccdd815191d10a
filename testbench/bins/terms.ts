// The conditions under which rules give findings, taken apart into their terms.
import type { Form, Statement } from '../../codegen/form.js';
import type { Expr } from '../../codegen/language/expression.js';
import { statementsOf } from '../behaviour.js';

/** A condition, and the outcome that a finding needs of it. */
interface Guard {
  readonly condition: Expr;
  readonly wanted: boolean;
}

/** One side of an `and` or an `or`, with any `not` before it, or a whole condition that has neither. */
export interface Term {
  readonly expr: Expr;
  /** The value at which it decides nothing, so that it might as well not be there. */
  readonly neutral: boolean;
  /** Leaving it out gives more findings, not fewer. */
  readonly holdsBack: boolean;
}

/** One way to a finding: a rule's `when`, or the guards round a `report`, outermost first. */
export interface Trigger {
  readonly rule: string;
  readonly moment: 'report' | 'always' | 'end';
  readonly statement?: Statement;
  readonly guards: readonly Guard[];
  readonly terms: readonly Term[];
}

const isJoint = (expr: Expr): boolean =>
  expr.op === 'not'
    ? isJoint(expr.operand)
    : expr.op === 'binary' && (expr.operator === 'and' || expr.operator === 'or');

function termsOf(expr: Expr, wanted: boolean, holdsBack: boolean): Term[] {
  if (isJoint(expr) && expr.op === 'not') return termsOf(expr.operand, !wanted, holdsBack);
  if (isJoint(expr) && expr.op === 'binary')
    return [expr.left, expr.right].flatMap((side) => termsOf(side, wanted, (expr.operator === 'and') === wanted));
  return [{ expr, neutral: holdsBack === wanted, holdsBack }];
}

function triggerOf(rule: string, moment: Trigger['moment'], guards: readonly Guard[]): Trigger {
  return { rule, moment, guards, terms: guards.flatMap(({ condition, wanted }) => termsOf(condition, wanted, true)) };
}

function reportsIn(body: readonly Statement[], guards: readonly Guard[]): Trigger[] {
  return body.flatMap((statement) => {
    if (statement.op !== 'if')
      return statement.op === 'report' ? { ...triggerOf(statement.rule, 'report', guards), statement } : [];
    const { condition, whenTrue, whenFalse } = statement;
    return [
      ...reportsIn(whenTrue, [...guards, { condition, wanted: true }]),
      ...reportsIn(whenFalse, [...guards, { condition, wanted: false }]),
    ];
  });
}

export function triggersOf(form: Form): Trigger[] {
  const statements = new Set(statementsOf(form));
  const inner = new Set(
    [...statements].flatMap((part) => (part.op === 'if' ? [...part.whenTrue, ...part.whenFalse] : [])),
  );
  return [
    ...form.rules.flatMap(({ name, moment, when }) =>
      when ? triggerOf(name, moment, [{ condition: when, wanted: true }]) : [],
    ),
    ...reportsIn(
      [...statements].filter((statement) => !inner.has(statement)),
      [],
    ),
  ];
}

/** Whether the trigger gives its finding, if need be with one term left out. */
export function fires({ guards }: Trigger, isTrue: (term: Expr) => boolean, without?: Term): boolean {
  const holds = (expr: Expr): boolean => {
    if (expr === without?.expr) return without.neutral;
    if (isJoint(expr) && expr.op === 'not') return !holds(expr.operand);
    if (!isJoint(expr) || expr.op !== 'binary') return isTrue(expr);
    return expr.operator === 'and' ? holds(expr.left) && holds(expr.right) : holds(expr.left) || holds(expr.right);
  };
  return guards.every(({ condition, wanted }) => holds(condition) === wanted);
}
