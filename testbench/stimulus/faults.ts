import fc from 'fast-check';
import { COMMON_FAULTS, setPin } from '../../sim/buses/fault-lines.js';
import { layoutOf, protocolOf } from '../../sim/buses/index.js';
import type { Choose } from '../../sim/buses/protocol.js';
import type { Bus, ChipDescription } from '../../sim/contract.js';

/** More choices than any fault makes. */
const CHOICES = 48;

/** The longest that the chip can stay busy after a reset, at any VDD. */
function resetTimeNs({ timing }: ChipDescription): number {
  const rows = timing.flatMap(({ limits }) => limits.filter(({ measure }) => measure === 'reset-time'));
  return Math.max(0, ...rows.flatMap(({ ns }) => ns.map(Number)));
}

/**
 * Things that a host should not do on this bus. Each is one step, and leaves the bus idle. One that pulses the reset
 * pin ends by waiting out the reset, or the chip would ignore the steps that follow.
 */
export function faults(description: ChipDescription, bus: Bus): fc.Arbitrary<string> {
  const pins = layoutOf(description, bus);
  const waitNs = resetTimeNs(description);
  const rolls = fc.noBias(fc.uint8Array({ minLength: CHOICES, maxLength: CHOICES }));
  return fc.tuple(fc.constantFrom(...COMMON_FAULTS, ...protocolOf(bus).faults), rolls).map(([fault, rolled]) => {
    let next = 0;
    const choose: Choose = (...options) => options[rolled[next++ % CHOICES] % options.length];
    const lines = fault(choose, pins);
    const mustWait = waitNs > 0 && lines[0] === setPin(pins, pins.reset, 0);
    return [...lines, ...(mustWait ? [`wait ${waitNs}ns`] : [])].join('\n');
  });
}
