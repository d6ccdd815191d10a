// SPI: bits on SID, latched as SCLK rises, while the chip is selected.
import type { Protocol } from '../protocol.js';
import { SPI_FAULTS } from './faults.js';
import { SpiHost } from './host.js';
import { SpiPort } from './port.js';

export const spi: Protocol = {
  roles: {
    SCLK: {
      job: 'strobe',
      idle: 0,
      alias: 'SCL',
      usual: 'sclk sck scl spiclk serclk serialclock',
      doubtful: 'clk clock',
    },
    SID: {
      job: 'data',
      idle: 0,
      alias: 'SDA',
      usual: 'sid mosi sda si sdi sdin din copi pico sdat sdata sdio',
      doubtful: 'sdo so dout do di dat data',
    },
  },
  strobes: ['SCLK'],
  takesOldData: false,
  burst: { clock: 'SCLK', data: 'SID' },
  keys: { needs: ['reads.status', 'reads.data'], allows: ['leading-bit', 'reads'] },
  measures: {
    'clock-cycle': ['The SCLK period', 'Slow the clock.'],
    'clock-high': ["SCLK's high time", 'Slow the clock, or hold it high for longer.'],
    'clock-low': ["SCLK's low time", 'Slow the clock, or hold it low for longer.'],
    'select-setup': ['The time from chip select to the first SCLK edge', 'Wait after lowering chip select.'],
    'select-hold': ['The time from the last SCLK edge to deselect', 'Wait before raising chip select.'],
    'address-setup': ['The setup time of RS', 'Set RS earlier.'],
    'address-hold': ['The hold time of RS', 'Change RS later.'],
    'data-setup': ['The setup time of the data', 'Put the data out earlier, and use SPI mode 0 or 3.'],
    'data-hold': ['The hold time of the data', 'Change the data later, and use SPI mode 0 or 3.'],
  },
  rateName: 'SCLK',
  faults: SPI_FAULTS,
  framing: ({ dataRun, hasLeadingBit, reads }) => ({
    clocksPerByte: hasLeadingBit ? 9 : 8,
    hasAddressPin: !dataRun && !hasLeadingBit,
    hasSelectPin: true,
    canRead: reads !== undefined,
    hasDummyRead: false,
  }),
  shortestPeriod: (limits) =>
    Math.max(limits.longest('clock-cycle'), limits.longest('clock-high') + limits.longest('clock-low')),
  port: (context) => new SpiPort(context),
  host: (context) => new SpiHost(context),
};
