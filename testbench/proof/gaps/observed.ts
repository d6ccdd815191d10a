// All that the simulator can learn from a chip's core, as terms by name.
import { type Declarations, type Rule, SCAN_SIGNALS } from '../../../codegen/declarations.js';
import type { Happening, OpenBus } from '../model/bus.js';
import { choice, isEqual } from '../model/operators.js';
import type { State } from '../model/state.js';
import type { LocalTerms, View } from '../model/view.js';
import { and, not, or, type Term, TRUE } from '../smt/term.js';
import { countOf, equal, whole, wholeVariable } from '../smt/wholes.js';
import { momentsOf } from './marks.js';
import { anyCellOf, anyPinOf, factsIn } from './unknowns.js';

type Observed = ReadonlyMap<string, Term>;

/** The wires that are pins or voltages, or that a run's report gives. */
export function shownWires({ wires, pins }: Declarations): string[] {
  const isShown = (name: string): boolean =>
    SCAN_SIGNALS.includes(name) || /^V(OUT|\d)$/.test(name) || pins.some((pin) => pin.name === name);
  return wires.flatMap(({ name, kind, report }) => (kind === 'output' || report || isShown(name) ? name : []));
}

/** The numbers in a rule's message, and whether it assumes each setting. */
function wordingOf({ values, assumes }: Rule, view: View): Term[] {
  const exprs = [...values, ...assumes.map(({ value }) => value)];
  return exprs.map((expr) => view.value(expr, factsIn(exprs)));
}

/** The first of these moments gives the wording of a finding. */
function firstWording(rule: Rule, moments: readonly { when: Term; view: View }[]): [string, Term][] {
  const wordings = moments.map(({ view }) => wordingOf(rule, view));
  return Array.from({ length: rule.values.length + rule.assumes.length }, (_, index) => [
    `value ${index} of ${rule.name}`,
    moments.reduceRight((later, { when }, at) => choice(when, wordings[at][index], later), whole(0)),
  ]);
}

/** The RAM and the SEG drivers' data, at a cell and a pin that are left open. */
export function memoryIn({ machine, netlist }: OpenBus, state: State): Observed {
  const view = machine.view(state);
  const [cell, pin] = [view.cell(...anyCellOf(netlist)), anyPinOf(netlist.seg)];
  const drivers = netlist.seg.latch.length > 0 ? { data: view.segData(pin), isDefined: view.segDefined(pin) } : {};
  return new Map(Object.entries({ ...cell, ...drivers }));
}

export function seenIn({ machine, netlist, pins }: OpenBus, state: State): Observed {
  const view = machine.view(state);
  const { seg, com, contrast, rules } = netlist;
  const readBySimulator = [netlist.lineClock, 'FR', 'power_save', netlist.busyUntil, pins.bus.address];
  const names = [...shownWires(netlist), ...readBySimulator, contrast?.asked, contrast?.safe].flatMap((name) =>
    name !== undefined && (machine.definitions.has(name) || state.registers.has(name)) ? name : [],
  );
  const [segData, comData] = [view.segData(anyPinOf(seg)), view.body(com.data, { n: anyPinOf(com) })];
  const ofRule = (rule: Rule): [string, Term][] => {
    if (!rule.when) return [];
    const facts: LocalTerms = factsIn([rule.when]);
    const when = view.truth(rule.when, facts);
    return [[`rule ${rule.name}`, when], ...firstWording(rule, [{ when, view }])];
  };
  return new Map([
    ...names.map((name): [string, Term] => [name, view.valueNamed(name)]),
    ['the data pins', view.dataOut],
    ['the oscillator', view.value(netlist.oscillator.hz)],
    ['SEG data', segData],
    ['SEG is defined', view.segDefined(anyPinOf(seg))],
    ['SEG level', view.body(seg.level, { data: segData })],
    ['COM data', comData],
    ['COM level', view.body(com.level, { data: comData })],
    ...rules.flatMap(ofRule),
  ]);
}

/** Wide enough for a byte, for the number of an instruction or -1, and for the number of one of its bytes. */
const anyArgument = (index: number): Term => wholeVariable(`notice ${index}`, -1, 2 ** 15 - 1);

/** How often a step tells of each byte and each rule. A rule for every moment counts even if it holds only for an instant. */
export function heardIn({ machine, netlist }: OpenBus, happening: Happening): Observed {
  const { notices, past, state } = happening;
  const ofBytes = ['command', 'data'].map((wanted): [string, Term] => [
    wanted,
    countOf(
      notices.flatMap(({ event, when, args }) =>
        event === wanted ? and(when, ...args.map((arg, index) => equal(arg, anyArgument(index)))) : [],
      ),
    ),
  ]);
  const states = [...momentsOf(happening), ...[past, state].map((each) => ({ when: TRUE, view: machine.view(each) }))];
  const ofRule = (rule: Rule): [string, Term][] => {
    const { name, moment, when: condition } = rule;
    const reports = notices.filter((notice) => notice.rule === name);
    const holding =
      moment === 'always' && condition ? states.map(({ when, view }) => and(when, view.truth(condition))) : [];
    return [
      [`reports of ${name}`, countOf(reports.map(({ when }) => when))],
      [`moments of ${name}`, or(...holding)],
      ...firstWording(rule, reports),
    ];
  };
  return new Map([...ofBytes, ...netlist.rules.flatMap(ofRule)]);
}

/** That anything differs. Most terms are the very same, so little is left for the solver. */
export function unlike(ours: Observed, theirs: Observed): Term {
  return or(
    ...[...new Set([...ours.keys(), ...theirs.keys()])].flatMap((name) => {
      const [a, b] = [ours.get(name), theirs.get(name)];
      return a === b ? [] : a && b ? not(isEqual(a, b)) : TRUE;
    }),
  );
}
