import type { PinRange } from '../../../sim/buses/pin-layout.js';
import type { TraceSubject } from '../../trace-page.js';

/** What a capture calls a pin. For the data bus, that is its vector's name, or the names of its highest and lowest lines. */
export function captureNameOf({ captureNames = {} }: TraceSubject, pin: PinRange | undefined): string | undefined {
  if (!pin) return undefined;
  const lines = Array.from({ length: pin.width }, (_, index) => captureNames[pin.bit + index]);
  const names = [...new Set(lines.filter((name) => name !== undefined))];
  return names.length > 1 ? `${names.at(-1)}…${names[0]}` : names[0];
}
