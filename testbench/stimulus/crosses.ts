// Reaches faults that need three things at once, by playing each corner under every pair of values of every two mode
// bits.
import type { Instruction } from '../../sim/contract.js';
import { InputError } from '../../sim/text/input-error.js';
import type { Subject } from '../subject.js';
import { canPlay } from './arbitraries.js';
import { coveringArray, upTo } from './covering-array.js';
import { instructionSteps, readingBus, VISIT } from './directed.js';
import { type Scenario, setUp } from './scenario.js';

/** Values of mode bits, by name. */
type Modes = Readonly<Record<string, number>>;

/** Some steps, and the values that they give to mode bits regardless of what those bits were before. */
interface Move {
  readonly steps: readonly string[];
  readonly sets: Modes;
}

interface CrossedCorner {
  readonly name: string;
  /** The mode bits that the corner leaves as it found them. */
  readonly bits: readonly string[];
  /** Each ends with the corner. */
  readonly scenarios: readonly Scenario[];
}

interface Crosses {
  /** The pairs of values that instructions can bring about, as `pairName` words them, with the two bits of each. */
  readonly pairs: ReadonlyMap<string, readonly [string, string]>;
  readonly corners: readonly CrossedCorner[];
  /**
   * The commands that give a one-bit register this value while setting the fewest others. It is undefined if no
   * instruction does.
   */
  stepsTo(bit: string, value: number): readonly string[] | undefined;
}

/** Fields up to this wide are tried with every value. */
const SMALL_FIELD = 3;
const MAX_TRIES = 64;

export const pairName = (a: string, b: string, modes: Modes): string => `${a}=${modes[a]} and ${b}=${modes[b]}`;

const pairsOf = (bits: readonly string[]): [string, string][] =>
  bits.flatMap((a, index) => bits.slice(index + 1).map((b): [string, string] => [a, b]));

function operandsOf({ fields }: Instruction): Record<string, number>[] {
  return fields.reduce<Record<string, number>[]>(
    (earlier, { name, width }) =>
      earlier
        .flatMap((values) =>
          (width <= SMALL_FIELD ? upTo(2 ** width) : [0, 2 ** width - 1]).map((value) => ({
            ...values,
            [name]: value,
          })),
        )
        .slice(0, MAX_TRIES),
    [{}],
  );
}

/** The registers after a scenario. There are none if it cannot be played, which the properties report. */
export function registersAfter({ chip }: Subject, scenario: Scenario, start: Modes = {}): Modes {
  try {
    const { board, play } = setUp(chip, scenario);
    const { core } = board.primary;
    core.load({ ...core.registers, ...start });
    for (const step of scenario.steps) play(step);
    return core.registers;
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}

/**
 * Finds which bits the steps set, by playing them once with all the bits low and once with all high. A bit that ends
 * the same both times was set.
 */
function tryMove(subject: Subject, bus: string, bits: readonly string[], steps: readonly string[]): Move {
  const [fromLow, fromHigh] = [0, 1].map((level) =>
    registersAfter(subject, { bus, settings: {}, steps }, Object.fromEntries(bits.map((bit) => [bit, level]))),
  );
  const set = bits.filter((bit) => bit in fromLow && fromLow[bit] === fromHigh[bit]);
  return { steps, sets: Object.fromEntries(set.map((bit) => [bit, fromLow[bit]])) };
}

/** The steps that bring the bits as near to `wanted` as single moves can, and the values that they leave. */
function approach(moves: readonly Move[], wanted: Modes, start: Modes): Move {
  const misses = (modes: Modes): number => Object.keys(wanted).filter((bit) => modes[bit] !== wanted[bit]).length;
  let reached: Move = { steps: [], sets: start };
  for (;;) {
    const { steps, sets } = reached;
    const tries = moves.map((move) => ({ move, left: misses({ ...sets, ...move.sets }) }));
    const best = tries.reduce((a, b) => (b.left < a.left ? b : a));
    if (best.left >= misses(sets)) return reached;
    reached = { steps: [...steps, ...best.move.steps], sets: { ...sets, ...best.move.sets } };
  }
}

function findCrosses(subject: Subject): Crosses {
  const { chip, testbench } = subject;
  const { buses, registers, settings } = chip.description;
  const bus = readingBus(buses);
  const flags = registers.flatMap(({ name, group, width, job }) =>
    ['control', 'monitor'].includes(group) && width === 1 && job !== 'decoder' ? name : [],
  );
  const tried = chip.instructions
    .filter(({ name }) => name !== testbench.softReset?.instruction && name !== bus.dataRun)
    .flatMap((instruction) => operandsOf(instruction).map((fields) => instructionSteps(chip, instruction, fields)))
    .map((steps) => tryMove(subject, bus.name, flags, steps));
  // A mode bit is one that instructions can set both ways.
  const bits = registers.flatMap(({ name, group }) =>
    group === 'control' && [0, 1].every((value) => tried.some(({ sets }) => sets[name] === value)) ? name : [],
  );
  const stepsTo: Crosses['stepsTo'] = (bit, value) =>
    tried
      .filter(({ sets }) => sets[bit] === value)
      .sort((a, b) => Object.keys(a.sets).length - Object.keys(b.sets).length)[0]?.steps;
  if (bits.length < 2) return { pairs: new Map(), corners: [], stepsTo };

  const afterReset = tryMove(subject, bus.name, bits, ['reset']).sets;
  const choices = settings.filter((setting) => (setting.choices?.length ?? 0) > 1);
  const rows = coveringArray(bits.length + choices.length).map((row) => ({
    ...approach(tried, Object.fromEntries(bits.map((bit, at) => [bit, row[at]])), afterReset),
    settings: Object.fromEntries(choices.map(({ name, choices = [] }, at) => [name, choices[row[bits.length + at]]])),
  }));
  // Some bits can only be set together, so a row may not reach all its pairs. Each pair that is still missing is tried
  // by itself.
  const pairs = new Map<string, readonly [string, string]>();
  for (const [a, b] of pairsOf(bits)) {
    for (const wanted of upTo(4).map((values) => ({ [a]: values >> 1, [b]: values & 1 }))) {
      const name = pairName(a, b, wanted);
      const has = ({ sets }: Move): boolean => sets[a] === wanted[a] && sets[b] === wanted[b];
      if (!rows.some(has)) {
        const alone = approach(tried, wanted, afterReset);
        if (!has(alone)) continue;
        rows.push({ ...alone, settings: {} });
      }
      pairs.set(name, [a, b]);
    }
  }

  const corners = Object.entries(testbench.stimulus.corners).map(([name, lines]) => {
    const corner = lines.filter((step) => canPlay(bus, step));
    const { sets } = tryMove(subject, bus.name, bits, corner);
    return {
      name,
      bits: bits.filter((bit) => !(bit in sets)),
      scenarios: rows.map(({ steps, settings }) => ({
        bus: bus.name,
        settings,
        steps: ['reset', ...steps, ...corner],
      })),
    };
  });
  return { pairs, corners, stepsTo };
}

const found = new WeakMap<Subject['testbench'], Crosses>();

export function crossesOf(subject: Subject): Crosses {
  const crosses = found.get(subject.testbench) ?? findCrosses(subject);
  found.set(subject.testbench, crosses);
  return crosses;
}

/** Each corner under each row of modes, and then the accesses that show what it did. */
export function crossedScenarios(subject: Subject): Scenario[] {
  const { buses } = subject.chip.description;
  const visit = VISIT.filter((step) => buses.some((bus) => canPlay(bus, step)));
  return crossesOf(subject).corners.flatMap(({ scenarios }) =>
    scenarios.map((scenario) => ({ ...scenario, steps: [...scenario.steps, ...visit] })),
  );
}

/** The lit display under each row of modes, for long enough to start a few lines. */
export function crossedScans(subject: Subject): Scenario[] {
  const { scenarios = [] } = crossesOf(subject).corners.find(({ name }) => name === 'light-up') ?? {};
  return scenarios.map((scenario) => ({ ...scenario, steps: [...scenario.steps, 'data 0f 33 55 ff', 'wait 800us'] }));
}
