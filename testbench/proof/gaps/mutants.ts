// A verdict on a mutant that the testbench did not kill.
import { isDeepStrictEqual } from 'node:util';
import type { Form } from '../../../codegen/form.js';
import { Limits } from '../../../sim/buses/limits.js';
import type { Chip, ChipDescription } from '../../../sim/contract.js';
import { scriptsOf } from '../../properties/ac-limits.js';
import type { Check, Failure } from '../../properties/property.js';
import { pictureScenarios, scanScenarios, scenarios } from '../../stimulus/arbitraries.js';
import { directedPictures, directedScenarios } from '../../stimulus/directed.js';
import type { Scenario } from '../../stimulus/scenario.js';
import { compileSubject, type Subject } from '../../subject.js';
import { OpenBus } from '../model/bus.js';
import { everyEvent } from '../model/moves.js';
import type { LocalTerms } from '../model/view.js';
import { type Basis, joined, type Prover, smtScriptOf } from '../prover.js';
import { type Gap, gapOf } from '../results.js';
import { partsOf, TRUE } from '../smt/term.js';
import { tellsApart } from './difference.js';
import { type KnownGlass, knownGlass } from './glass.js';
import { halfwayTo, type Inquiry } from './inquiry.js';
import { markedNetlist } from './marks.js';
import { miterOf } from './miter.js';
import { shownWires } from './observed.js';
import { PairUnrolling } from './pair.js';
import { firstFound, sample, scenarioOf } from './tries.js';
import { factsIn } from './unknowns.js';

/** The miter compares what these stand for. All else in a description is data that the simulator acts on. */
const BEHAVIOUR: readonly string[] = ['registers', 'signals', 'equations'];

function dataThatDiffers(ours: ChipDescription, theirs: ChipDescription): string[] {
  const keys = new Set([...Object.keys(ours), ...Object.keys(theirs)] as (keyof ChipDescription)[]);
  return [...keys].filter((key) => !BEHAVIOUR.includes(key) && !isDeepStrictEqual(ours[key], theirs[key]));
}

/** Scripts that just meet and just miss each AC limit on which the two chips disagree. */
function* limitTries(chips: readonly Chip[]): Generator<Scenario> {
  const [chip] = chips;
  const supplies = new Set(chips.flatMap(({ description }) => description.timing.flatMap(({ vdd }) => vdd)));
  for (const bus of chip.description.buses)
    for (const vdd of supplies) {
      const [ours, theirs] = chips.map(({ description }) => new Limits(description, bus, vdd).byMeasure);
      const cells = [...ours, ...theirs]
        .filter(([measure]) => ours.get(measure)?.ps !== theirs.get(measure)?.ps)
        .map(([measure, { symbol, ps }]) => ({ measure, symbol, ns: ps / 1000 }));
      const example = {
        name: '',
        source: '',
        origin: '',
        script: [],
        limits: { buses: [bus.name], vdd: [vdd], cells },
      };
      for (const script of cells.length > 0 ? scriptsOf(chip, example) : []) yield* scenarioOf(script, chip);
    }
}

function* triesFor(subject: Subject, mutant: Chip): Generator<Scenario> {
  const { chip, testbench } = subject;
  yield* limitTries([chip, mutant]);
  yield* directedPictures(subject);
  yield* directedScenarios(subject);
  yield* sample(scenarios(subject), 60);
  yield* sample(pictureScenarios(subject), 20);
  yield* sample(scanScenarios(subject), 3);
  for (const { script } of testbench.examples) yield* scenarioOf(script, chip);
}

/** The proof that the mutant changes nothing on any bus, or the buses on which that could not be shown. */
function equivalence(name: string, twins: readonly OpenBus[], prover: Prover, glass?: KnownGlass): Gap | OpenBus[] {
  const miters = twins.map((twin, at) => miterOf(prover.buses[at], twin, prover, glass));
  if (miters.includes(undefined)) return twins.filter((_, at) => !miters[at]);
  const answers = miters.flatMap((miter) => miter?.answers ?? []);
  const loose = new Set(miters.flatMap((miter) => miter?.looseRegisters ?? []));
  const message = loose.size > 0 ? `Nothing that can be seen depends on it: ${[...loose].join('; ')}.` : undefined;
  const hasReals = partsOf(answers.map(({ target }) => target)).some(({ sort }) => sort === 'real');
  const basis: Basis = {
    assumptions: hasReals ? ['one chip', 'exact reals'] : ['one chip'],
    helpers: answers.flatMap(({ helpers = [] }) => helpers.map(({ text }) => text)),
    smt: smtScriptOf(new Set(answers.flatMap(({ query }) => query || []))),
  };
  return { ...gapOf(name, 'equivalent', message), ...joined([basis, ...(glass?.bases ?? [])]) };
}

/** The measured facts in the conditions of those rules that the mutant judges differently. */
function factsThatMatter(bus: OpenBus, twin: OpenBus): LocalTerms {
  const [ours, theirs] = [bus, twin].map(({ netlist, machine }) => {
    const view = machine.view(machine.anyState());
    return netlist.rules.flatMap(({ when }) => (when ? { when, term: view.truth(when, factsIn([when])) } : []));
  });
  const changed = ours.flatMap((rule, at) => (rule.term === theirs[at]?.term ? [] : [rule, theirs[at] ?? rule]));
  return factsIn(changed.map(({ when }) => when));
}

function solve(
  twins: readonly OpenBus[],
  confirm: Check,
  { form, prover }: Inquiry,
  deadline: number,
): Failure | undefined {
  const twinOn = (name: string): OpenBus => twins.find((twin) => twin.name === name) as OpenBus;
  const buses = prover.buses.filter(({ bus }) => twinOn(bus.name));
  // A wait gives the scan registers of both chips the same unknowns, which must then be of the same widths.
  const scanOf = ({ netlist }: OpenBus): string =>
    netlist.registers.flatMap(({ name, width, group }) => (group === 'scan' ? name + width : [])).join();
  if (buses.some(({ bus }) => scanOf(bus) !== scanOf(twinOn(bus.name)))) return undefined;
  const goal = { events: everyEvent(form), isMet: () => TRUE, confirm };
  return prover.search(
    goal,
    buses,
    deadline,
    (reachable, movesBusPins) => new PairUnrolling(reachable, movesBusPins, twinOn(reachable.bus.name)),
  )?.failure;
}

/** `mutated` is the spec with one slip in it, as `Mutants.formOf` gives it. */
export async function settleMutant(name: string, mutated: Form, inquiry: Inquiry, deadline = Infinity): Promise<Gap> {
  const { form, subject, prover } = inquiry;
  const { chip } = await compileSubject(mutated);
  const data = dataThatDiffers(subject.chip.description, chip.description);
  const netlist = markedNetlist(mutated);
  const twins = data.length > 0 ? [] : prover.buses.map(({ bus }) => new OpenBus(netlist, chip, bus.name));
  const open = twins.length > 0 ? equivalence(name, twins, prover) : [];
  if (!Array.isArray(open)) return open;
  const wires = shownWires(form).filter((wire) => shownWires(mutated).includes(wire));
  const confirm = tellsApart(subject.chip, chip, wires);
  const distinguished = (failure: Failure): Gap => ({ ...gapOf(name, 'distinguished', failure.message), failure });
  const played = firstFound(confirm, triesFor(subject, chip), halfwayTo(deadline));
  if (played) return distinguished(played);
  const facts = twins.length > 0 ? factsThatMatter(prover.buses[0].bus, twins[0]) : {};
  const onGlass = Object.keys(facts).length > 0 ? equivalence(name, twins, prover, knownGlass(facts, prover)) : open;
  if (!Array.isArray(onGlass)) return onGlass;
  const solved = solve(open, confirm, inquiry, deadline);
  if (solved) return distinguished(solved);
  const why =
    data.length > 0
      ? `It is not equivalent, as the chip's description differs (${data.join(', ')}), but no script that was tried shows it.`
      : `The helpers allow the two to differ on ${open.map((twin) => twin.name).join(', ')}, and the search found no script in which they do.`;
  return gapOf(name, 'unknown', why);
}
