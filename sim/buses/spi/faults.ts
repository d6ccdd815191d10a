import { interruption, orUnknown, setPin, slowly, whileSelected } from '../fault-lines.js';
import type { Choose, Fault } from '../protocol.js';

const clocked = (bits: readonly (string | number)[]): string[] =>
  bits.flatMap((level) => [`pin SID=${level}`, 'pin SCLK=1', 'pin SCLK=0']);

const someBits = (choose: Choose): string[] =>
  clocked(Array.from({ length: choose(0, 1, 2, 3, 4, 5, 6, 7, 8, 9) }, () => orUnknown(choose, choose(0, 1))));

const brokenBytes: Fault = (choose, pins) =>
  whileSelected(
    pins,
    setPin(pins, pins.address, orUnknown(choose, choose(0, 1))),
    ...someBits(choose),
    interruption(choose, pins),
    ...someBits(choose),
  );

const floatingClock: Fault = (_, pins) => whileSelected(pins, 'pin SCLK=x', 'pin SCLK=0');

const clockWhileDeselected: Fault = () => slowly(...clocked([1, 0]));

export const SPI_FAULTS: readonly Fault[] = [brokenBytes, floatingClock, clockWhileDeselected];
