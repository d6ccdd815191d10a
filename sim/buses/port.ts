import type { PinChanges } from './pin-changes.js';

export type { PinChanges };

/** The time of something that has not happened, or that was already so when the input began. */
export const LONG_AGO = -Infinity;

/** The chip's latest answer on the data pins. It is valid from `from` to `validUntil`, and released at `until`. */
export interface ChipDrive {
  from: number;
  validUntil: number;
  until: number;
  /** Negative if undefined. */
  byte: number;
}

/** Stands between the board and one chip's core: puts the changes of one instant in order, and times them. */
export interface Port {
  /** Absent on a bus that the chip never drives. */
  readonly chipDrive?: ChipDrive;
  /** Sets the starting levels. They make no edge, and how long they have lasted is unknown. */
  preset(levels: number, unknown: number, floating: number): void;
  /** The time is read from the core's `now`. Passing it as an argument would allocate a number on every call. */
  drive(levels: number, unknown: number, floating: number): void;
  /**
   * A quicker `drive` for one change inside a serial transfer, with no pin at x or z. It returns false if the change
   * needs the full `drive`.
   */
  driveBit?(levels: number): boolean;
  /**
   * The fast path for many changes. Call it after `drive` has taken the change before `from`. It takes as many changes
   * as it can before the time `scan.nextAt`, and returns the index of the first one that it did not take.
   */
  burst?(changes: PinChanges, from: number, to: number, scan: { readonly nextAt: number }): number;
}
