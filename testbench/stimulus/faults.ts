import fc from 'fast-check';
import { COMMON_FAULTS } from '../../sim/buses/fault-lines.js';
import { protocolOf } from '../../sim/buses/index.js';
import type { PinLayout } from '../../sim/buses/pin-layout.js';
import type { Choose } from '../../sim/buses/protocol.js';

/** More choices than any fault makes. */
const CHOICES = 48;

/** Things that a host should not do on this bus. Each is one step, and leaves the bus idle. */
export function faults(pins: PinLayout): fc.Arbitrary<string> {
  const rolls = fc.noBias(fc.uint8Array({ minLength: CHOICES, maxLength: CHOICES }));
  return fc.tuple(fc.constantFrom(...COMMON_FAULTS, ...protocolOf(pins.bus).faults), rolls).map(([fault, rolled]) => {
    let next = 0;
    const choose: Choose = (...options) => options[rolled[next++ % CHOICES] % options.length];
    return fault(choose, pins).join('\n');
  });
}
