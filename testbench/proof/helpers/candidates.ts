// Guesses at facts that hold in every state which the chip can reach. Most are false, and induction weeds those out.
import type { Invariant } from '../../../codegen/declarations.js';
import type { Expr } from '../../../codegen/language/expression.js';
import { BINARY, COMPARISONS } from '../../../codegen/language/operators.js';
import type { BinaryOperator } from '../../../codegen/language/parser.js';
import { namesIn, subexpressions } from '../../../codegen/language/walk.js';
import type { PlacedRegister, Step } from '../../../codegen/lower/netlist.js';
import { blocksUnder, ownWrites } from '../../../codegen/lower/steps.js';
import { looksBack } from '../goal.js';
import type { OpenBus } from '../model/bus.js';
import { operate } from '../model/operators.js';
import type { View } from '../model/view.js';
import { implies, not, partsOf, type Term, TRUE } from '../smt/term.js';
import { whole } from '../smt/wholes.js';

export interface Helper {
  readonly text: string;
  holds(view: View): Term;
  /** The register that it is about, if it is a guess of ours. */
  readonly register?: string;
  /** It compares that register with a number, and allows these values. */
  allows?(value: number): boolean;
  /** It says that the register is 0 while this holds. */
  clearsWhile?(view: View): Term;
}

/** A register this narrow may also skip single values. */
const NARROW = 3;
/** A spec's invariant with more terms than this would slow the induction more than it could help. */
const MOST_TERMS = 300;

/** For each register, the expressions in and round the transfers to it. A decoder's tests of opcodes are left out. */
function surroundings({ netlist }: OpenBus): Map<string, Expr[]> {
  const found = new Map<string, Expr[]>();
  const walk = (body: readonly Step[], guards: readonly Expr[], isDecoder: boolean): void => {
    for (const step of body) {
      if (step.op === 'transfer')
        found.set(step.register.name, [...(found.get(step.register.name) ?? []), step.value, ...guards]);
      if (step.op !== 'if') continue;
      const inner = isDecoder ? guards : [...guards, step.condition];
      walk([...step.whenTrue, ...step.whenFalse], inner, isDecoder);
    }
  };
  for (const block of netlist.blocks) walk(block.body, [], block.kind === 'decoder');
  return found;
}

/** The parts of the expressions, and of the wires that they name. */
function partsThroughWires(exprs: readonly Expr[], { machine }: OpenBus): Expr[] {
  const parts = new Set(exprs.flatMap((expr) => [...subexpressions(expr)]));
  for (const part of parts) {
    const definition = part.op === 'name' && part.role === 'wire' && machine.definitions.get(part.name);
    if (definition) for (const inner of subexpressions(definition)) parts.add(inner);
  }
  return [...parts];
}

const namesRegister = (expr: Expr, name: string): boolean => namesIn([expr], 'register').has(name);

function ranges({ name, width }: PlacedRegister, near: ReadonlyMap<string, Expr[]>, bus: OpenBus): Helper[] {
  const own = partsThroughWires(near.get(name) ?? [], bus);
  const limits = own.flatMap((part) => {
    const sides = part.op === 'binary' && COMPARISONS.has(part.operator) ? [part.left, part.right] : [];
    return sides.some((side) => namesRegister(side, name)) ? sides.filter((side) => !namesRegister(side, name)) : [];
  });
  // A counter's bound is often that of a register which it is compared with or copied from.
  const copied = (near.get(name) ?? []).filter(({ op }) => op === 'name');
  const others = [...namesIn(partsThroughWires([...limits, ...copied], bus), 'register')];
  const further = partsThroughWires(
    others.flatMap((other) => near.get(other) ?? []),
    bus,
  );
  const maxima = [...own, ...further].flatMap(({ type }) => (type.kind === 'whole' ? type.max : []));
  const bounds = [...new Set(maxima.flatMap((bound) => (bound < 2 ** width - 1 ? [bound - 1, bound] : [])).concat(0))];
  const inside = bounds.filter((bound) => bound >= 0).sort((a, b) => a - b);
  const compared = (operator: BinaryOperator, other: number | string): Helper => ({
    text: `${name} ${operator} ${other}`,
    register: name,
    holds: (view) =>
      operate(operator, view.valueNamed(name), typeof other === 'number' ? whole(other) : view.valueNamed(other)),
    allows: typeof other === 'number' ? (value) => BINARY[operator](value, other) === 1 : undefined,
  });
  const moving = limits.flatMap((limit) =>
    limit.op === 'name' && ['wire', 'register'].includes(limit.role) ? limit.name : [],
  );
  return [
    ...inside.map((bound) => compared('<=', bound)),
    ...inside.toReversed().map((bound) => compared('>=', bound + 1)),
    ...(width > 1 && width <= NARROW ? Array.from({ length: 2 ** width - 2 }, (_, at) => compared('!=', at + 1)) : []),
    ...moving.flatMap((limit) => [compared('<', limit), compared('<=', limit)]),
  ];
}

/** That a register of the bus's front end is 0 while one of the bus's clocks, or its select, is at its idle level. */
function clearings(bus: OpenBus): Helper[] {
  const { netlist, machine } = bus;
  const processes = netlist.processes.filter((process) => process.bus === bus.name);
  const steps = processes.flatMap(({ block }) => block.body);
  const actions = blocksUnder(steps).filter(({ kind, inputs }) => kind === 'action' && inputs.length === 0);
  const written = ownWrites([...steps, ...actions.flatMap(({ body }) => body)]);
  const registers = netlist.registers.filter(
    ({ name, width, softReset }) => written.includes(name) && width > 0 && !softReset,
  );
  const clocks = new Map(processes.flatMap((process) => process.clocks).map(({ name, signal }) => [name, signal]));
  const conditions: [string, (view: View) => Term][] = [
    ['deselected', ({ state }) => not(bus.isSelected(state))],
    ...[...clocks].flatMap(([name, signal]): [string, (view: View) => Term][] => [
      [name, (view) => view.truth(signal)],
      [`not ${name}`, (view) => not(view.truth(signal))],
    ]),
  ];
  const idle = machine.view(bus.idle(machine.anyState()).state);
  const resting = conditions.filter(([, condition]) => condition(idle) === TRUE);
  return registers.flatMap(({ name }) =>
    resting.map(([words, condition]) => ({
      text: `${name} == 0 while ${words}`,
      holds: (view: View) => implies(condition(view), operate('==', view.valueNamed(name), whole(0))),
      register: name,
      clearsWhile: condition,
    })),
  );
}

/** That a one-bit register which is written on both edges of a signal follows that signal. */
function followers({ netlist, name: bus }: OpenBus): Helper[] {
  const processes = netlist.processes.filter((process) => !process.scan && (process.bus ?? bus) === bus);
  return netlist.registers.flatMap(({ name, width }) => {
    const clocks = processes.flatMap(({ block, clocks: own }) =>
      width === 1 && ownWrites(block.body).includes(name) ? own : [],
    );
    const followed = clocks.filter(
      (rise) =>
        rise.direction === 'rise' && clocks.some((fall) => fall.direction === 'fall' && fall.name === rise.name),
    );
    return followed.flatMap((clock) =>
      (['==', '!='] as const).map((operator) => ({
        text: `${name} ${operator} ${clock.name}`,
        holds: (view: View) => operate(operator, view.valueNamed(name), view.truth(clock.signal)),
      })),
    );
  });
}

/** The clauses of an invariant that speak of one state's registers. So a spec gives a helper by stating it. */
function stated({ name, after, counters, lets, when, holds }: Invariant, any: View): Helper[] {
  if (after.length + counters.length > 0) return [];
  const shared = [...lets.map(({ value }) => value), ...(when ? [when] : [])];
  const clauses = holds.filter(({ value }) => !looksBack([...shared, value]));
  return clauses
    .map((clause) => ({
      text: holds.length > 1 ? `clause ${holds.indexOf(clause) + 1} of the invariant ${name}` : `the invariant ${name}`,
      holds(view: View): Term {
        const locals = view.withLets(lets, {});
        return implies(when ? view.truth(when, locals) : TRUE, view.truth(clause.value, locals));
      },
    }))
    .filter((helper) => {
      const parts = partsOf([helper.holds(any)]);
      return parts.length <= MOST_TERMS && parts.every(({ sort, op }) => sort !== 'real' && op !== 'apply');
    });
}

/** Those about one register come together, with the stronger first. */
export function candidatesFor(bus: OpenBus): Helper[] {
  const { netlist, machine } = bus;
  const any = machine.view(machine.anyState());
  const near = surroundings(bus);
  const all = [
    ...netlist.registers.filter(({ width }) => width > 0).flatMap((register) => ranges(register, near, bus)),
    ...clearings(bus),
    ...followers(bus),
    ...netlist.invariants.flatMap((invariant) => stated(invariant, any)),
  ];
  const seen = new Set([TRUE]);
  return all.filter((helper) => !seen.has(helper.holds(any)) && seen.add(helper.holds(any)));
}
