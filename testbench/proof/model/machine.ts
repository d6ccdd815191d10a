// Runs the netlist on terms. One run stands for the runs from all the states that its unknowns allow.
import type { Register } from '../../../codegen/declarations.js';
import type { Expr } from '../../../codegen/language/expression.js';
import type { Clock, Netlist, Step } from '../../../codegen/lower/netlist.js';
import { asReal, real, realVariable } from '../smt/reals.js';
import { and, FALSE, flag, isConstant, ite, not, or, type Term, TRUE } from '../smt/term.js';
import { asWhole, bitOf, whole, wholeVariable, wrapped } from '../smt/wholes.js';
import { isLess } from './operators.js';
import { OpenSettings } from './settings.js';
import { registerOf, type State, type Store, withRegisters } from './state.js';
import { type Circuit, type LocalTerms, View } from './view.js';

/** A `notify` step that ran if `when` holds. */
export interface Notice {
  readonly when: Term;
  readonly event: string;
  readonly args: readonly Term[];
  /** The name of the rule, if it is a report. */
  readonly rule?: string;
  /** The state that the step read, and the local names that it had. */
  readonly view: View;
  readonly locals: LocalTerms;
}

/** Where a run ends, and what the simulator would have heard on the way. */
export interface Stepped {
  readonly state: State;
  readonly notices: readonly Notice[];
}

function fitted(term: Term, { width }: Register): Term {
  return width === 0 ? asReal(term) : width === 1 ? bitOf(asWhole(term), 0) : wrapped(asWhole(term), width);
}

export function anyValue(name: string, { width }: Register): Term {
  return width === 0 ? realVariable(name) : width === 1 ? flag(name) : wholeVariable(name, 0, 2 ** width - 1);
}

/** The transfers of processes that run together. They all read the old state. */
class Edge {
  readonly stores: Store[] = [];

  constructor(
    private readonly view: View,
    private readonly notices: Notice[],
  ) {}

  /** Runs one branch or the other, and adds its transfers to `writes`. `path` is when this place is reached. */
  branch(
    condition: Term,
    bodies: (readonly Step[])[],
    locals: LocalTerms,
    path: Term,
    writes: Map<string, Term>,
  ): void {
    if (isConstant(condition)) {
      this.run(bodies[1 - condition.min], locals, path, writes);
      return;
    }
    const [a, b] = [condition, not(condition)].map((holds, at) =>
      this.run(bodies[at], locals, and(path, holds), new Map(writes)),
    );
    for (const name of new Set([...a.keys(), ...b.keys()])) {
      const old = registerOf(this.view.state, name);
      writes.set(name, ite(condition, a.get(name) ?? old, b.get(name) ?? old));
    }
  }

  private run(body: readonly Step[], locals: LocalTerms, path: Term, writes: Map<string, Term>): Map<string, Term> {
    const { view } = this;
    const number = (expr: Expr): Term => view.number(expr, locals);
    for (const step of body) {
      if (step.op === 'transfer') writes.set(step.register.name, fitted(view.value(step.value, locals), step.register));
      else if (step.op === 'if')
        this.branch(view.truth(step.condition, locals), [step.whenTrue, step.whenFalse], locals, path, writes);
      else if (step.op === 'notify')
        this.notices.push({
          when: path,
          event: step.event,
          args: step.args.map(number),
          rule: step.note,
          view,
          locals,
        });
      else if (step.op === 'store') {
        const [page, column, value] = [step.page, step.column, step.value].map(number);
        this.stores.push({ when: path, page, column, value: wrapped(value, 8) });
      } else {
        const inputs = step.block.inputs.map(({ name, width }, at) => [name, wrapped(number(step.args[at]), width)]);
        this.run(step.block.body, Object.fromEntries(inputs), path, writes);
      }
    }
    return writes;
  }
}

export class Machine implements Circuit {
  readonly settings: OpenSettings;
  readonly definitions: ReadonlyMap<string, Expr>;
  /** The name of each bit of the pin word. */
  readonly pinNames: readonly string[];
  private readonly views = new WeakMap<State, View>();

  constructor(
    readonly netlist: Netlist,
    readonly bus: string,
  ) {
    this.settings = new OpenSettings(netlist.settings);
    this.definitions = new Map([...netlist.params, ...netlist.wires].map(({ name, value }) => [name, value]));
    this.pinNames = netlist.pins
      .filter(({ kind }) => kind === 'input')
      .toSorted((a, b) => a.bit - b.bit)
      .flatMap(({ name, width }) => (width > 1 ? Array.from({ length: width }, (_, bit) => name + bit) : name));
  }

  view(state: State): View {
    const view = this.views.get(state) ?? new View(this, state);
    this.views.set(state, view);
    return view;
  }

  /** Pins at any levels, under names that start with `prefix`. */
  anyPins(prefix: string): Pick<State, 'levels' | 'unknown'> {
    return {
      levels: this.pinNames.map((name) => flag(`${prefix}pin ${name}`)),
      unknown: this.pinNames.map((name) => flag(`${prefix}pin ${name} is x`)),
    };
  }

  /** Every state, whether or not the chip can get into it. */
  anyState(): State {
    const registers = new Map(this.netlist.registers.map((each) => [each.name, anyValue(each.name, each)]));
    return { now: realVariable('now'), ...this.anyPins(''), registers, startedEmpty: false, stores: [], loads: [] };
  }

  powerUp({ levels, unknown }: Pick<State, 'levels' | 'unknown'>): State {
    const empty: State = { ...this.anyState(), levels, unknown, now: real(0), startedEmpty: true };
    return withRegisters(
      empty,
      this.netlist.registers.map((register) => {
        const start = register.initial ?? register.reset;
        return [register.name, fitted(start ? this.view(empty).value(start) : whole(0), register)];
      }),
    );
  }

  oscillates(state: State): Term {
    return isLess(whole(0), this.view(state).value(this.netlist.oscillator.hz));
  }

  /** New pins and a new time, with an oscillator cycle if `ticks`, and then every edge that follows from those. */
  step(before: State, change: Partial<Pick<State, 'now' | 'levels' | 'unknown'>>, ticks: Term = FALSE): Stepped {
    const processes = this.netlist.processes.filter(({ bus }) => bus === undefined || bus === this.bus);
    const notices: Notice[] = [];
    let [last, state] = [before, { ...before, ...change }];
    // The checker refuses loops of clocks, so a round comes in which no clock's term has changed.
    for (let isFirst = TRUE; ; isFirst = FALSE) {
      const came = ({ signal, direction }: Clock): Term => {
        const [was, is] = [last, state].map((each) => this.view(each).truth(signal));
        return was === is ? FALSE : direction === 'rise' ? and(not(was), is) : and(was, not(is));
      };
      const wakes = processes.map(({ clocks, onOscillator }) =>
        or(...clocks.map(came), onOscillator ? and(isFirst, ticks) : FALSE),
      );
      if (wakes.every((wake) => wake === FALSE)) return { state, notices };
      const [edge, writes] = [new Edge(this.view(state), notices), new Map<string, Term>()];
      for (const [at, { block }] of processes.entries()) edge.branch(wakes[at], [block.body, []], {}, TRUE, writes);
      const from = { ...withRegisters(state, writes), stores: [...state.stores, ...edge.stores] };
      const when = or(...wakes.filter((_, at) => processes[at].loadsLatch));
      [last, state] = [state, when === FALSE ? from : { ...from, loads: [...from.loads, { when, from }] }];
    }
  }
}
