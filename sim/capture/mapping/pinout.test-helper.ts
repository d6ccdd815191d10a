import type { Pinout } from './terminals.js';

/** A chip with all four buses. */
export const PINOUT: Pinout = {
  inputs: [
    { name: 'RESETB', bit: 0, width: 1, idle: 1, role: 'reset' },
    { name: 'RS', bit: 1, width: 1, idle: 0, role: 'address' },
    { name: 'RW_WR', bit: 2, width: 1, idle: 0 },
    { name: 'E_RD', bit: 3, width: 1, idle: 0 },
    { name: 'DB', bit: 4, width: 8, idle: 0, role: 'data' },
    { name: 'CSB', bit: 12, width: 1, idle: 1, role: 'select', active: 0 },
  ],
  buses: [
    { name: 'spi4', protocol: 'serial', roles: { SCLK: 10, SID: 11 } },
    { name: '8080', protocol: '8080', roles: { '/WR': 2, '/RD': 3 } },
    { name: '6800', protocol: '6800', roles: { E: 3, RW: 2 } },
    { name: 'spi3', protocol: 'serial', roles: { SCLK: 10, SID: 11 }, dataRun: 'set-data-length' },
  ],
};
