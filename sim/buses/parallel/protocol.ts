// What the parallel protocols share. They differ only in their roles and in how those strobe.
import type { Protocol } from '../protocol.js';
import { parallelFaults } from './faults.js';
import { ParallelHost } from './host.js';
import { ParallelPort } from './port.js';
import type { StrobingOf } from './strobing.js';

const SLOW_DOWN = 'Leave more time between accesses.';

/** RS, and any role that is not a strobe, must be steady around a pulse. */
export function parallelProtocol(
  roles: Protocol['roles'],
  strobes: readonly string[],
  strobingOf: StrobingOf,
): Protocol {
  const addressPins = ['RS', ...Object.keys(roles).filter((role) => !strobes.includes(role))].join(' and ');
  return {
    roles,
    strobes,
    takesOldData: true,
    measures: {
      'address-setup': [`The setup time of ${addressPins}`, `Set ${addressPins} earlier.`],
      'address-hold': [`The hold time of ${addressPins}`, `Change ${addressPins} later.`],
      'data-setup': ['The setup time of the data', 'Put the data out earlier.'],
      'data-hold': ['The hold time of the data', 'Change the data later.'],
      'write-cycle': ['A write cycle', SLOW_DOWN],
      'write-pulse': ['A write pulse', 'Make the strobe longer.'],
      'write-gap': ['The pause after a write pulse', SLOW_DOWN],
      'read-cycle': ['A read cycle', SLOW_DOWN],
      'read-pulse': ['A read pulse', 'Make the strobe longer.'],
      'read-gap': ['The pause after a read pulse', SLOW_DOWN],
    },
    rateName: 'write rate',
    faults: parallelFaults(strobingOf),
    framing: ({ isWriteOnly }) => ({
      clocksPerByte: 1,
      hasAddressPin: true,
      hasSelectPin: true,
      canRead: !isWriteOnly,
      hasDummyRead: true,
    }),
    shortestPeriod: (limits) =>
      Math.max(limits.longest('write-cycle'), limits.longest('write-pulse') + limits.longest('write-gap')),
    port: (context) => new ParallelPort(context, strobingOf(context.pins)),
    host: (context) => new ParallelHost(context, strobingOf(context.pins)),
  };
}
