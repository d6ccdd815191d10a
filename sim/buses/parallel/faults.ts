import { anyByte, interruption, orUnknown, setPin, slowly, whileSelected } from '../fault-lines.js';
import type { Fault } from '../protocol.js';
import { COMMON_ROLES } from '../roles.js';
import type { StrobingOf } from './strobing.js';

export function parallelFaults(strobingOf: StrobingOf): Fault[] {
  const brokenAccess: Fault = (choose, pins) => {
    const { idle, strobeOf, readPin } = strobingOf(pins);
    const access = choose('write', 'read');
    const resting = Number(idle !== 0);
    const [start, end] = [1 - resting, resting].map((level) => setPin(pins, strobeOf[access], level));
    const setData = (level: string | number): string => `pin ${COMMON_ROLES.data.name}=${level}`;
    const opening = [
      setPin(pins, pins.address, orUnknown(choose, choose(0, 1))),
      setData(access === 'read' ? 'z' : orUnknown(choose, anyByte(choose))),
      setPin(pins, readPin, Number(access === 'read')),
      start,
      interruption(choose, pins, setPin(pins, pins.direction, 1 - resting)),
    ];
    const selectEndsIt = choose(false, true);
    const pulse = selectEndsIt
      ? [...whileSelected(pins, ...opening), ...slowly(end)]
      : whileSelected(pins, ...opening, end);
    return [...pulse, ...slowly(setData('z'), setPin(pins, pins.direction, resting))];
  };
  const floatingStrobe: Fault = (_, pins) =>
    whileSelected(pins, setPin(pins, pins.strobe, 'x'), setPin(pins, pins.strobe, Number(strobingOf(pins).idle !== 0)));
  return [brokenAccess, floatingStrobe];
}
