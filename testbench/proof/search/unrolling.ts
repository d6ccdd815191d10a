// Every script of some length at once: each statement is an unknown choice.
import { ANY_STEP, type Goal, SCAN_STEP } from '../goal.js';
import { bitsIn, type Happening, NO_BYTE } from '../model/bus.js';
import { anyValue } from '../model/machine.js';
import { eventsOf, moveOf } from '../model/moves.js';
import { isLess } from '../model/operators.js';
import { either, type State, withRegisters } from '../model/state.js';
import { type Reachable, standing } from '../reachable.js';
import { plus, real, realVariable } from '../smt/reals.js';
import { and, FALSE, flag, ite, not, or, type Term, TRUE } from '../smt/term.js';
import { isValue, wholeVariable } from '../smt/wholes.js';
import type { Planned } from './waits.js';

/** One statement that a script can have at some place. */
export interface Option {
  readonly happening: Happening;
  readonly choices: readonly Term[];
  readonly wishes?: readonly Term[];
  /** `matters` says whether the goal depends on an unknown. */
  plan(values: readonly number[], matters: (choice: Term) => boolean): Planned;
}

/** The statements for one place, and the unknown that chooses among them. */
export interface ScriptSlot {
  readonly options: readonly Option[];
  readonly chosen: Term;
}

const LONGEST_WAIT_PS = 10e12;

export class Unrolling {
  readonly places: ScriptSlot[] = [];
  /** That the choices so far make a script. */
  isPlayable: Term = TRUE;
  private state: State;

  /** Unless `movesBusPins`, only whole transfers move the pins of the bus. */
  constructor(
    private readonly reachable: Reachable,
    private readonly movesBusPins: boolean,
  ) {
    const { bus } = reachable;
    this.state = bus.machine.powerUp(bus.firstPins);
  }

  private get name(): string {
    return `statement ${this.places.length + 1}`;
  }

  private transfers(events: readonly string[]): Option[] {
    const { bus } = this.reachable;
    // The host waits for a busy chip by itself.
    const idle = this.reachable.atRest(bus.netlist.busyUntil === undefined ? this.state : bus.ready(this.state));
    return events.map((event) => {
      const move = moveOf(bus, idle.state, event, this.name);
      return {
        happening: { ...move, when: and(idle.when, move.when) },
        choices: move.choices,
        wishes: move.wishes,
        plan: move.statement,
      };
    });
  }

  private pinChange(movesBusPins: boolean): Option[] {
    const { state, name } = this;
    const { bus } = this.reachable;
    const bits = movesBusPins ? [...bus.machine.pinNames.keys()] : bitsIn(bus.pins.others);
    if (bits.length === 0) return [];
    const [which, level] = [wholeVariable(`${name} pin`, 0, bits.length - 1), flag(`${name} level`)];
    const set = (word: readonly Term[], to: Term): Term[] =>
      word.map((old, bit) => (bits.includes(bit) ? ite(isValue(which, bits.indexOf(bit)), to, old) : old));
    const run = bus.drive(state, {
      now: state.now,
      levels: set(state.levels, level),
      unknown: set(state.unknown, FALSE),
    });
    const happening = { ...standing(state), ...run };
    return [{ happening, choices: [which, level], plan: ([at, to]) => `pin ${bus.pins.nameOf(1 << bits[at])}=${to}` }];
  }

  /** A wait leaves the scan anywhere that the helpers allow. The simulator later finds out how long that takes. */
  private wait(): Option {
    const { state, name, reachable } = this;
    const { bus } = reachable;
    const scan = bus.netlist.registers.filter(({ group }) => group === 'scan');
    const [length, values] = [realVariable(`${name} wait`), scan.map((each) => anyValue(`${name} ${each.name}`, each))];
    const from = withRegisters(
      state,
      scan.map((each, at) => [each.name, values[at]]),
    );
    const moved = either(bus.scans(state), { ...from, loads: [...state.loads, { when: TRUE, from }] }, state);
    const after = { ...moved, now: plus(state.now, length) };
    const when = and(
      not(isLess(length, real(0))),
      isLess(length, real(LONGEST_WAIT_PS)),
      ...reachable.helpersIn(after),
    );
    return {
      happening: { state: after, past: state, when, notices: [], byte: NO_BYTE },
      choices: [length, ...values],
      plan: ([picoseconds, ...ends], matters) => ({
        picoseconds: matters(length) ? picoseconds : 0,
        scan: Object.fromEntries(scan.flatMap((each, at) => (matters(values[at]) ? [[each.name, ends[at]]] : []))),
      }),
    };
  }

  private placeOf(options: readonly Option[], name: string): ScriptSlot {
    return { options, chosen: wholeVariable(name, 0, options.length - 1) };
  }

  /** Adds one statement. */
  lengthen(): void {
    const options = [
      ...this.transfers(eventsOf(this.reachable.bus)),
      ...this.pinChange(this.movesBusPins),
      this.wait(),
    ];
    const place = this.placeOf(options, this.name);
    const isChosen = (at: number): Term => isValue(place.chosen, at);
    this.isPlayable = and(
      this.isPlayable,
      or(...options.map(({ happening }, at) => and(isChosen(at), happening.when))),
    );
    this.state = options
      .map(({ happening }) => happening.state)
      .reduce((otherwise, state, at) => either(isChosen(at), state, otherwise));
    this.places.push(place);
  }

  /** That the script so far meets the goal, with the event that it needs as a last statement. */
  ending(goal: Goal): { isMet: Term; places: readonly ScriptSlot[] } {
    const { bus } = this.reachable;
    if (goal.events.length === 0) return { isMet: goal.isMet(bus, standing(this.state), ''), places: [...this.places] };
    const events = eventsOf(bus).filter((event) => goal.events.includes(event));
    const isAnyStep = goal.events.includes(ANY_STEP);
    const tick: Option = { happening: bus.scanStep(this.state), choices: [], plan: () => ({ steps: 1 }) };
    const options = [
      ...this.transfers(events),
      ...(isAnyStep || goal.events.includes(SCAN_STEP) ? [tick] : []),
      ...(isAnyStep ? this.pinChange(true) : []),
    ];
    const last = this.placeOf(options, `${this.name} ends`);
    const meets = options.map(({ happening }, at) =>
      and(isValue(last.chosen, at), happening.when, goal.isMet(bus, happening, events[at] ?? '')),
    );
    return { isMet: or(...meets), places: [...this.places, last] };
  }
}
