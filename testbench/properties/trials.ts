// Trying commands on a board and taking them back, so that a property can learn how to work a chip.
import type { Board } from '../../sim/board/board.js';
import type { Chip, Instruction } from '../../sim/contract.js';
import { Host } from '../../sim/host/host.js';
import { type Command, commandStep } from '../stimulus/arbitraries.js';
import { playScenario, type Scenario } from '../stimulus/scenario.js';

/** An instruction with no more field bits than this is tried with every value. */
const FEW_BITS = 4;

export const stepOf = ({ bytes, instruction }: Pick<Command, 'bytes' | 'instruction'>): string =>
  commandStep(bytes, instruction.name);

/** The instruction with these fields, and 0 in the others. */
export function commandOf(instruction: Instruction, given: Command['fields'] = {}): Command {
  const fields = Object.fromEntries(instruction.fields.map(({ name }) => [name, given[name] ?? 0]));
  return { instruction, fields, bytes: instruction.encode(fields) };
}

/** Enough of an instruction's values to show what it does: all of a short one, or else no bit, each bit and all bits. */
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

/** A host cannot wait out a reset whose length the spec does not give. */
export function knowsResetTime({ primary, chip }: Board): boolean {
  return primary.checker.limits.byMeasure.has('reset-time') || chip.description.busyUntil !== undefined;
}

/** A reset on the chip's first bus, after which it is ready. */
export function afterReset(chip: Chip, settings: Scenario['settings'] = {}): Scenario {
  const scenario = { bus: chip.description.buses[0].name, settings, steps: ['reset'] };
  return knowsResetTime(playScenario(chip, scenario)) ? scenario : { ...scenario, steps: ['reset', 'wait 10ms'] };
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
