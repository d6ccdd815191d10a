import type { Board } from '../../../sim/board/board.js';
import type { Finding } from '../../../sim/findings/findings.js';
import type { TimeWindow } from '../../../sim/trace/sampler.js';
import { lastAtOrBefore, Track } from './track.js';

/** One time at which a finding happened. */
export interface Occurrence {
  readonly time: number;
  /** For a timing miss, the interval that ends at `time`, in picoseconds. */
  readonly measured?: number;
}

const picoseconds = (nanoseconds: number): number => Math.round(nanoseconds * 1000);

/** A result lists only a finding's first times. This watches a replay for all of them, and for each timing miss's interval. */
export class Repeats {
  private readonly seen = new Map<Finding, Track>();

  constructor(private readonly board: Board) {}

  /** Called after each pin change. */
  note(): void {
    for (const finding of this.board.findings.all) {
      const track = this.seen.get(finding) ?? new Track();
      if (track.count === finding.count) continue;
      this.seen.set(finding, track);
      while (track.count < finding.count) track.push(this.board.now, picoseconds(finding.worstNs ?? NaN));
      // With the worst miss forgotten, the checker records the next one whatever its length.
      finding.worstNs = undefined;
    }
  }

  /** Each time that a finding of the first run happened inside a window, in order. */
  of(finding: Finding, { from, to }: TimeWindow): Occurrence[] {
    const again = this.trackOf(finding);
    const times = finding.timesNs.map(picoseconds);
    const lastListed = times[times.length - 1];
    for (let index = again.indexAt(lastListed) + 1; index < again.count && times.length < finding.count; index++)
      times.push(again.times[index]);
    const intervalAt = (time: number): number | undefined => {
      if (finding.measuredNs === undefined) return undefined;
      if (time === times[0]) return picoseconds(finding.measuredNs);
      const index = again.indexAt(time);
      return again.times[index] === time ? again.values[index] : undefined;
    };
    return times.filter((time) => time >= from && time <= to).map((time) => ({ time, measured: intervalAt(time) }));
  }

  /** A replay that starts late first meets a finding at another time, and may word it differently. */
  private trackOf({ rule, measure, timeNs, message }: Finding): Track {
    const alike = [...this.seen.keys()].filter((each) => each.rule === rule && each.measure === measure);
    const same =
      alike.find((each) => each.message === message) ??
      alike.find((each) => each.timeNs === timeNs) ??
      (alike.length === 1 ? alike[0] : undefined);
    return (same && this.seen.get(same)) ?? new Track();
  }
}

/** The index of the last occurrence up to `time`, or -1. */
export function occurrenceAt(occurrences: readonly Occurrence[], time: number): number {
  return lastAtOrBefore(occurrences.length, (index) => occurrences[index].time, time);
}

/** The index of the shortest interval, or -1 if none was measured. */
export function worstOf(occurrences: readonly Occurrence[]): number {
  let [worst, shortest] = [-1, Infinity];
  for (const [index, { measured = Infinity }] of occurrences.entries())
    if (measured < shortest) [worst, shortest] = [index, measured];
  return worst;
}
