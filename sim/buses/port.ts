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
  /** Takes on levels with no edge and no known age. */
  preset(levels: number, unknown: number, floating: number): void;
  /** The time is the core's `now`: as an argument, it would be allocated on every call. */
  drive(levels: number, unknown: number, floating: number): void;
  /** A quicker `drive` for one change inside a serial transfer, with no pin at x or z. If it cannot, it returns false. */
  driveBit?(levels: number): boolean;
  /**
   * After `drive` has had the change before `from`, takes those that it can by a quicker way, up to `scan.nextAt`.
   * Returns the index of the first that it left.
   */
  burst?(changes: PinChanges, from: number, to: number, scan: { readonly nextAt: number }): number;
}
