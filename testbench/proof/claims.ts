// A spec's invariants and effects, as goals.
import type { Invariant } from '../../codegen/declarations.js';
import type { Netlist } from '../../codegen/lower/netlist.js';
import type { Invariant as TestedInvariant } from '../contract.js';
import { allInvariants, checker, isOnPicture } from '../properties/invariants.js';
import type { Check } from '../properties/property.js';
import { dutiesAfter } from '../properties/register-invariants.js';
import type { Scenario } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { type Goal, looksBack } from './goal.js';
import type { Happening, OpenBus } from './model/bus.js';
import { everyEvent } from './model/moves.js';
import { isEqual } from './model/operators.js';
import { registerOf } from './model/state.js';
import { View } from './model/view.js';
import { and, not, type Term, TRUE } from './smt/term.js';
import { whole, wholeVariable } from './smt/wholes.js';

export interface Claim {
  readonly tested: TestedInvariant;
  /** That it is broken, and that it applies at all. A claim about whole frames has neither. */
  readonly goals?: { readonly breach: Goal; readonly use: Goal };
}

type Reading = (bus: OpenBus, happening: Happening, event: string) => { applies: Term; holds: Term[] };

function readInvariant({ counters, lets, when, holds }: Invariant): Reading {
  return ({ machine }, { state, past, byte }) => {
    const view = new View(machine, state, past);
    const locals = view.withLets(lets, {
      byte,
      ...Object.fromEntries(counters.map(({ name, limit }) => [name, wholeVariable(`for ${name}`, 0, limit - 1)])),
    });
    return {
      applies: when ? view.truth(when, locals) : TRUE,
      holds: holds.map(({ value }) => view.truth(value, locals)),
    };
  };
}

function readEffects(subject: Subject): Reading {
  return ({ machine }, { state, past }, event) => {
    const { values, unchanged, keepsRam } = dutiesAfter(subject, event);
    const holds = and(
      ...Object.entries(values).map(([name, value]) => isEqual(registerOf(state, name), whole(value))),
      ...unchanged.map((name) => isEqual(registerOf(state, name), registerOf(past, name))),
      keepsRam ? new View(machine, state, past).isRamUnchanged : TRUE,
    );
    return { applies: TRUE, holds: [holds] };
  };
}

/** The testbench's `past` is the state before a whole statement, so an invariant with no `after` must hold over those too. */
function eventsOf({ after, lets, when, holds }: Invariant, netlist: Netlist): readonly string[] {
  const exprs = [...lets, ...holds].map(({ value }) => value).concat(when ?? []);
  return after.length > 0 || !looksBack(exprs) ? after : everyEvent(netlist);
}

/** The names of those invariants that apply somewhere in a script. */
export function appliedIn(scenario: Scenario, subject: Subject, invariants: readonly TestedInvariant[]): Set<string> {
  const applied = new Set<string>();
  if (invariants.length > 0) checker(subject, invariants, applied)(scenario);
  return applied;
}

/** Accepts a script in which the invariant applies. */
export function useCheck(subject: Subject, invariant: TestedInvariant): Check {
  const message = 'The simulator applied it in this script.';
  return (scenario) => (appliedIn(scenario, subject, [invariant]).size > 0 ? { scenario, message } : undefined);
}

export function claimsOf(subject: Subject, netlist: Netlist): Claim[] {
  const own = subject.testbench.invariants;
  return allInvariants(subject).map((tested) => {
    if (isOnPicture(tested)) return { tested };
    const stated = own.includes(tested) ? netlist.invariants.find(({ name }) => name === tested.name) : undefined;
    const events = stated ? eventsOf(stated, netlist) : tested.after;
    const read = stated ? readInvariant(stated) : readEffects(subject);
    /** That the clauses before `first` hold, and one from there to `end` does not. */
    const breachOf = (first: number, end?: number): Goal => ({
      events,
      isMet(...moment) {
        const { applies, holds } = read(...moment);
        return and(applies, ...holds.slice(0, first), not(and(...holds.slice(first, end))));
      },
      confirm: checker(subject, [tested], new Set()),
    });
    // Induction needs all the clauses about a state at once.
    const parts = events.length > 0 ? stated?.holds.map((_, at) => breachOf(at, at + 1)) : undefined;
    const breach = { ...breachOf(0), parts };
    const use: Goal = { events, isMet: (...moment) => read(...moment).applies, confirm: useCheck(subject, tested) };
    return { tested, goals: { breach, use } };
  });
}
