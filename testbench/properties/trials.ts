// Tries commands on a board and undoes them, so that a property can learn how to operate a chip.
import type { Board } from '../../sim/board/board.js';
import type { Chip, Instruction } from '../../sim/contract.js';
import { Host } from '../../sim/host/host.js';
import { type Command, commandStep } from '../stimulus/arbitraries.js';
import { playScenario, type Scenario, setUp } from '../stimulus/scenario.js';

/** An instruction with no more field bits than this is tried with every value. */
const FEW_BITS = 4;
const RESET_WAITS = [[], ['wait 100us'], ['wait 10ms'], ['wait 1s']];

export const stepOf = ({ bytes, instruction }: Pick<Command, 'bytes' | 'instruction'>): string =>
  commandStep(bytes, instruction.name);

/** The instruction with these fields, and 0 in the others. */
export function commandOf(instruction: Instruction, given: Command['fields'] = {}): Command {
  const fields = Object.fromEntries(instruction.fields.map(({ name }) => [name, given[name] ?? 0]));
  return { instruction, fields, bytes: instruction.encode(fields) };
}

/**
 * Enough of an instruction's values to show what it does: every value if its fields are short, and otherwise 0, each
 * single bit, and all ones.
 */
export function samplesOf(instruction: Instruction): Command[] {
  const width = instruction.fields.reduce((sum, field) => sum + field.width, 0);
  const words =
    width <= FEW_BITS
      ? Array.from({ length: 2 ** width }, (_, word) => word)
      : [0, ...Array.from({ length: width }, (_, bit) => 2 ** bit), 2 ** width - 1];
  return words.map((word) => {
    let rest = word;
    const fields = instruction.fields.map((field) => {
      const value = rest % 2 ** field.width;
      rest = Math.floor(rest / 2 ** field.width);
      return [field.name, value];
    });
    return commandOf(instruction, Object.fromEntries(fields));
  });
}

/** The instructions that do not frame data on some bus. */
export function plainInstructions({ instructions, description }: Chip): Instruction[] {
  return instructions.filter(({ name }) => !description.buses.some(({ dataRun }) => dataRun === name));
}

/** A `wait` that outlasts a reset whose length the spec's timing does not give. Most chips need none. */
export function waitAfterReset(chip: Chip, board: Omit<Scenario, 'steps'>): string[] {
  const isReady = (wait: readonly string[]): boolean =>
    playScenario(chip, { ...board, steps: ['reset', ...wait, 'data 00'] }).findings.all.every(
      ({ rule }) => rule !== 'busy',
    );
  const { limits } = setUp(chip, { ...board, steps: [] }).board.primary.checker;
  // If the spec states a reset time, that time must be enough, so add no wait that would hide a wrong one.
  if (limits.byMeasure.has('reset-time') || chip.description.busyUntil !== undefined) return [];
  return RESET_WAITS.find(isReady) ?? [];
}

/** A reset on the chip's first bus, after which it is ready. */
export function afterReset(chip: Chip, settings: Scenario['settings'] = {}): Scenario {
  const board = { bus: chip.description.buses[0].name, settings };
  return { ...board, steps: ['reset', ...waitAfterReset(chip, board)] };
}

/** A board at the end of a scenario, to which it can return. */
export class TrialBoard {
  readonly board: Board;
  readonly host: Host;
  private readonly restore: () => void;

  constructor(chip: Chip, scenario: Scenario) {
    this.board = playScenario(chip, scenario);
    this.host = new Host(this.board);
    this.restore = this.board.primary.bookmark();
  }

  /** Returns to the end of the scenario, and sends these commands. RAM stays as it is. */
  attempt(commands: readonly Pick<Command, 'bytes'>[]): void {
    this.restore();
    this.board.controlChanged();
    for (const { bytes } of commands) this.host.command(...bytes);
  }
}
