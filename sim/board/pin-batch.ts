import type { Board } from './board.js';

const CAPACITY = 512;

/** Holds pin changes back, so that a board can take them together, which is quicker. */
export class PinBatch {
  private readonly times = new Float64Array(CAPACITY);
  private readonly levels = new Int32Array(CAPACITY);
  private count = 0;

  constructor(private readonly board: Board) {}

  /** As `Board.drive`. A change with a pin at x or z is not held back. */
  add(time: number, levels: number, unknown: number, floating: number): void {
    if (unknown !== 0) {
      this.flush();
      this.board.drive(time, levels, unknown, floating);
      return;
    }
    this.times[this.count] = time;
    this.levels[this.count] = levels;
    if (++this.count === CAPACITY) this.flush();
  }

  flush(): void {
    const { times, levels, count } = this;
    this.count = 0;
    if (count > 0) this.board.driveAll({ times, levels }, 0, count);
  }
}
