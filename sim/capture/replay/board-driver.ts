import type { Board } from '../../board.js';
import type { PinListener } from './pin-word.js';

const BATCH_LENGTH = 4096;

/** Hands a capture's pin words to a board, in batches. Call `flush` at the end. */
export class BoardDriver implements PinListener {
  readonly done = false;
  everHigh = 0;
  everLow = 0;
  private readonly batch = { times: new Float64Array(BATCH_LENGTH), levels: new Int32Array(BATCH_LENGTH) };
  private waiting = 0;

  constructor(
    private readonly board: Board,
    private readonly startPs: number,
    private strayBits: number,
  ) {}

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
    if (unknown !== 0) {
      this.flush();
      this.board.drive(this.startPs + timePs, levels, unknown, floating);
      return;
    }
    this.batch.times[this.waiting] = this.startPs + timePs;
    this.batch.levels[this.waiting] = levels;
    if (++this.waiting === BATCH_LENGTH) this.flush();
  }

  flush(): void {
    this.board.driveAll(this.batch, 0, this.waiting);
    this.waiting = 0;
  }

  /** Lets the pins move with no edge reaching the chip. */
  private skip(timePs: number, levels: number, unknown: number, floating: number): void {
    const { board } = this;
    if (levels & ~board.levels & ~board.unknown & board.pins.strobe) this.strayBits--;
    board.advance(this.startPs + timePs);
    this.start(levels, unknown, floating);
  }
}
