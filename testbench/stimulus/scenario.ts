import { Board, type BoardOptions } from '../../sim/board/board.js';
import type { Placement } from '../../sim/board/plan.js';
import type { Chip } from '../../sim/contract.js';
import { parseScript, type Script } from '../../sim/script/parse.js';
import { Player } from '../../sim/script/player.js';

/** A board and what a host does on it. Each step is bus script text, so any scenario can be saved and replayed. */
export interface Scenario {
  readonly bus: string;
  readonly settings: Readonly<Record<string, string | number>>;
  /** Set on a board with a slave, to where its glass is. */
  readonly slave?: Placement;
  /** A step is one statement, or several on as many lines when they only make sense together. */
  readonly steps: readonly string[];
}

/** A scenario as a bus script for `chip`, which is a name or a spec file. */
export function scriptOf({ bus, settings, slave, steps }: Scenario, chip: string): string {
  const pairs = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  const board = [`chip ${chip}`, `bus ${bus}`, pairs.length > 0 && `set ${pairs.join(' ')}`, slave && `slave ${slave}`];
  // Pin lines in a row share an instant, so those of two steps are kept apart.
  const lines = steps.flatMap((step, index) =>
    /^pin /.test(step) && /(^|\n)pin .*$/.test(steps[index - 1] ?? '') ? ['wait 0ns', step] : step,
  );
  return `${[...board.filter(Boolean), ...lines].join('\n')}\n`;
}

/** Most steps come up again and again, so they are only parsed once. */
const parsedSteps = new Map<string, Script>();
const MOST_PARSED_STEPS = 5000;

function parseStep(step: string): Script {
  if (parsedSteps.size > MOST_PARSED_STEPS) parsedSteps.clear();
  const script = parsedSteps.get(step) ?? parseScript(step, 'stimulus');
  parsedSteps.set(step, script);
  return script;
}

/** Builds a scenario's board, and returns it with the function that plays one step on it. */
export function setUp(
  chip: Chip,
  { bus, settings, slave }: Scenario,
  options: BoardOptions = {},
): { board: Board; play(step: string): void } {
  const board = new Board(chip, { bus, settings, slave: slave && { place: slave }, ...options });
  const player = new Player(board);
  return { board, play: (step) => player.play(parseStep(step)) };
}

/** Plays a scenario through the pins of a new board. */
export function playScenario(chip: Chip, scenario: Scenario, options?: BoardOptions): Board {
  const { board, play } = setUp(chip, scenario, options);
  for (const step of scenario.steps) play(step);
  return board;
}
