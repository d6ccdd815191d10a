import fc from 'fast-check';
import type { Placement } from '../../sim/board/plan.js';
import { framingOf, isAnnouncer } from '../../sim/buses/index.js';
import type { Bus, Instruction } from '../../sim/contract.js';
import { hex } from '../../sim/text/quantities.js';
import type { Subject } from '../subject.js';
import { faults } from './faults.js';
import { waysInto } from './modes.js';
import type { Scenario } from './scenario.js';
import { boardSettings } from './settings.js';

export interface Command {
  readonly instruction: Instruction;
  readonly fields: Readonly<Record<string, number>>;
  /** With random values in the don't-care bits. */
  readonly bytes: readonly number[];
}

export interface ScenarioOptions {
  /** False keeps the host to whole instructions, data, reads, resets and waits, with every pin driven in time. */
  readonly faults?: boolean;
  readonly maxSteps?: number;
}

export const commandStep = (bytes: readonly number[], note = ''): string =>
  `cmd ${bytes.map(hex).join(' ')}${note && ` # ${note}`}`;

export const canPlay = (bus: Bus, step: string): boolean =>
  step.startsWith('i2c') ? bus.address !== undefined : framingOf(bus).canRead || !/^(read|status)/.test(step);

/** One of these instructions, with operands that may be legal or not. */
export function commands(
  { chip, testbench }: Subject,
  among: readonly Instruction[] = chip.instructions,
): fc.Arbitrary<Command> {
  const noise = fc.oneof(fc.constant(0), fc.constant(0), fc.nat(0xffffff));
  return fc.oneof(
    ...among.map((instruction) => {
      const { fields, ignored } = testbench.instructions[instruction.name];
      return fc.tuple(fields(fc), noise).map(([values, bits]) => ({
        instruction,
        fields: values,
        bytes: instruction.encode(values).map((byte, index) => byte | ((bits >> (8 * (index % 3))) & ignored[index])),
      }));
    }),
  );
}

/** The step for one of these instructions, after one that brings the chip into its mode if it has one. */
export function commandSteps(subject: Subject, among: readonly Instruction[]): fc.Arbitrary<string[]> {
  const stepOf = ({ bytes, instruction }: Pick<Command, 'bytes' | 'instruction'>): string =>
    commandStep(bytes, instruction.name);
  return fc.oneof(
    ...among.map((instruction) => {
      const ways = waysInto(subject.chip, instruction);
      const command = commands(subject, [instruction]);
      return (ways.length > 0 ? fc.tuple(fc.constantFrom(...ways), command) : fc.tuple(command)).map((sent) =>
        sent.map(stepOf),
      );
    }),
  );
}

/** Whole instructions and data, which mean the same on every bus. */
export function portableSteps(subject: Subject): fc.Arbitrary<string[]> {
  const { instructions, description } = subject.chip;
  const portable = instructions.filter(({ name }) => !isAnnouncer(description.buses, name));
  const byte = fc.nat(255).map(hex);
  return fc.oneof(
    {
      weight: 12,
      arbitrary: commandSteps(subject, portable),
    },
    { weight: 4, arbitrary: byte.map((value) => [`data ${value}`]) },
    {
      weight: 1,
      arbitrary: fc
        .tuple(byte, byte, fc.integer({ min: 1, max: 9 }))
        .map(([first, rest, count]) => [`data ${first} ${rest}*${count}`]),
    },
  );
}

/** A few steps that belong together, such as the way into a corner. */
function moves(subject: Subject, bus: Bus, withFaults: boolean, chips: number): fc.Arbitrary<readonly string[]> {
  const corners = Object.values(subject.testbench.stimulus.corners).map((steps) =>
    steps.filter((step) => canPlay(bus, step)),
  );
  const weighted: [number, fc.Arbitrary<string>][] = [
    [2, fc.constant('reset')],
    [chips > 1 ? 8 : 0, fc.nat(chips).map((chip) => `select ${chip || 'all'}`)],
    [4, fc.oneof(fc.nat(999), fc.nat(3000)).map((microseconds) => `wait ${microseconds}us`)],
    [1, fc.tuple(fc.nat(300), fc.integer({ min: 1, max: 999 })).map(([most, seed]) => `jitter ${most}ns seed=${seed}`)],
    [framingOf(bus).canRead ? 9 : 0, fc.constantFrom('read 1', 'read 1', 'status')],
    // A command cut short leaves an operand pending, and any byte at all may be unknown.
    [
      withFaults ? 3 : 0,
      commands(subject).map(({ bytes }) => commandStep(bytes.slice(0, Math.max(1, bytes.length - 1)))),
    ],
    [withFaults ? 2 : 0, fc.nat(255).map((byte) => commandStep([byte]))],
    [withFaults ? 1 : 0, commands(subject).map(({ bytes }) => commandStep(bytes))],
    [withFaults ? 8 : 0, faults(subject.chip.description, bus)],
  ];
  return fc.oneof(
    { weight: 40, arbitrary: portableSteps(subject) },
    ...weighted.map(([weight, step]) => ({ weight, arbitrary: step.map((text) => [text]) })),
    ...(corners.length > 0 ? [{ weight: 7, arbitrary: fc.constantFrom(...corners) }] : []),
  );
}

/** Random boards and traffic, on every bus of the chip, and to every chip of a module or of a board with a slave. */
export function scenarios(
  subject: Subject,
  { faults: withFaults = true, maxSteps = 40 }: ScenarioOptions = {},
): fc.Arbitrary<Scenario> {
  const { description } = subject.chip;
  const on = (bus: Bus, chips: number): fc.Arbitrary<Scenario> =>
    fc.record({
      bus: fc.constant(bus.name),
      settings: boardSettings(description),
      steps: fc
        .noBias(fc.array(moves(subject, bus, withFaults, chips), { maxLength: maxSteps, size: 'max' }))
        .map((groups) => groups.flat()),
    });
  const usual = fc.oneof(...description.buses.map((bus) => on(bus, description.module?.selects.length ?? 1)));
  if (!description.cascade) return usual;
  const withSlave = fc
    .tuple(fc.oneof(...description.buses.map((bus) => on(bus, 2))), fc.constantFrom<Placement>('right', 'below'))
    .map(([scenario, slave]) => ({ ...scenario, slave }));
  return fc.oneof({ weight: 3, arbitrary: usual }, { weight: 1, arbitrary: withSlave });
}

/** Scenarios that end with a picture on the glass: random settings of the display, and marks scattered over RAM. */
export function pictureScenarios(subject: Subject): fc.Arbitrary<Scenario> {
  const { chip, testbench } = subject;
  const { page, column, corners } = testbench.stimulus;
  const lightUp = corners['light-up'] ?? [];
  const addressing = chip.instructions.filter(({ name }) => name === page || column.includes(name));
  const configuring = chip.instructions.filter(
    ({ name, fields }) => fields.length > 0 && !isAnnouncer(chip.description.buses, name),
  );
  const mark = fc.tuple(
    ...addressing.map((instruction) => commandSteps(subject, [instruction])),
    fc.uint8Array({ minLength: 4, maxLength: 8 }).map((bytes) => `data ${[...bytes].map(hex).join(' ')}`),
  );
  return fc.noBias(
    fc.record({
      bus: fc.constantFrom(...chip.description.buses.map(({ name }) => name)),
      settings: boardSettings(chip.description),
      steps: fc
        .tuple(
          fc.array(mark, { maxLength: 12, size: 'max' }),
          fc.array(commandSteps(subject, configuring), { maxLength: 30, size: 'max' }),
          fc.array(portableSteps(subject), { maxLength: 2 }),
        )
        .map(([marks, configuration, last]) => [marks, configuration, lightUp, last].flat(3)),
    }),
  );
}

/** Scenarios in which the scan runs for about two frames, while the host goes on writing. */
export function scanScenarios(subject: Subject): fc.Arbitrary<Scenario> {
  const burst = fc.tuple(portableSteps(subject), fc.integer({ min: 1, max: 4000 }));
  return fc
    .noBias(fc.tuple(pictureScenarios(subject), fc.array(burst, { minLength: 12, maxLength: 12 })))
    .map(([picture, bursts]) => ({
      ...picture,
      steps: [...picture.steps, ...bursts.flatMap(([steps, microseconds]) => [...steps, `wait ${microseconds}us`])],
    }));
}
