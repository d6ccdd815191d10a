// The 8080 bus: a low pulse on /WR writes, and one on /RD reads.
import { parallelProtocol } from '../parallel/protocol.js';
import type { Protocol } from '../protocol.js';

export const intel: Protocol = parallelProtocol(
  {
    '/WR': { job: 'strobe', idle: 1, usual: 'wr we write wrrw', doubtful: 'rw' },
    '/RD': { job: 'direction', idle: 1, tie: 1, usual: 'rd read rde', doubtful: 're oe' },
  },
  ['/WR', '/RD'],
  ({ strobe: write, direction: read }) => ({
    strobes: write | read,
    idle: write | read,
    strobeOf: { write, read },
    readPin: 0,
    selectLatches: false,
    accessAt: (levels) => (levels & write ? (levels & read ? undefined : 'read') : 'write'),
  }),
);
