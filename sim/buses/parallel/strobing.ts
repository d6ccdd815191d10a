import type { PinLayout } from '../pin-layout.js';

export type Access = 'write' | 'read';

/** How a parallel protocol uses its two control pins. Numbers are masks of the pin word, or levels under them. */
export interface Strobing {
  /** The pins whose pulses make accesses, and their levels between accesses. */
  readonly strobes: number;
  readonly idle: number;
  /** The one of them that each kind of access pulses. */
  readonly strobeOf: Readonly<Record<Access, number>>;
  /** The pin that is high for a read and low for a write, and is timed like RS. 0 if there is none. */
  readonly readPin: number;
  /** Whether chip select can end a write and latch it. */
  readonly selectLatches: boolean;
  /** The access that these levels make on a chip that is selected. */
  accessAt(levels: number): Access | undefined;
}

export type StrobingOf = (pins: PinLayout) => Strobing;
