import type { Board } from '../board/board.js';
import type { Core, Instruction } from '../contract.js';
import type { Host } from '../host/host.js';
import { type Attempt, controlOf, scratchHost, tryEveryByte } from '../host/trials.js';
import { instructionText, isAvailable } from '../text/instructions.js';
import { hex, round } from '../text/quantities.js';

/** Volts. Candidates this near to the target are as good as each other, and the one with most room to adjust wins. */
const CLOSE_ENOUGH = 0.04;

type Sent = readonly [Instruction, number[]];

/** The commands into the mode that the knobs need and back out of it, if they need one. It leaves `host` in that mode. */
function detour(host: Host, knobs: readonly Instruction[]): [there: Sent[], back: Sent[]] {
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

/** Tries every boost, ratio and volume, and says which bytes come nearest to `target` within the ratings. */
export function adviseContrast(board: Board, glassV0: number): string {
  const { contrast } = board.chip.description;
  if (!contrast) return 'Change V0.';
  const target = glassV0 || board.primary.core.value(contrast.asked);
  const knobs = contrast.knobs.flatMap((name) =>
    board.chip.instructions.filter((instruction) => instruction.name === name),
  );
  const host = scratchHost(board);
  const [there, back] = detour(host, knobs);
  const { core } = host.board.primary;
  const reached = new Set<number>();
  let best: { cost: number; v0: number; sent: Sent[] } | undefined;

  const turn = (sent: Sent[], offCentre: number): void => {
    const knob = knobs[sent.length];
    if (knob) {
      const { name, width } = knob.fields[0];
      for (let value = 0; value < 2 ** width; value++) {
        const bytes = knob.encode({ [name]: value });
        host.command(...bytes);
        turn([...sent, [knob, bytes]], Math.abs(value / 2 ** width - 0.5));
      }
      return;
    }
    const v0 = core.value('V0');
    const cost = Math.max(CLOSE_ENOUGH, Math.abs(v0 - target)) + offCentre / 1000;
    reached.add(v0);
    if (core.value(contrast.safe) && cost < (best?.cost ?? Infinity))
      best = { cost, v0, sent: [...there, ...sent, ...back] };
  };
  turn([], 0);

  if (reached.size === 1) return `No instruction changes V0 on this board. Set its own supply to ${round(target)} V.`;
  if (!best) return 'No setting of V0 keeps within the ratings at this supply. Change the supply.';
  const bytes = best.sent.flatMap(([, sent]) => sent.map(hex)).join(' ');
  const advice = `${bytes} (${best.sent.map(([knob, sent]) => instructionText(knob, sent)).join(', ')}) for V0 = ${round(best.v0)} V.`;
  return Math.abs(best.v0 - target) < 0.15
    ? `Send ${advice}`
    : `${round(target)} V is out of reach within the ratings at this supply. The nearest is ${advice}`;
}
