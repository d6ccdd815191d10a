import type { Board } from '../../../sim/board/board.js';
import { PinBatch } from '../../../sim/board/pin-batch.js';
import type { PinListener } from './pin-word.js';

/** Fewer changes than this join the batch that is being gathered, so that a burst can take them with the next. */
const WORTH_A_BATCH = 32;

/** Hands a capture's pin words to a board, in batches. Call `flush` at the end. */
export class BoardDriver implements PinListener {
  readonly done = false;
  everHigh = 0;
  everLow = 0;
  private readonly batch: PinBatch;

  constructor(
    private readonly board: Board,
    private readonly startPs: number,
    private strayBits: number,
  ) {
    this.batch = new PinBatch(board);
  }

  start(levels: number, unknown: number, floating: number): void {
    this.everHigh |= levels;
    this.everLow |= ~levels;
    this.board.preset(levels, unknown, floating);
  }

  drive(timePs: number, levels: number, unknown: number, floating: number): void {
    if (this.strayBits > 0) {
      this.skip(timePs, levels, unknown, floating);
      return;
    }
    this.everHigh |= levels;
    this.everLow |= ~levels;
    this.batch.add(this.startPs + timePs, levels, unknown, floating);
  }

  driveAll(times: Float64Array, levels: Int32Array, count: number): boolean {
    if (this.strayBits > 0 || count < WORTH_A_BATCH) return false;
    const { startPs } = this;
    let { everHigh, everLow } = this;
    for (let index = 0; index < count; index++) {
      times[index] += startPs;
      everHigh |= levels[index];
      everLow |= ~levels[index];
    }
    this.everHigh = everHigh;
    this.everLow = everLow;
    this.flush();
    this.board.driveAll({ times, levels }, 0, count);
    return true;
  }

  flush(): void {
    this.batch.flush();
  }

  /** Lets the pins move with no edge reaching the chip. */
  private skip(timePs: number, levels: number, unknown: number, floating: number): void {
    const { board } = this;
    if (levels & ~board.levels & ~board.unknown & board.pins.strobe) this.strayBits--;
    board.advance(this.startPs + timePs);
    this.start(levels, unknown, floating);
  }
}
