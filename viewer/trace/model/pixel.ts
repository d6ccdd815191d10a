import type { Board } from '../../../sim/board/board.js';
import type { Core } from '../../../sim/contract.js';
import type { TimeWindow } from '../../../sim/trace/sampler.js';
import type { Moment } from './moment.js';
import type { Run } from './run.js';

/** Where a COM line crosses a SEG line. Chips side by side share the first one's COM pins. */
export interface Crossing {
  readonly com: number;
  readonly seg: number;
  readonly comDevice: number;
  readonly segDevice: number;
}

/** A pixel of the glass, as it was when the user chose it. */
export interface Pixel extends Crossing {
  readonly x: number;
  readonly y: number;
  readonly time: number;
  readonly rms: number;
  readonly dc: number;
  readonly share: number;
  /** The RAM bytes that decide it, and when one of them was last written. */
  readonly addresses: readonly number[];
  readonly writtenAt?: number;
  /** A time inside the run for which its row is selected. */
  readonly selected?: TimeWindow;
  /** The length of a frame, or 0 while the scan is stopped. */
  readonly frame: number;
}

/** More than two frames of any chip. */
const STEPS_SEARCHED = 20_000;

/** The addresses that change a SEG's data on this line. Found by trial, so that it holds for any spec. */
function addressesBehind(core: Core, seg: number, segCount: number): number[] {
  const data = new Uint8Array(segCount);
  const shown = (): number => {
    core.loadLatch();
    core.segData(data);
    return data[seg];
  };
  const unchanged = shown();
  return [...core.ram.keys()].filter((address) => {
    core.ram[address] ^= 0xff;
    const changed = shown();
    core.ram[address] ^= 0xff;
    return changed !== unchanged;
  });
}

/** Lets time pass until a row is selected, or is not, and says whether that came. */
function runUntil(board: Board, { com, comDevice }: Crossing, wanted: 0 | 1): boolean {
  const data = new Uint8Array(board.chip.description.comCount);
  for (let step = 0; step < STEPS_SEARCHED; step++) {
    board.devices[comDevice].core.comData(data);
    if (data[com] === wanted) return true;
    if (board.scan.period === 0) break;
    board.advance(board.scan.nextAt);
  }
  return false;
}

/** The row's next selection after `time`, or failing that its last before the run ends. */
function selection(run: Run, crossing: Crossing, time: number, frame: number): TimeWindow | undefined {
  for (const start of [time, Math.max(run.from, run.to - 1.1 * frame)]) {
    const board = run.boardAt(Math.round(start));
    if (!runUntil(board, crossing, 0) || !runUntil(board, crossing, 1)) continue;
    const from = board.now;
    if (runUntil(board, crossing, 0) && from < run.to) return { from, to: board.now };
  }
}

/** Undefined in a corner of the joined glass that no chip drives. */
export function pixelAt(run: Run, { time, sight, board }: Moment, x: number, y: number): Pixel | undefined {
  const segDevice = sight.panes.findIndex(({ left, top, segs, coms }) => x - left in segs && y - top in coms);
  if (segDevice < 0) return undefined;
  const { left, top, segs, coms } = sight.panes[segDevice];
  const [seg, com] = [segs[x - left], coms[y - top]];
  const crossing = { com, seg, segDevice, comDevice: board.rowDriverOf(board.devices[segDevice]).index };
  const { segCount } = run.chip.description;
  const { rms, dc, share, frameHz } = sight.pictures[segDevice];
  const index = com * segCount + seg;
  const frame = frameHz > 0 ? 1e12 / frameHz : 0;
  const scratch = run.boardAt(time);
  const addresses = runUntil(scratch, crossing, 1)
    ? addressesBehind(scratch.devices[segDevice].core, seg, segCount)
    : [];
  return {
    ...crossing,
    x,
    y,
    time,
    rms: rms[index],
    dc: dc[index],
    share: share[index],
    addresses,
    writtenAt: run.bus.lastWrite(segDevice, addresses, time),
    frame,
    selected: frame > 0 ? selection(run, crossing, time, frame) : undefined,
  };
}
