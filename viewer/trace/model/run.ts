import { Board } from '../../../sim/board/board.js';
import type { Chip } from '../../../sim/contract.js';
import type { Finding } from '../../../sim/findings/findings.js';
import { measurePictures } from '../../../sim/glass/picture.js';
import { MAX_TIME_PS } from '../../../sim/text/quantities.js';
import type { PinLog } from '../../../sim/trace/pin-log.js';
import { Probes } from '../../../sim/trace/probes.js';
import { Sampler, type TimeWindow } from '../../../sim/trace/sampler.js';
import { restoreSnapshot, type Snapshot, takeSnapshot } from '../../../sim/trace/snapshot.js';
import type { TraceDocument } from '../../trace-page.js';
import { BusLog } from './bus-log.js';
import { type Occurrence, Repeats } from './occurrences.js';
import { lastAtOrBefore, Track } from './track.js';

interface Keyframe {
  readonly snapshot: Snapshot;
  /** The first pin change after it. */
  readonly next: number;
}

const CHANGES_PER_KEYFRAME = 4096;
/** A long wait is slow to simulate, so a keyframe is also kept after this much time, until there are `MOST_KEYFRAMES`. */
const TIME_PER_KEYFRAME = 100e9;
const MOST_KEYFRAMES = 2000;
/** Enough to show both polarities of a pixel, however short the input is. */
export const FRAMES_RUN_ON = 2;

/** Picks the signals to trace from those of the board that will be played. */
type ChooseProbes = (probes: Probes) => Probes['all'];

/** A recorded run, which can be simulated again from any moment. */
export class Run {
  readonly from: number;
  /** Where the input ends. If the display clock is running then, the run goes on to `to` with the pins as they were left. */
  readonly inputEnd: number;
  readonly to: number;
  readonly bus: BusLog;
  /** The shortest step of the display clock, or Infinity if it never ran. */
  readonly scanPeriod: number;
  /** The highest V0 of the run, which is full scale for the voltage across a pixel. */
  readonly peakVolts: number;
  private readonly keyframes: Keyframe[];
  private readonly occurrences: ReadonlyMap<Finding, readonly Occurrence[]>;

  constructor(
    readonly chip: Chip,
    private readonly document: TraceDocument,
    readonly log: PinLog,
  ) {
    this.from = document.start.time;
    this.inputEnd = document.end;
    this.keyframes = [{ snapshot: document.start, next: 0 }];
    const board = this.restore(this.keyframes[0]);
    this.bus = new BusLog(board);
    for (const { checker } of board.devices) checker.sampleEvery(document.samplePeriod);
    const repeats = new Repeats(board);
    const hasRepeats = document.findings.some(({ count }) => count > 1);
    let period = board.scan.period || Infinity;
    let [peak, commands] = [board.primary.core.value('V0'), 0];
    for (let index = 0; index < log.count; index++) {
      log.play(index, board);
      if (hasRepeats) repeats.note();
      if (board.primary.transfers.commands > commands) peak = Math.max(peak, board.primary.core.value('V0'));
      commands = board.primary.transfers.commands;
      if (board.scan.period > 0) period = Math.min(period, board.scan.period);
      if (this.wantsKeyframe(board, index + 1))
        this.keyframes.push({ snapshot: takeSnapshot(board, (bytes) => bytes.slice()), next: index + 1 });
    }
    this.bus.finish();
    this.scanPeriod = period;
    this.peakVolts = peak;
    const input = { from: this.from, to: this.inputEnd };
    this.occurrences = new Map(document.findings.map((finding) => [finding, repeats.of(finding, input)]));
    this.play(board, log.count, this.inputEnd);
    const frameHz = document.isCutShort ? 0 : measurePictures(board)[0].frameHz;
    this.to = Math.min(MAX_TIME_PS, this.inputEnd + (frameHz > 0 ? Math.ceil((FRAMES_RUN_ON * 1e12) / frameHz) : 0));
  }

  /** Each time that a finding happened in the stretch that the page holds. */
  occurrencesOf(finding: Finding): readonly Occurrence[] {
    return this.occurrences.get(finding) ?? [];
  }

  /** The pins that the host changed at exactly this time, as a mask. */
  pinsMovedAt(time: number): number {
    let moved = 0;
    for (let index = this.changeAt(time); this.log.times[index] === time; index--) moved |= this.log.movedBy(index);
    return moved;
  }

  /** A new board, as it was once everything at `time` had happened. */
  boardAt(time: number): Board {
    const { keyframes } = this;
    const index = lastAtOrBefore(keyframes.length, (each) => keyframes[each].snapshot.time, time);
    const keyframe = keyframes[Math.max(0, index)];
    const board = this.restore(keyframe);
    this.play(board, keyframe.next, time);
    return board;
  }

  /** The changes of some signals inside a window. */
  trace(choose: ChooseProbes, window: TimeWindow): Track[] {
    const isFromStart = window.from <= this.from;
    const board = isFromStart ? this.restore(this.keyframes[0]) : this.boardAt(window.from);
    const source = new Probes(board);
    const probes = choose(source);
    const tracks = probes.map(() => new Track());
    board.listeners.push(new Sampler(source, probes, window, (index, time, value) => tracks[index].push(time, value)));
    this.play(board, isFromStart ? 0 : this.changeAt(window.from) + 1, window.to);
    return tracks;
  }

  /** The index of the last pin change up to `time`. */
  changeAt(time: number): number {
    return lastAtOrBefore(this.log.count, (index) => this.log.times[index], time);
  }

  /** When a script line played. One that moves no pin and takes no time stands for the last before it that does. */
  spanOfLine(line: number): TimeWindow {
    const { lines, times } = this.log;
    const last = lines.findLastIndex((each) => each > 0 && each <= line);
    if (last < 0) return { from: this.from, to: this.from };
    const first = lines.indexOf(lines[last]);
    return { from: first > 0 ? times[first - 1] : this.from, to: times[last] };
  }

  private wantsKeyframe({ now, unknown, pins }: Board, next: number): boolean {
    const last = this.keyframes[this.keyframes.length - 1];
    const isDue =
      next - last.next >= CHANGES_PER_KEYFRAME ||
      (now - last.snapshot.time >= TIME_PER_KEYFRAME && this.keyframes.length < MOST_KEYFRAMES);
    // A restored board would take a strobe at x for one that never had a level.
    return isDue && (unknown & (pins.strobe | pins.direction)) === 0;
  }

  private restore({ snapshot }: Keyframe): Board {
    const board = new Board(this.chip, this.document.board);
    restoreSnapshot(board, snapshot);
    return board;
  }

  private play(board: Board, first: number, until: number): void {
    const { log } = this;
    for (let index = first; index < log.count && log.times[index] <= until; index++) log.play(index, board);
    if (until > board.now) board.advance(until);
  }
}
