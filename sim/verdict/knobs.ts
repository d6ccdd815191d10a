// Turning the instructions that set V0, on a scratch board.
import type { Board } from '../board/board.js';
import type { Core, Instruction } from '../contract.js';
import type { Host } from '../host/host.js';
import { type Attempt, controlOf, tryEveryByte } from '../host/trials.js';
import { isAvailable } from '../text/instructions.js';

export type Sent = readonly [Instruction, number[]];

/** The instructions that set V0, coarsest first. */
export function knobsOf({ chip }: Board): Instruction[] {
  const names = chip.description.contrast?.knobs ?? [];
  return names.flatMap((name) => chip.instructions.filter((instruction) => instruction.name === name));
}

/** A knob's command for each of its values, rising. */
export function positionsOf(knob: Instruction): Sent[] {
  const { name, width } = knob.fields[0];
  return Array.from({ length: 2 ** width }, (_, value) => [knob, knob.encode({ [name]: value })]);
}

/** Puts the knobs in every position. `visit` also gets how far the finest is from its middle, from 0 to 0.5. */
export function sweep(
  host: Host,
  knobs: readonly Instruction[],
  visit: (sent: readonly Sent[], offCentre: number) => void,
): void {
  const positions = knobs.map(positionsOf);
  const turn = (sent: readonly Sent[]): void => {
    const own = positions[sent.length];
    for (const [value, position] of own.entries()) {
      host.command(...position[1]);
      if (sent.length + 1 < knobs.length) turn([...sent, position]);
      else visit([...sent, position], Math.abs(value / own.length - 0.5));
    }
  };
  if (knobs.length > 0) turn([]);
}

/** The commands into the mode that the knobs need and back out of it, if they need one. It leaves `host` in that mode. */
export function detour(host: Host, knobs: readonly Instruction[]): [there: Sent[], back: Sent[]] {
  const start = controlOf(host.board);
  const suits = (registers: Core['registers']): boolean => knobs.every((knob) => isAvailable(knob, registers));
  const changes = ({ registers }: Attempt): number =>
    Object.keys(start).filter((name) => registers[name] !== start[name]).length;
  const gentlest = (attempts: Attempt[]): Attempt[] => attempts.sort((a, b) => changes(a) - changes(b)).slice(0, 1);
  const there = suits(start) ? [] : gentlest(tryEveryByte(host, start).filter(({ registers }) => suits(registers)));
  const back = there.flatMap(({ registers }) => gentlest(tryEveryByte(host, registers)));
  const sent = (attempts: Attempt[]): Sent[] => attempts.map(({ instruction, bytes }) => [instruction, bytes]);
  return [sent(there), sent(back)];
}
