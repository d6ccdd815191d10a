// What the readers need to take text straight from its bytes.
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const ZERO = 0x30;

/** The number that four decimal digits at this place spell, or -1 if they are not all digits. It takes them in one word. */
export function fourDigitsAt(view: DataView, at: number): number {
  const word = view.getInt32(at, true);
  const digits = (word - 0x30303030) | 0;
  // A byte under '0' has borrowed, and one over '9' carries into its top bit.
  if (((word + 0x46464646) | digits) & 0x80808080) return -1;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (pairs & 0xff) * 100 + (pairs >> 16);
}
