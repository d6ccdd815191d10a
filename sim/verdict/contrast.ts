import type { Board } from '../board/board.js';
import { biasOf, isSameBias, type Response } from '../glass/response.js';
import type { Host } from '../host/host.js';
import { controlOf, scratchHost, tryEveryByte } from '../host/trials.js';
import { instructionText } from '../text/instructions.js';
import { hex, round } from '../text/quantities.js';
import { detour, knobsOf, type Sent, sweep } from './knobs.js';

/** Volts. Candidates this near to the target are as good as each other, and the one with most room to adjust wins. */
const CLOSE_ENOUGH = 0.04;

/** The command that gives this bias, if there is one. It is sent to `host`. */
function selectBias(host: Host, bias: number): Sent[] {
  const { core } = host.board.primary;
  const start = controlOf(host.board);
  const found = tryEveryByte(host, start).find(({ registers }) => {
    core.load(registers);
    return isSameBias(biasOf(core), bias);
  });
  core.load(found?.registers ?? start);
  return found ? [[found.instruction, found.bytes]] : [];
}

function wordSent(commands: readonly Sent[]): string {
  const bytes = commands.flatMap(([, sent]) => sent.map(hex)).join(' ');
  return `${bytes} (${commands.map(([instruction, sent]) => instructionText(instruction, sent)).join(', ')})`;
}

/** Tries every boost, ratio and volume, and says which bytes come nearest to what the glass needs within the ratings. */
export function adviseContrast(board: Board, { madeFor, inUse, bestV0 }: Response): string {
  const { contrast } = board.chip.description;
  if (!contrast) return 'Change V0.';
  const knobs = knobsOf(board);
  const host = scratchHost(board);
  const [there, back] = detour(host, knobs);
  const { core } = host.board.primary;
  const bias = inUse.bias === 0 || isSameBias(madeFor.bias, inUse.bias) ? [] : selectBias(host, madeFor.bias);
  const target = bias.length > 0 ? madeFor.v0 : bestV0 || board.primary.core.value(contrast.asked);
  const forBias = `for bias 1/${round(madeFor.bias, 1)}`;
  if (bias.length > 0 && Math.abs(core.value('V0') - target) < CLOSE_ENOUGH && core.value(contrast.safe))
    return `Send ${wordSent([...there, ...bias, ...back])} ${forBias}.`;

  const reached = new Set<number>();
  let best: { cost: number; v0: number; sent: Sent[] } | undefined;
  sweep(host, knobs, (sent, offCentre) => {
    const v0 = core.value('V0');
    const cost = Math.max(CLOSE_ENOUGH, Math.abs(v0 - target)) + offCentre / 1000;
    reached.add(v0);
    if (core.value(contrast.safe) && cost < (best?.cost ?? Infinity))
      best = { cost, v0, sent: [...there, ...bias, ...sent, ...back] };
  });

  if (reached.size <= 1) {
    const alsoBias = bias.length > 0 ? ` Send ${wordSent([...there, ...bias, ...back])} ${forBias}.` : '';
    return `No instruction changes V0 on this board. Set its own supply to ${round(target)} V.${alsoBias}`;
  }
  if (!best) return 'No setting of V0 keeps within the ratings at this supply. Change the supply.';
  const advice = `${wordSent(best.sent)} for V0 = ${round(best.v0)} V.`;
  return Math.abs(best.v0 - target) < 0.15
    ? `Send ${advice}`
    : `${round(target)} V is out of reach within the ratings at this supply. The nearest is ${advice}`;
}
