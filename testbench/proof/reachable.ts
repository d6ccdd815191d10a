import { ANY_STEP, type Question, SCAN_STEP } from './goal.js';
import type { Helper } from './helpers/candidates.js';
import { type Happening, NO_BYTE, type OpenBus } from './model/bus.js';
import { eventsOf, moveOf } from './model/moves.js';
import { isEqual } from './model/operators.js';
import { registerOf, type State, withRegisters } from './model/state.js';
import { and, FALSE, not, or, type Term, TRUE } from './smt/term.js';
import { whole } from './smt/wholes.js';

/** A way in which a goal might be met. The helpers hold in `from`. */
export interface Obligation {
  readonly target: Term;
  readonly from: State;
  readonly kind: 'state' | 'step' | 'transfer';
}

export const standing = (state: State): Happening => ({ state, past: state, when: TRUE, notices: [], byte: NO_BYTE });

/** The states that a chip might reach on one bus: all those in which the helpers hold. */
export class Reachable {
  readonly any: State;
  /** The helpers that fix registers while the bus is idle. */
  readonly idleHelpers: readonly Helper[];
  private readonly idle: { state: State; when: Term };
  private readonly happenings = new Map<string, Happening>();

  constructor(
    readonly bus: OpenBus,
    readonly helpers: readonly Helper[],
  ) {
    this.any = bus.machine.anyState();
    const view = bus.machine.view(bus.idle(this.any).state);
    const clearing = helpers.filter(({ clearsWhile }) => clearsWhile?.(view) === TRUE);
    this.idleHelpers = [...new Map(clearing.toReversed().map((helper) => [helper.register, helper])).values()];
    this.idle = this.atRest(this.any);
  }

  /** The state with constants for all that an idle bus fixes, so that a transfer's bits are counted with no solver. */
  atRest(given: State): { state: State; when: Term } {
    const { state, when } = this.bus.idle(given);
    const cleared = this.idleHelpers.flatMap(({ register }) => register ?? []);
    return {
      state: withRegisters(
        state,
        cleared.map((name) => [name, registerOf(state, name).sort === 'bool' ? FALSE : whole(0)]),
      ),
      when: and(when, ...cleared.map((name) => isEqual(registerOf(given, name), whole(0)))),
    };
  }

  helpersIn(state: State): Term[] {
    return this.helpers.map((helper) => helper.holds(this.bus.machine.view(state)));
  }

  happening(event: string): Happening {
    const { bus, any, idle } = this;
    const play = (): Happening =>
      event === ANY_STEP
        ? bus.anyStep(any, 'next')
        : event === SCAN_STEP
          ? bus.scanStep(any)
          : moveOf(bus, idle.state, event, 'sent');
    const happening = this.happenings.get(event) ?? play();
    this.happenings.set(event, happening);
    return happening;
  }

  /** The goal cannot be met if none of these can. */
  obligations(goal: Question): Obligation[] {
    const { bus, any, idle } = this;
    if (goal.events.length === 0) return [{ target: goal.isMet(bus, standing(any), ''), from: any, kind: 'state' }];
    const among = (events: readonly string[]): Term =>
      or(
        ...events
          .filter((event) => goal.events.includes(event))
          .map((event) => and(this.happening(event).when, goal.isMet(bus, this.happening(event), event))),
      );
    const transfers = eventsOf(bus).filter((event) => goal.events.includes(event));
    const steps: Obligation = { target: among([ANY_STEP, SCAN_STEP]), from: any, kind: 'step' };
    if (transfers.length === 0) return [steps];
    return [steps, { target: and(this.atRest(idle.state).when, among(transfers)), from: idle.state, kind: 'transfer' }];
  }

  /** For a goal about a state, another way: it is not met at power-up, and no step is the first to meet it. */
  inductiveObligations(goal: Question): Obligation[] {
    const { bus, any } = this;
    const isMetIn = (state: State): Term => goal.isMet(bus, standing(state), '');
    const [first, step] = [bus.anyStart, this.happening(ANY_STEP)];
    return [
      { target: isMetIn(first), from: first, kind: 'state' },
      { target: and(not(isMetIn(any)), step.when, isMetIn(step.state)), from: any, kind: 'state' },
    ];
  }
}
