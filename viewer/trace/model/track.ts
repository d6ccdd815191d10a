/** The last index whose time is at or before `time`, or -1. */
export function lastAtOrBefore(count: number, timeOf: (index: number) => number, time: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (timeOf(middle) <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

function doubled(array: Float64Array): Float64Array {
  const larger = new Float64Array(2 * array.length);
  larger.set(array);
  return larger;
}

/** Values in order of time. Each lasts until the next. */
export class Track {
  times: Float64Array = new Float64Array(64);
  values: Float64Array = new Float64Array(64);
  count = 0;

  /** A track of moments that have no value. */
  static ofTimes(times: readonly number[]): Track {
    const track = new Track();
    for (const time of times) track.push(time, 0);
    return track;
  }

  push(time: number, value: number): void {
    if (this.count === this.times.length) [this.times, this.values] = [doubled(this.times), doubled(this.values)];
    this.times[this.count] = time;
    this.values[this.count++] = value;
  }

  indexAt(time: number): number {
    return lastAtOrBefore(this.count, (index) => this.times[index], time);
  }

  /** The time of the nearest change after `time`, or before it. */
  edgeFrom(time: number, direction: 1 | -1): number | undefined {
    const index = direction > 0 ? this.indexAt(time) + 1 : this.indexAt(time - 1);
    return index >= 0 && index < this.count ? this.times[index] : undefined;
  }
}
