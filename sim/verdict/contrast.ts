import { Board } from '../board/board.js';
import type { Instruction } from '../contract.js';
import { Host } from '../host/host.js';
import { instructionText } from '../text/instructions.js';
import { hex, round } from '../text/quantities.js';

/** Volts. Candidates this near to the target are as good as each other, and the one with most room to adjust wins. */
const CLOSE_ENOUGH = 0.04;

/** A scratch board whose chip has the same control registers, so that trying bytes disturbs nothing. */
function copyOf({ chip, options, primary }: Board): Board {
  const copy = new Board(chip, { bus: options.bus, settings: options.settings });
  const control = chip.description.registers.filter(
    ({ group, width, job }) => group === 'control' && width > 0 && job !== 'decoder',
  );
  copy.primary.core.load(Object.fromEntries(control.map(({ name }) => [name, primary.core.registers[name]])));
  return copy;
}

/** Tries every boost, ratio and volume, and says which bytes come nearest to `target` within the ratings. */
export function adviseContrast(board: Board, glassV0: number): string {
  const { contrast } = board.chip.description;
  if (!contrast) return 'Change V0.';
  const target = glassV0 || board.primary.core.value(contrast.asked);
  const knobs = contrast.knobs.flatMap((name) =>
    board.chip.instructions.filter((instruction) => instruction.name === name),
  );
  const host = new Host(copyOf(board));
  const { core } = host.board.primary;
  const reached = new Set<number>();
  let best: { cost: number; v0: number; sent: (readonly [Instruction, number[]])[] } | undefined;

  const turn = (sent: (readonly [Instruction, number[]])[], offCentre: number): void => {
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
    if (core.value(contrast.safe) && cost < (best?.cost ?? Infinity)) best = { cost, v0, sent };
  };
  turn([], 0);

  if (reached.size === 1) return `No instruction changes V0 on this board. Set its own supply to ${round(target)} V.`;
  if (!best) return 'No boost, ratio and volume keep within the ratings at this supply. Change the supply.';
  const bytes = best.sent.flatMap(([, sent]) => sent.map(hex)).join(' ');
  const advice = `${bytes} (${best.sent.map(([knob, sent]) => instructionText(knob, sent)).join(', ')}) for V0 = ${round(best.v0)} V.`;
  return Math.abs(best.v0 - target) < 0.15
    ? `Send ${advice}`
    : `${round(target)} V is out of reach within the ratings at this supply. The nearest is ${advice}`;
}
