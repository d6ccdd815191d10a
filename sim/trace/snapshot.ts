import type { Board } from '../board/board.js';

interface ChipState<Bytes> {
  readonly registers: Readonly<Record<string, number>>;
  readonly ram: Bytes;
  readonly written: Bytes;
  readonly latch: Bytes;
}

/** Enough of a board to go on from here, though not its findings or the ages of its pins. */
export interface Snapshot<Bytes extends ArrayLike<number> = ArrayLike<number>> {
  readonly time: number;
  readonly pins: readonly [levels: number, unknown: number, floating: number];
  /** The primary chip's own view of the pins, which has the board's clock on it. */
  readonly primaryLevels: number;
  /** When the display clock next steps, or null while it is stopped. */
  readonly nextStep: number | null;
  readonly chips: readonly ChipState<Bytes>[];
}

/** `copy` chooses how RAM is held: as typed arrays, or as plain ones for JSON. */
export function takeSnapshot<Bytes extends ArrayLike<number>>(
  { now, levels, unknown, floating, primary, scan, devices }: Board,
  copy: (bytes: Uint8Array) => Bytes,
): Snapshot<Bytes> {
  return {
    time: now,
    pins: [levels, unknown, floating],
    primaryLevels: primary.levels,
    nextStep: Number.isFinite(scan.nextAt) ? scan.nextAt : null,
    chips: devices.map(({ core }) => ({
      registers: { ...core.registers },
      ram: copy(core.ram),
      written: copy(core.written),
      latch: copy(core.latch),
    })),
  };
}

/** Puts a new board, built with the same options, into a saved state. */
export function restoreSnapshot(board: Board, { time, pins, primaryLevels, nextStep, chips }: Snapshot): void {
  const load = (): void => {
    for (const [index, { core }] of board.devices.entries()) {
      core.now = time;
      core.load(chips[index].registers);
      core.ram.set(chips[index].ram);
      core.written.set(chips[index].written);
      core.latch.set(chips[index].latch);
    }
    board.controlChanged();
  };
  board.now = time;
  load();
  board.preset(...pins);
  board.scan.restoreClock(primaryLevels);
  // Setting the clock pins made edges, so the registers are loaded again.
  load();
  board.nets.carryLevels();
  load();
  board.scan.nextAt = nextStep ?? Infinity;
}
