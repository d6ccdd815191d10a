// What must hold, in a state or in a step, for a coverage bin to be hit. A condition may allow more than the bin
// does, but never less, so a bin whose conditions are all refuted is unreachable.
import type { Form } from '../../../codegen/form.js';
import type { Expr } from '../../../codegen/language/expression.js';
import { literal } from '../../../codegen/language/types.js';
import { partsOf, subexpressions } from '../../../codegen/language/walk.js';
import type { Guard, Site } from '../../behaviour.js';
import type { BinGoal } from '../../bins/bin.js';
import { type RuleTerm, type Trigger, triggersOf } from '../../bins/terms.js';
import type { Question } from '../goal.js';
import type { Happening, OpenBus } from '../model/bus.js';
import { isEqual } from '../model/operators.js';
import type { LocalTerms, View } from '../model/view.js';
import { and, FALSE, not, or, type Term, TRUE, xor } from '../smt/term.js';
import { whole } from '../smt/wholes.js';
import { entriesTo, isEntered, momentsOf } from './marks.js';
import { anyDataOf, anyPinOf, factsIn } from './unknowns.js';

/** A bin can only be hit if one of its conditions holds: in a state at rest, or somewhere inside a step. */
interface Condition {
  readonly isAtRest: boolean;
  holds(bus: OpenBus, happening: Happening): Term;
}

type Test = (view: View, locals: LocalTerms) => Term;

const conditionsOf = ({ guards }: Site): Expr[] => guards.map(({ condition }) => condition);

const passes =
  (guards: readonly Guard[]): Test =>
  (view, locals) =>
    and(...guards.map(({ condition, wanted }) => xor(view.truth(condition, locals), wanted ? FALSE : TRUE)));

function namesAt(site: Site, { seg, com }: Form, view: View): LocalTerms {
  const last = conditionsOf(site).at(-1);
  for (const output of site.place.kind === 'output' ? [seg, com] : [])
    for (const body of [output.data, output.defined, output.level])
      if (body && partsOf(body).some((expr) => [...subexpressions(expr)].some((part) => part === last)))
        return view.withLets(body.lets, { n: anyPinOf(output), data: anyDataOf(output) });
  return factsIn(conditionsOf(site));
}

/** That the test holds when the site's place is worked out. A formula is also worked out between the edges of a step. */
function at(site: Site, form: Form, test: Test, isOnlyAtRest = false): Condition[] {
  const { place } = site;
  if (isEntered(place)) {
    const holds: Condition['holds'] = (_, happening) =>
      or(...entriesTo(place, happening).map(({ when, view, locals }) => and(when, test(view, locals))));
    return [{ isAtRest: false, holds }];
  }
  const inView = (view: View): Term => test(view, namesAt(site, form, view));
  const atRest: Condition = { isAtRest: true, holds: ({ machine }, { state }) => inView(machine.view(state)) };
  const between: Condition = {
    isAtRest: false,
    holds: (_, happening) => or(...momentsOf(happening).map(({ when, view }) => and(when, inView(view)))),
  };
  return isOnlyAtRest ? [atRest] : [atRest, between];
}

const firing = (trigger: Trigger, form: Form): Condition[] =>
  at(trigger, form, passes(trigger.guards), trigger.moment === 'end');

function without(expr: Expr, term: RuleTerm): Expr {
  if (expr === term.expr) return literal(Number(term.neutral), expr.at);
  if (expr.op === 'not') return { ...expr, operand: without(expr.operand, term) };
  return expr.op === 'binary' ? { ...expr, left: without(expr.left, term), right: without(expr.right, term) } : expr;
}

/** The same trigger with a term left out, if it has that term. */
function lacking(expr: Expr, trigger: Trigger): Trigger {
  const term = trigger.terms.find((own) => own.expr === expr);
  const guards = trigger.guards.map((guard) =>
    term ? { ...guard, condition: without(guard.condition, term) } : guard,
  );
  return { ...trigger, guards };
}

/** Whether a step reports the rule: as the spec stands, and with the term left out. */
function reportsOf(rule: string, expr: Expr, form: Form): Condition['holds'][] {
  const triggers = triggersOf(form).filter((each) => each.rule === rule && each.moment === 'report');
  return [triggers, triggers.map((each) => lacking(expr, each))].map((some) => {
    const conditions = some.flatMap((each) => firing(each, form));
    return (...step) => or(...conditions.map(({ holds }) => holds(...step)));
  });
}

/** The term changes whether the trigger's rule gives a finding. */
function deciding(trigger: Trigger, expr: Expr, form: Form): Condition[] {
  if (trigger.moment === 'report') {
    const [asItIs, reduced] = reportsOf(trigger.rule, expr, form);
    return [{ isAtRest: false, holds: (...step) => xor(asItIs(...step), reduced(...step)) }];
  }
  const [asItIs, reduced] = [trigger, lacking(expr, trigger)].map(({ guards }) => passes(guards));
  return at(trigger, form, (...place) => xor(asItIs(...place), reduced(...place)), trigger.moment === 'end');
}

/** A guard with several reports under it has one bin for each term, and any of those reports can hit it. */
const triggersWith = ({ expr }: RuleTerm, form: Form): Trigger[] =>
  triggersOf(form).filter(({ terms }) => terms.some((term) => term.expr === expr));

/** A run that hits a term has a first step that reports the rule, with the term or without it. The term decides there. */
export function quietBefore(goal: BinGoal, form: Form): Question['before'] {
  if (goal.kind !== 'term') return undefined;
  const { rule } = goal.trigger;
  if (triggersWith(goal.term, form).some((each) => each.rule !== rule || each.moment !== 'report')) return undefined;
  const reports = reportsOf(rule, goal.term.expr, form);
  return { rule, isQuiet: (...step) => not(or(...reports.map((holds) => holds(...step)))) };
}

function changing(name: string, value: number): Condition {
  const holds: Condition['holds'] = ({ machine }, happening) => {
    let [hadAnother, hasChanged] = [FALSE, FALSE];
    for (const { when, view } of [...momentsOf(happening), { when: TRUE, view: machine.view(happening.state) }]) {
      const hasValue = isEqual(view.valueNamed(name), whole(value));
      hasChanged = or(hasChanged, and(hadAnother, when, hasValue));
      hadAnother = or(hadAnother, and(when, not(hasValue)));
    }
    return hasChanged;
  };
  return { isAtRest: false, holds };
}

export function conditionsFor(goal: Exclude<BinGoal, { kind: 'invariant' | 'cross' }>, form: Form): Condition[] {
  switch (goal.kind) {
    case 'instruction': {
      const { instruction, field } = goal;
      return at({ place: { kind: 'legal', instruction }, guards: [] }, form, (_, fields) =>
        field ? isEqual(fields[field.name], whole(field.value)) : TRUE,
      );
    }
    case 'guard':
      return goal.forks.flatMap(({ place, guards: outer, condition }) => {
        const guards = [...outer, { condition, wanted: goal.outcome }];
        return at({ place, guards }, form, passes(guards));
      });
    case 'change':
      return [changing(goal.register.name, goal.value)];
    case 'rule':
      return goal.triggers.flatMap((trigger) => firing(trigger, form));
    case 'term':
      return triggersWith(goal.term, form).flatMap((trigger) => deciding(trigger, goal.term.expr, form));
  }
}

/** The measured facts on which a bin depends. */
export function factsBehind(goal: BinGoal): LocalTerms {
  const sites = goal.kind === 'term' ? [goal.trigger] : goal.kind === 'rule' ? goal.triggers : [];
  return factsIn(sites.flatMap(conditionsOf));
}
