import fc from 'fast-check';
import { COMMON_FAULTS, setPin } from '../../sim/buses/fault-lines.js';
import { layoutOf, protocolOf } from '../../sim/buses/index.js';
import type { PinLayout } from '../../sim/buses/pin-layout.js';
import type { Choose } from '../../sim/buses/protocol.js';
import type { Chip } from '../../sim/contract.js';
import type { Scenario } from './scenario.js';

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

/**
 * Adds a wait for the chip's reset time after each fault that pulses the reset pin. Without it, the chip would ignore
 * the steps that follow.
 */
export function waitingOutResets({ description }: Chip): (scenario: Scenario) => Scenario {
  const cells = description.timing.flatMap(({ limits }) => limits.filter(({ measure }) => measure === 'reset-time'));
  const longestNs = Math.max(0, ...cells.flatMap(({ ns }) => ns.map(Number)));
  const pins = layoutOf(description, description.buses[0]);
  const pulse = `${setPin(pins, pins.reset, 0)}\n`;
  return (scenario) => ({
    ...scenario,
    steps: scenario.steps.map((step) =>
      longestNs > 0 && step.startsWith(pulse) ? `${step}\nwait ${longestNs}ns` : step,
    ),
  });
}
