import type { Finding } from './findings.js';

/** With these faults, the chip does not even see the clock or the frames that were meant. */
const WRONG_LINES = ['wrong-bus', 'lines-swapped'];
/** With these, the pins' timing is as it was meant, but the bytes are junk. */
const WRONG_BITS = ['bit-order', 'bits-slipped'];
/** These findings hold whatever the bytes are, so they are not folded into a fault that makes junk. */
const ABOUT_THE_INPUT = ['expect', 'chip-guessed', 'capture-incomplete', 'pins-assumed', 'pins-tied', 'times-assumed'];
const ABOUT_THE_PINS = ['timing', 'undersampled', 'no-reset', 'floating-input', 'capture-too-coarse'];

/** Puts a miswired bus ahead of the other findings, and folds those that follow from it into its message. */
export function causeFirst(findings: readonly Finding[]): Finding[] {
  const cause = findings.find(({ rule }) => WRONG_LINES.includes(rule) || WRONG_BITS.includes(rule));
  if (!cause) return addressFirst(findings);
  const kept = WRONG_LINES.includes(cause.rule) ? ABOUT_THE_INPUT : [...ABOUT_THE_INPUT, ...ABOUT_THE_PINS];
  const follows = ({ rule, severity, timeNs }: Finding): boolean => {
    // Junk that takes a supply past its maximum harms a real chip all the same.
    const harms = rule === 'voltage-range' && severity === 'error';
    return !kept.includes(rule) && !harms && timeNs >= cause.timeNs;
  };
  const others = findings.filter((finding) => finding !== cause);
  const folded = [...new Set(others.filter(follows).map(({ rule }) => rule))];
  const rest = folded.length > 0 ? ` What follows from this is left out: ${folded.join(', ')}.` : '';
  return [{ ...cause, message: cause.message + rest }, ...others.filter((finding) => !follows(finding))];
}

/**
 * Puts `rs-inside-byte` first, but folds nothing into it, since most bytes survive that fault. It is dropped for a
 * capture that has lost clocks, because there we cannot know where a byte begins.
 */
function addressFirst(findings: readonly Finding[]): Finding[] {
  const isAddress = ({ rule }: Finding): boolean => rule === 'rs-inside-byte';
  const lacksClocks = findings.some(({ rule, severity }) => rule === 'capture-too-coarse' && severity === 'error');
  return [...(lacksClocks ? [] : findings.filter(isAddress)), ...findings.filter((finding) => !isAddress(finding))];
}
