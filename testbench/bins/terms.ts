// The conditions under which rules give findings, taken apart into their terms.
import type { Form, Statement } from '../../codegen/form.js';
import type { Expr } from '../../codegen/language/expression.js';
import { type Site, statementSites } from '../behaviour.js';

/** One side of an `and` or an `or`, with any `not` before it, or a whole condition that has neither. */
export interface RuleTerm {
  readonly expr: Expr;
  /** The value at which the term has no effect on its condition. */
  readonly neutral: boolean;
  /** Leaving it out gives more findings, not fewer. */
  readonly holdsBack: boolean;
}

/** One way to a finding: a rule's `when`, or the guards round a `report`, outermost first. */
export interface Trigger extends Site {
  readonly rule: string;
  readonly moment: 'report' | 'always' | 'end';
  readonly statement?: Statement;
  readonly terms: readonly RuleTerm[];
}

const isJoint = (expr: Expr): boolean =>
  expr.op === 'not'
    ? isJoint(expr.operand)
    : expr.op === 'binary' && (expr.operator === 'and' || expr.operator === 'or');

function termsOf(expr: Expr, wanted: boolean, holdsBack: boolean): RuleTerm[] {
  if (isJoint(expr) && expr.op === 'not') return termsOf(expr.operand, !wanted, holdsBack);
  if (isJoint(expr) && expr.op === 'binary')
    return [expr.left, expr.right].flatMap((side) => termsOf(side, wanted, (expr.operator === 'and') === wanted));
  return [{ expr, neutral: holdsBack === wanted, holdsBack }];
}

function triggerOf(rule: string, moment: Trigger['moment'], site: Site): Trigger {
  return {
    ...site,
    rule,
    moment,
    terms: site.guards.flatMap(({ condition, wanted }) => termsOf(condition, wanted, true)),
  };
}

export function triggersOf(form: Form): Trigger[] {
  return [
    ...form.rules.flatMap(({ name, moment, when }) =>
      when
        ? triggerOf(name, moment, { place: { kind: 'rule', name }, guards: [{ condition: when, wanted: true }] })
        : [],
    ),
    ...statementSites(form).flatMap((site) =>
      site.statement.op === 'report' ? triggerOf(site.statement.rule, 'report', site) : [],
    ),
  ];
}

/** Whether the trigger gives its finding, if need be with one term left out. */
export function fires({ guards }: Trigger, isTrue: (term: Expr) => boolean, without?: RuleTerm): boolean {
  const holds = (expr: Expr): boolean => {
    if (expr === without?.expr) return without.neutral;
    if (isJoint(expr) && expr.op === 'not') return !holds(expr.operand);
    if (!isJoint(expr) || expr.op !== 'binary') return isTrue(expr);
    return expr.operator === 'and' ? holds(expr.left) && holds(expr.right) : holds(expr.left) || holds(expr.right);
  };
  return guards.every(({ condition, wanted }) => holds(condition) === wanted);
}
