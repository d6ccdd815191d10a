/** One byte that crossed the bus. */
export interface Transfer {
  readonly time: number;
  /** The script line, if there is one. */
  readonly line?: number;
  /** The chip's index on the board. */
  readonly device: number;
  readonly kind: 'command' | 'data' | 'read' | 'status';
  /** Null for a read with no defined value. */
  readonly byte: number | null;
  /** For a command: its index in `Chip.instructions` or -1, and which of its bytes this is, from 0. */
  readonly instruction: number;
  readonly part: number;
}

/** Watches a board. Times are picoseconds. */
export interface Listener {
  /** After each instant in which the host changed pins, once the chips have settled. A preset made no edge. */
  pins?(time: number, isPreset: boolean): void;
  /** Inside the edge that completes a byte, so the registers are still as they were before it. */
  transfer?(transfer: Transfer): void;
  ramWritten?(device: number, address: number): void;
  /** After each step of the display clock inside `scanWindow`. Outside every window the board may skip whole frames. */
  tick?(time: number): void;
  /** Read afresh at each step, so a listener can close it early. */
  readonly scanWindow?: { readonly from: number; readonly to: number };
}
