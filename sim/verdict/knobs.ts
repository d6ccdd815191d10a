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

/** One value of a knob: its command, and the registers that it changes. */
interface Position {
  readonly sent: Sent;
  readonly changes: Core['registers'];
}

function positionsOf(host: Host, knob: Instruction, start: Core['registers']): Position[] {
  const { core } = host.board.primary;
  const { name, width } = knob.fields[0];
  return Array.from({ length: 2 ** width }, (_, value) => {
    const bytes = knob.encode({ [name]: value });
    host.command(...bytes);
    const [changes, before]: Record<string, number>[] = [{}, {}];
    const { registers } = core;
    for (const register in start) {
      if (registers[register] === start[register]) continue;
      changes[register] = registers[register];
      before[register] = start[register];
    }
    core.load(before);
    return { sent: [knob, bytes], changes };
  });
}

/**
 * Puts the knobs in every position. `visit` also gets how far the finest is from its middle, from 0 to 0.5, and whether
 * this is where they all started.
 */
export function sweep(
  host: Host,
  knobs: readonly Instruction[],
  visit: (sent: readonly Sent[], offCentre: number, isStart: boolean) => void,
): void {
  const { core } = host.board.primary;
  const start = controlOf(host.board);
  const positions = knobs.map((knob) => positionsOf(host, knob, start));
  const written = positions.map((own) => [...new Set(own.flatMap(({ changes }) => Object.keys(changes)))]);
  // Loading what a command did is far quicker than sending it again, but wrong if two knobs write parts of one register.
  const areApart = new Set(written.flat()).size === written.flat().length;
  const loads = positions.map((own, knob) =>
    own.map(({ changes }) => Object.fromEntries(written[knob].map((name) => [name, changes[name] ?? start[name]]))),
  );
  const startsAt = positions.map((own) => own.findIndex(({ changes }) => Object.keys(changes).length === 0));
  const turn = (before: readonly Sent[], wasStart: boolean): void => {
    const knob = before.length;
    for (let value = 0; value < positions[knob].length; value++) {
      const { sent } = positions[knob][value];
      if (areApart) core.load(loads[knob][value]);
      else host.command(...sent[1]);
      const isStart = wasStart && value === startsAt[knob];
      if (knob + 1 < knobs.length) turn([...before, sent], isStart);
      else visit([...before, sent], Math.abs(value / positions[knob].length - 0.5), isStart);
    }
  };
  if (knobs.length > 0) turn([], true);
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
