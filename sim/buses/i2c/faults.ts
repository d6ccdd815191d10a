import { hex } from '../../text/quantities.js';
import { anyByte, interruption, orUnknown, slowly } from '../fault-lines.js';
import type { Choose, Fault } from '../protocol.js';
import { CLOCKS_PER_BYTE, CONTINUES, IS_DATA } from './frame.js';

type Level = string | number;

/** The addresses of Sitronix's and Solomon's controllers, and one of a memory chip. */
const ADDRESSES = [0x3c, 0x3c, 0x3c, 0x3d, 0x3f, 0x50];
const CONTROL_BYTES = [0, IS_DATA, CONTINUES, CONTINUES | IS_DATA].map(hex);

const START = ['pin SDA=1', 'pin SCL=1', 'pin SDA=0', 'pin SCL=0'];
const STOP = ['pin SDA=0', 'pin SCL=1', 'pin SDA=1'];

const clocked = (bits: readonly Level[]): string[] =>
  bits.flatMap((level) => [`pin SDA=${level}`, 'pin SCL=1', 'pin SCL=0']);

/** A chip that is sending can hold SDA low, which hides a STOP. If we send nine in a row, one must get through. */
const RECOVERY = Array.from({ length: CLOCKS_PER_BYTE }, () => ['pin SCL=0', ...STOP]).flat();

const addressBits = (choose: Choose): Level[] => [
  ...choose(...ADDRESSES)
    .toString(2)
    .padStart(7, '0'),
  choose(0, 0, 1),
  'z',
];

const someBits = (choose: Choose): string[] =>
  clocked(Array.from({ length: choose(0, 1, 2, 3, 5, 7, 8, 9, 10) }, () => orUnknown(choose, choose(0, 1))));

const brokenBytes: Fault = (choose, pins) =>
  slowly(
    ...START,
    ...clocked(addressBits(choose)),
    ...someBits(choose),
    ...choose([interruption(choose, pins)], START),
    ...someBits(choose),
    ...RECOVERY,
  );

/** Any address, with control bytes that may be chained or missing. */
const rawWrite: Fault = (choose) => {
  const words = Array.from({ length: choose(0, 1, 2, 3) }, () => [
    choose(...CONTROL_BYTES, anyByte(choose)),
    anyByte(choose),
  ]);
  return [`i2c ${[hex(choose(...ADDRESSES)), ...words.flat()].join(' ')}`];
};

/** SDA moves in the same instant as each edge of SCL. */
const sharedInstants: Fault = (choose) =>
  slowly(
    ...START,
    ...addressBits(choose).flatMap((level) => [`pin SCL=1 SDA=${level}`, `pin SCL=0 SDA=${choose(0, 1)}`]),
    ...RECOVERY,
  );

const floatingClock: Fault = () => slowly('pin SCL=x', 'pin SCL=1');

export const I2C_FAULTS: readonly Fault[] = [brokenBytes, rawWrite, sharedInstants, floatingClock];
