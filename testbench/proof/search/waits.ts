// Turns the solver's "wait until the scan stands here" into waits of a known length.
import type { Board } from '../../../sim/board/board.js';
import type { Chip } from '../../../sim/contract.js';
import { playScenario, type Scenario } from '../../stimulus/scenario.js';

/** A wait of at least this long, after which these scan registers have these values. */
interface WaitUntil {
  readonly picoseconds: number;
  readonly scan: Readonly<Record<string, number>>;
}

/** A statement, or a wait that is not yet worked out. */
export type Planned = string | WaitUntil | { readonly steps: number };

/** Enough for the slowest blink of any built-in chip. */
const LONGEST_SEARCH = 400_000;
/** The solver's scan may stand where the real one never does, and a place near it may serve as well. */
const MOST_TRIES = 40;

function waitOf(picoseconds: number): string[] {
  const nanoseconds = Math.ceil(picoseconds / 1000);
  const [unit, size] = (
    [
      ['ms', 1e6],
      ['us', 1e3],
    ] as const
  ).find(([, each]) => nanoseconds % each === 0) ?? ['ns', 1];
  return nanoseconds > 0 ? [`wait ${nanoseconds / size}${unit}`] : [];
}

/** A round time that ends soon after that many steps of the scan, so that the next statements fit in before another. */
function timeOf(steps: number, { scan, now }: Board): number {
  if (steps === 0 || scan.period === 0) return 0;
  const grain = 10 ** Math.max(3, Math.floor(Math.log10(scan.period / 5)));
  return Math.ceil((scan.nextAt - now + (steps - 1) * scan.period) / grain) * grain;
}

/** The numbers of steps after which the registers first have each set of values, with the most alike first. */
function stepsTo(wanted: WaitUntil['scan'], { scan, primary }: Board): number[] {
  const names = Object.keys(wanted);
  const firsts = new Map<string, { steps: number; alike: number }>();
  for (let steps = 0; steps < (scan.period > 0 ? LONGEST_SEARCH : 1); steps++, scan.step()) {
    const values = names.map((name) => primary.core.registers[name]);
    const alike = values.filter((value, at) => value === wanted[names[at]]).length;
    if (!firsts.has(values.join())) firsts.set(values.join(), { steps, alike });
    if (alike === names.length) break;
  }
  return [...firsts.values()]
    .sort((a, b) => b.alike - a.alike)
    .slice(0, MOST_TRIES)
    .map(({ steps }) => steps);
}

/** Scripts that may follow the plan, likeliest first. Only the last wait is varied. */
export function* scriptsFor(plan: readonly Planned[], start: Scenario, chip: Chip): Generator<Scenario> {
  if (plan.length === 0) {
    yield start;
    return;
  }
  const [next, ...rest] = plan;
  const followedBy = (steps: readonly string[]): Scenario => ({ ...start, steps: [...start.steps, ...steps] });
  if (typeof next === 'string') yield* scriptsFor(rest, followedBy([next]), chip);
  else if ('steps' in next)
    yield* scriptsFor(rest, followedBy(waitOf(timeOf(next.steps, playScenario(chip, start)))), chip);
  else {
    const least = Math.ceil(next.picoseconds / 1000) * 1000;
    const board = playScenario(chip, followedBy(waitOf(least)));
    const isLast = !rest.some((later) => typeof later === 'object' && 'scan' in later);
    for (const steps of stepsTo(next.scan, board).slice(0, isLast ? undefined : 1))
      yield* scriptsFor(rest, followedBy(waitOf(least + timeOf(steps, board))), chip);
  }
}
