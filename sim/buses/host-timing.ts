import type { Limits } from './limits.js';

/** Even where a table allows 0, the host keeps edges this far apart, so that their order is plain in a trace. */
const SHORTEST_STEP = 1000;

/** The phases of a serial statement, in picoseconds. Data changes as SCLK falls. */
export interface SerialPlan {
  /** From chip select to the first rising edge. */
  readonly lead: number;
  readonly high: number;
  readonly low: number;
  /** From the last falling edge to deselect, and from there to the next statement. */
  readonly trail: number;
  readonly rest: number;
}

/** The phases of a parallel access: RS and data out, the strobe, holding them, and the rest of the cycle. */
export interface AccessPlan {
  readonly setup: number;
  readonly pulse: number;
  readonly hold: number;
  readonly rest: number;
}

const step = (...lengths: number[]): number => Math.max(SHORTEST_STEP, ...lengths);

export function planSerial(limits: Limits): SerialPlan {
  const high = step(limits.longest('clock-high', 'data-hold'));
  const low = step(
    limits.longest('clock-low', 'data-setup'),
    limits.longest('clock-cycle') - high,
    Math.ceil(limits.longest('address-setup') / 7) - high,
  );
  const trail = Math.max(0, limits.longest('select-hold') - high);
  return {
    lead: step(limits.longest('select-setup', 'data-setup')),
    high,
    low,
    trail,
    rest: step(low, limits.longest('address-hold') - high - trail),
  };
}

export function planAccess(limits: Limits, kind: 'write' | 'read'): AccessPlan {
  const setup = limits.longest('address-setup');
  const pulse = step(
    limits.longest(`${kind}-pulse`),
    kind === 'read' ? limits.longest('access') : limits.longest('data-setup') - setup,
  );
  const hold = step(limits.longest('address-hold', kind === 'read' ? 'output-disable' : 'data-hold'));
  const untilNextPulse = Math.max(limits.longest(`${kind}-gap`), limits.longest(`${kind}-cycle`) - pulse);
  return { setup, pulse, hold, rest: step(untilNextPulse - hold - setup) };
}
