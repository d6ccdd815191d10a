import type { InputPin } from '../contract.js';

/** What a bus uses a pin for. A `strobe` latches bits, and a `direction` tells a read from a write. */
export type Job = 'strobe' | 'direction' | 'data' | 'address' | 'select' | 'reset';

/** Names that people give a signal, in lower case. Those in `doubtful` often mean something else. */
export interface UsualNames {
  readonly usual: string;
  readonly doubtful?: string;
}

export interface Role extends UsualNames {
  readonly job: Job;
  /** Its level between transfers. */
  readonly idle: number;
  /** The level that lets writes work when a capture lacks the pin. Absent when no level does. */
  readonly tie?: number;
  /** A resistor makes the line high while nobody drives it. */
  readonly isPulledUp?: boolean;
  /** Another name that works for it. */
  readonly alias?: string;
}

/** How one bus of one chip makes bytes out of strobes. */
export interface Framing {
  /** 1 on a parallel bus. */
  readonly clocksPerByte: number;
  /** False where the traffic itself tells data from commands. */
  readonly hasAddressPin: boolean;
  /** False on a bus with no chip select, where the traffic itself starts and ends a transfer and addresses the chip. */
  readonly hasSelectPin: boolean;
  readonly canRead: boolean;
  /** The first data read after a write gives a byte with no defined value. */
  readonly hasDummyRead: boolean;
}

/** The roles that belong to no one protocol. Each `name` works on every chip, beside the name in its datasheet. */
export const COMMON_ROLES: Readonly<Record<NonNullable<InputPin['role']>, UsualNames & { readonly name: string }>> = {
  select: { name: 'CSB', usual: 'cs cs0 cs1 ss ce sce ssel csel chipselect', doubtful: 'enable sel select' },
  reset: { name: 'RESETB', usual: 'res rst reset' },
  address: { name: 'RS', usual: 'rs dc a0 cd dnc regsel datacmd cmddata datacommand', doubtful: 'di' },
  // Each of these is followed by the number of a bit.
  data: { name: 'DB', usual: 'db d data dat dq dbus databus' },
};
