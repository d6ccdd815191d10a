import type { Board } from '../board/board.js';
import type { Listener } from '../board/listener.js';
import { PinLogWriter } from './pin-log.js';
import { ALL_TIME, type TimeWindow } from './sampler.js';
import { type Snapshot, takeSnapshot } from './snapshot.js';

export const MOST_PIN_CHANGES = 2_000_000;

/** A stretch of a run, from which a simulator can work out every other signal again. */
export interface Recording {
  readonly start: Snapshot<number[]>;
  readonly end: number;
  readonly count: number;
  readonly pinLog: Uint8Array;
  /** It ends early because it reached the limit. */
  readonly isFull: boolean;
}

/** Records the state at the start of a window, and the host's pin changes from there. */
export class Recorder implements Listener {
  /** Open only until the first step inside the window, which may come long before the next pin change. */
  scanWindow: TimeWindow | undefined;
  private start: Snapshot<number[]> | undefined = undefined;
  private readonly log = new PinLogWriter();
  private fullAt = Infinity;

  constructor(
    private readonly board: Board,
    private readonly window = ALL_TIME,
    private readonly limit = MOST_PIN_CHANGES,
  ) {
    this.scanWindow = { from: window.from, to: Infinity };
    if (board.now >= window.from) this.begin();
    board.listeners.push(this);
  }

  tick(): void {
    this.begin();
  }

  pins(time: number, isPreset: boolean): void {
    if (time < this.window.from) return;
    if (!this.start) this.begin();
    else if (time <= this.window.to && time <= this.fullAt) {
      this.log.add(time, this.board, isPreset);
      if (this.log.count >= this.limit) this.fullAt = time;
    }
  }

  finish(): Recording {
    const { board, log, fullAt } = this;
    const start = this.start ?? this.begin();
    const end = Math.max(start.time, Math.min(board.now, this.window.to));
    return { start, end: Math.min(end, fullAt), count: log.count, pinLog: log.bytes, isFull: fullAt < end };
  }

  private begin(): Snapshot<number[]> {
    this.scanWindow = undefined;
    this.start = takeSnapshot(this.board, (bytes) => [...bytes]);
    return this.start;
  }
}
