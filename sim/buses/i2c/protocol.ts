// I2C: two open-drain lines. An address stands in for chip select, and a control byte for RS.
import type { Protocol } from '../protocol.js';
import { I2C_FAULTS } from './faults.js';
import { CLOCKS_PER_BYTE } from './frame.js';
import { I2cHost } from './host.js';
import { I2cPort } from './port.js';

export const i2c: Protocol = {
  roles: {
    SCL: { job: 'strobe', idle: 1, isPulledUp: true, alias: 'SCLK', usual: 'scl sclk sck', doubtful: 'clk clock' },
    SDA: { job: 'data', idle: 1, isPulledUp: true, alias: 'SID', usual: 'sda sid sdat', doubtful: 'dat data sdi si' },
  },
  strobes: ['SCL'],
  takesOldData: false,
  keys: { needs: ['address'], allows: ['reads'] },
  measures: {
    'clock-cycle': ['The SCL period', 'Slow the clock.'],
    'clock-high': ["SCL's high time", 'Slow the clock, or hold it high for longer.'],
    'clock-low': ["SCL's low time", 'Slow the clock, or hold it low for longer.'],
    'data-setup': ['The setup time of SDA', 'Put the data out earlier.'],
    'data-hold': ['The hold time of SDA', 'Wait after lowering SCL before changing SDA.'],
    'start-setup': ['The time from SCL rising to a repeated START', 'Wait after raising SCL before lowering SDA.'],
    'start-hold': ['The time from START to SCL falling', 'Wait after lowering SDA before lowering SCL.'],
    'stop-setup': ['The time from SCL rising to STOP', 'Wait after raising SCL before raising SDA.'],
    'bus-free': ['The time from STOP to START', 'Leave more time between transfers.'],
  },
  rateName: 'SCL',
  faults: I2C_FAULTS,
  framing: ({ reads }) => ({
    clocksPerByte: CLOCKS_PER_BYTE,
    hasAddressPin: false,
    hasSelectPin: false,
    canRead: reads !== undefined,
    hasDummyRead: true,
  }),
  shortestPeriod: (limits) =>
    Math.max(limits.longest('clock-cycle'), limits.longest('clock-high') + limits.longest('clock-low')),
  port: (context) => new I2cPort(context),
  host: (context) => new I2cHost(context),
};
