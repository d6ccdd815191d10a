/** How to turn a word in the user's own bit layout into the pin word. */
interface WordLayout {
  /** The pin word for a word of 0. */
  readonly atZero: number;
  /** For each of the user's words, the pins that differ from `atZero`. */
  readonly flips: Int32Array;
}

/** Instants in order of time, each with the whole pin word and no pin at x or z. */
export interface PinChanges {
  readonly times: Float64Array;
  readonly levels: Int32Array;
  /** Set if the arrays hold a user's nanoseconds and words. They are read in place, since a copy costs a third more. */
  readonly layout?: WordLayout;
}

/** The nearest whole picosecond. This is `Math.round` without the branch that makes it slow. */
export function toPicoseconds(nanoseconds: number): number {
  return Math.floor(nanoseconds * 1000 + 0.5);
}

export function timeAt({ times, layout }: PinChanges, index: number): number {
  return layout === undefined ? times[index] : toPicoseconds(times[index]);
}

export function levelsAt({ levels, layout }: PinChanges, index: number): number {
  return layout === undefined ? levels[index] : layout.atZero ^ layout.flips[levels[index]];
}
