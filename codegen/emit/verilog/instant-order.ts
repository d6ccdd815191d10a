// The order in which the simulator's ports take pins that change in one instant, as Verilog. A strobe that ends comes
// first, then chip select, and then the data. The logic gets that order by reading some pins a moment late.
import type { Bus, DeclaredPin } from '../../declarations.js';

/** Spells one bit of the input pin word, as it is now and as it was just before this instant. */
export type BitReader = (bit: number) => { readonly now: string; readonly before: string };

const isAt = (bit: string, level: number): string => (level ? bit : `!${bit}`);

/**
 * The condition under which, on this bus, the logic reads the level that this pin had just before the instant. It is
 * undefined if the logic always reads the present level.
 */
export function readsLate(
  pin: DeclaredPin,
  { strobes, roles, takesOldData }: Bus,
  read: BitReader,
): string | undefined {
  const isStrobe = Object.keys(strobes).some((role) => roles[role] === pin.bit);
  const anyStrobe = (test: (bit: ReturnType<BitReader>, idle: number) => string): string =>
    `(${Object.entries(strobes)
      .map(([role, idle]) => test(read(roles[role]), idle))
      .join(' || ')})`;
  if (pin.role === 'select') {
    if (takesOldData) return anyStrobe(({ now, before }, idle) => `(${isAt(before, 1 - idle)} && ${isAt(now, idle)})`);
    return `${isAt(read(pin.bit).before, pin.active ?? 0)} && ${anyStrobe(({ now, before }) => `${now} != ${before}`)}`;
  }
  const isCarried = pin.role === 'data' || pin.role === 'address' || Object.values(roles).includes(pin.bit);
  return takesOldData && isCarried && !isStrobe ? anyStrobe(({ before }, idle) => isAt(before, 1 - idle)) : undefined;
}
