import type { Netlist } from '../../codegen/lower/netlist.js';
import { findBus } from '../../sim/buses/index.js';
import type { Subject } from '../subject.js';
import { ANY_STEP, type Goal, type Question, SCAN_STEP } from './goal.js';
import type { Helper } from './helpers/candidates.js';
import { type Induction, induce } from './helpers/induction.js';
import { inferHelpers } from './helpers/inference.js';
import { OpenBus } from './model/bus.js';
import { type Obligation, Reachable } from './reachable.js';
import type { Assumption, BusHelpers } from './results.js';
import { searchOn, type Witness } from './search/search.js';
import { Unrolling } from './search/unrolling.js';
import { queryText, type Solver } from './smt/solver.js';
import { FALSE, partsOf, type Term, variablesOf } from './smt/term.js';

/** What a proof, or a part of one, rests on. */
export interface Basis {
  readonly helpers: readonly string[];
  readonly assumptions: readonly Assumption[];
  readonly smt: string;
}

export function joined(bases: readonly Basis[]): Basis {
  return {
    helpers: [...new Set(bases.flatMap(({ helpers }) => helpers))],
    assumptions: [...new Set(bases.flatMap(({ assumptions }) => assumptions))],
    smt: [...new Set(bases.flatMap(({ smt }) => smt || []))].join('\n'),
  };
}

/** What the solver made of a goal. It cannot be met if no bus is left `open`. */
export interface Refutation extends Basis {
  readonly open: readonly Reachable[];
}

interface Reply {
  /** The helpers that were needed, if the target cannot hold. */
  readonly core?: readonly Term[];
  readonly query: string;
}

/** The facts that share an unknown with the target, or with one that does. */
function bearingOn(target: Term, facts: readonly Term[]): Term[] {
  const [unknowns, chosen] = [new Set(variablesOf(target)), new Set<Term>()];
  for (let size = -1; size < chosen.size; ) {
    size = chosen.size;
    for (const fact of facts.filter((each) => !chosen.has(each))) {
      const own = variablesOf(fact);
      if (!own.some((unknown) => unknowns.has(unknown))) continue;
      chosen.add(fact);
      for (const unknown of own) unknowns.add(unknown);
    }
  }
  return [...chosen];
}

function assumptionsOf({ events }: Question, targets: readonly Term[]): Assumption[] {
  const hasTransfers = events.some((event) => event !== ANY_STEP && event !== SCAN_STEP);
  const needs: Partial<Record<Assumption, boolean>> = {
    'one chip': true,
    'exact reals': partsOf(targets).some(({ sort }) => sort === 'real'),
    'idle bus': hasTransfers,
    'still scan': hasTransfers,
    'one step': events.includes(ANY_STEP),
  };
  return (Object.keys(needs) as Assumption[]).filter((name) => needs[name]);
}

export function smtScriptOf(queries: Iterable<string>): string {
  const all = [...queries].map((query) => `(push)\n${query}\n(pop)\n`);
  return all.join('\n') || '; The claim simplifies to true, so the solver was not asked.\n';
}

/** Answers whether a chip can meet a goal, on any of its buses and with any settings. */
export class Prover {
  /** The usual bus comes first, so that it is the one in a counterexample where it can be. */
  readonly buses: readonly Reachable[];
  private readonly inductions: readonly Induction[];
  private readonly replies = new Map<string, Reply>();

  constructor(
    netlist: Netlist,
    subject: Subject,
    readonly solver: Solver,
  ) {
    const { chip } = subject;
    const names = new Set([findBus(chip.description, undefined), ...netlist.buses].map(({ name }) => name));
    const buses = [...names].map((name) => new OpenBus(netlist, chip, name));
    this.inductions = inferHelpers(buses, subject, solver);
    this.buses = buses.map((bus, at) => new Reachable(bus, this.inductions[at].helpers));
  }

  get helpersByBus(): BusHelpers[] {
    return this.inductions.map(({ helpers, queries }, at) => ({
      bus: this.buses[at].bus.name,
      helpers: helpers.map(({ text }) => text),
      smt: this.textOf(queries),
    }));
  }

  private textOf(queries: readonly Term[]): string {
    return smtScriptOf(queries.map((query) => queryText(this.settingsAreValid, query)));
  }

  /** The same bus with those of the guesses that induction proves. They may hold only for as long as the goal counts. */
  strengthen(
    { bus, helpers }: Reachable,
    guesses: readonly Helper[],
    { before }: Question,
  ): { stronger: Reachable; smt: string } {
    const induction = induce(bus, [...helpers, ...guesses], this.solver, before?.isQuiet);
    return { stronger: new Reachable(bus, induction.helpers), smt: this.textOf(induction.queries) };
  }

  private get settingsAreValid(): Term {
    return this.buses[0].bus.machine.settings.areValid;
  }

  /** Equal terms are one object, so a question that is the same on every bus is asked once. */
  private ask(target: Term, facts: readonly Term[] = []): Reply {
    if (target === FALSE) return { core: [], query: '' };
    const key = [target, ...facts].map(({ id }) => id).join();
    const reply =
      this.replies.get(key) ??
      this.solver.session((session) => {
        session.assert(this.settingsAreValid, target);
        const isRefuted = (facts.length > 0 ? session.check(...facts) : session.checkOnce()) === 'unsat';
        return {
          core: isRefuted ? (facts.length > 0 ? session.core() : []) : undefined,
          query: session.transcript.join('\n'),
        };
      });
    this.replies.set(key, reply);
    return reply;
  }

  discharge(reachable: Reachable, { target, from, kind }: Obligation): { helpers?: Helper[]; query: string } {
    const facts = reachable.helpersIn(from);
    const alone = this.ask(target);
    const { core, query } = alone.core ? alone : this.ask(target, bearingOn(target, facts));
    const needed = core && reachable.helpers.filter((_, at) => core.includes(facts[at]));
    return { helpers: needed?.concat(kind === 'transfer' ? reachable.idleHelpers : []), query };
  }

  refute(goal: Question, buses = this.buses): Refutation {
    const [helpers, queries] = [new Set<string>(), new Set<string>()];
    const targets: Term[] = [];
    const first = buses.findIndex((reachable) => {
      const areRefuted = (obligations: readonly Obligation[]): boolean => {
        targets.push(...obligations.map(({ target }) => target));
        const results = obligations.map((obligation) => this.discharge(reachable, obligation));
        for (const { query } of results) if (query) queries.add(query);
        if (!results.every((result) => result.helpers)) return false;
        for (const { text } of results.flatMap((result) => result.helpers ?? [])) helpers.add(text);
        return true;
      };
      if (areRefuted((goal.parts ?? [goal]).flatMap((part) => reachable.obligations(part)))) return false;
      return goal.events.length > 0 || !areRefuted(reachable.inductiveObligations(goal));
    });
    // One bus that fails is enough to need a search, so the later ones are left open unasked.
    const open = first < 0 ? [] : buses.slice(first);
    return { open, helpers: [...helpers], assumptions: assumptionsOf(goal, targets), smt: smtScriptOf(queries) };
  }

  /** Tries whole transfers on each of these buses, and then single pins too. The tries share the time that is left. */
  search(
    goal: Goal,
    buses: readonly Reachable[],
    deadline: number,
    unroll = (reachable: Reachable, movesBusPins: boolean): Unrolling => new Unrolling(reachable, movesBusPins),
  ): Witness | undefined {
    const tries = [false, true].flatMap((movesBusPins) => buses.map((reachable) => ({ reachable, movesBusPins })));
    for (const [at, { reachable, movesBusPins }] of tries.entries()) {
      const share = (deadline - performance.now()) / (at === 0 ? 2 : tries.length - at);
      const witness = searchOn(
        reachable,
        unroll(reachable, movesBusPins),
        goal,
        this.solver,
        performance.now() + share,
      );
      if (witness) return witness;
    }
  }
}
