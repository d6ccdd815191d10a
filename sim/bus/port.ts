/** The time of something that has not happened, or that was already so when the input began. */
export const LONG_AGO = -Infinity;

/** Stands between the board and one chip's core: puts the changes of one instant in order, and times them. */
export interface Port {
  /** Takes on levels with no edge and no known age. */
  preset(levels: number, unknown: number, floating: number): void;
  drive(time: number, levels: number, unknown: number, floating: number): void;
}
