// The 6800 bus: a high pulse on E makes an access, and RW says whether it is a read.
import { parallelProtocol } from '../parallel/protocol.js';
import type { Protocol } from '../protocol.js';

export const motorola: Protocol = parallelProtocol(
  {
    E: { job: 'strobe', idle: 0, usual: 'e rde', doubtful: 'en ena enable' },
    RW: { job: 'direction', idle: 0, tie: 0, usual: 'rw rnw wrrw', doubtful: 'wr' },
  },
  ['E'],
  ({ strobe: enable, direction: readPin }) => ({
    strobes: enable,
    idle: 0,
    strobeOf: { write: enable, read: enable },
    readPin,
    selectLatches: true,
    accessAt: (levels) => (levels & enable ? (levels & readPin ? 'read' : 'write') : undefined),
  }),
);
