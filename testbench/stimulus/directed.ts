import { framingOf } from '../../sim/buses/index.js';
import type { Bus, Chip, Instruction } from '../../sim/contract.js';
import type { Subject } from '../subject.js';
import { canPlay, commandStep } from './arbitraries.js';
import { waysInto } from './modes.js';
import type { Scenario } from './scenario.js';

/** What is done on arriving in a corner. */
export const VISIT: readonly string[] = ['data 5a', 'data c3', 'read 1', 'read 1', 'status', 'reset'];

/** Waits that are each shorter than a line, and together longer than a frame. */
const FRAME_LINE_BY_LINE: readonly string[] = Array(200).fill('wait 90us');

/** The first bus that can read, or else the first of all. */
export const readingBus = (buses: readonly Bus[]): Bus => buses.find((bus) => framingOf(bus).canRead) ?? buses[0];

/** The step that sends an instruction, after one that brings the chip into its mode if it has one. */
export function instructionSteps(chip: Chip, instruction: Instruction, fields: Record<string, number>): string[] {
  const sent = [...waysInto(chip, instruction).slice(0, 1), { instruction, bytes: instruction.encode(fields) }];
  return sent.map((each) => commandStep(each.bytes, each.instruction.name));
}

/**
 * Fixed scenarios that run ahead of the random ones, so that even a short run sends every instruction and visits every
 * corner, on every bus and under each value of a setting that has choices.
 */
export function directedScenarios({ chip, testbench }: Subject): Scenario[] {
  const { buses, settings } = chip.description;
  const corners = Object.values(testbench.stimulus.corners).map((steps) => ['reset', ...steps, ...VISIT]);
  const everyInstruction = (bits: number): string[] =>
    chip.instructions.flatMap((instruction) => {
      const values = instruction.fields.map(({ name, width }) => [name, bits & (2 ** width - 1)]);
      return instructionSteps(chip, instruction, Object.fromEntries(values));
    });
  const scripts = [...corners, ['reset', ...everyInstruction(-1), ...VISIT, ...everyInstruction(0), ...VISIT]];
  const variants = settings.flatMap(({ name, choices = [], default: usual }) =>
    choices.filter((choice) => choice !== usual).map((choice) => ({ [name]: choice })),
  );
  const reading = readingBus(buses);
  const on = (bus: Bus, given: Scenario['settings'], script: readonly string[]): Scenario => ({
    bus: bus.name,
    settings: given,
    steps: script.filter((step) => canPlay(bus, step)),
  });
  return [
    ...buses.flatMap((bus) => scripts.map((script) => on(bus, {}, script))),
    ...variants.flatMap((variant) => scripts.map((script) => on(reading, variant, script))),
    on(reading, {}, [
      ...['light-up', 'icon-page'].flatMap((name) => testbench.stimulus.corners[name] ?? []),
      ...FRAME_LINE_BY_LINE,
    ]),
    on(reading, {}, [1, 2, 3, 4, 5, 6].flatMap(everyInstruction)),
  ];
}

/** The plainest picture that is driven, under each setting that has choices. */
export function directedPictures({ chip, testbench }: Subject): Scenario[] {
  const steps = ['reset', 'data 0f 33 55 ff', ...(testbench.stimulus.corners['light-up'] ?? [])];
  const variants = chip.description.settings.flatMap(({ name, choices = [] }) =>
    choices.slice(1).map((choice) => ({ [name]: choice })),
  );
  return [{}, ...variants].map((settings) => ({ bus: chip.description.buses[0].name, settings, steps }));
}

/** The plainest picture, scanned for more than two frames, with the corner `mid-frame` played inside the first. */
export function directedScans(subject: Subject): Scenario[] {
  const [plainest] = directedPictures(subject);
  const midFrame = subject.testbench.stimulus.corners['mid-frame'] ?? [];
  return [{ ...plainest, steps: [...plainest.steps, 'wait 3ms', ...midFrame, 'wait 29ms'] }];
}
