// The AC tables of the datasheets, in nanoseconds, with a value for each VDD. null is a blank cell.

const serial = (selectHold) => ({
  vdd: [1.8, 2.7],
  rows: {
    cycle: ['tCYS', 111, 58.8],
    high: ['tWHS', 60, 30],
    low: ['tWLS', 60, 30],
    addressSetup: ['tASS', 60, 30],
    addressHold: ['tAHS', 60, 30],
    dataSetup: ['tDSS', 60, 30],
    dataHold: ['tDHS', 60, 30],
    selectSetup: ['tCSS', 60, 30],
    selectHold: ['tCHS', ...selectHold],
  },
});

const grayParallel = (bus, [active, idle], writeCycle, width) => ({
  vdd: [1.8, 2.7],
  rows: {
    addressSetup: [`tAS${bus}`, 0, 0],
    addressHold: [`tAH${bus}`, 0, 0],
    writeCycle: [`tCY${bus}`, ...writeCycle],
    readCycle: [`tCY${bus}`, 330, 166],
    writePulse: [active, ...width],
    writeGap: [idle, ...width],
    readPulse: [active, ...width],
    readGap: [idle, ...width],
    dataSetup: [`tDS${bus}`, 40, 30],
    dataHold: [`tDH${bus}`, 10, 5],
  },
  output: { access: [15, 15], disableMin: [10, 10], disableMax: [50, 50] },
});

const RESET = { vdd: [1.8], rows: { resetPulse: ['tRW', 1000] } };

const gray = (writeCycle, width) => ({
  spi4: serial([111 / 2, 58.8 / 2]),
  spi3: serial([111 / 2, 58.8 / 2]),
  8080: grayParallel(80, ['tPWL', 'tPWH'], writeCycle, width),
  6800: grayParallel(68, ['tEWH', 'tEWL'], writeCycle, width),
  reset: RESET,
});

const s6b0756Parallel = (bus, [active, idle], [setup, hold], output) => ({
  vdd: [1.8],
  rows: {
    addressSetup: [`tAS${bus}`, 0],
    addressHold: [`tAH${bus}`, 0],
    writeCycle: [`tCY${bus}`, 500],
    readCycle: [`tCY${bus}`, 500],
    writePulse: [`${active}W`, 120],
    writeGap: [`${idle}W`, 120],
    readPulse: [`${active}R`, 240],
    readGap: [`${idle}R`, 120],
    dataSetup: [`tDS${bus}`, setup],
    dataHold: [`tDH${bus}`, hold],
  },
  output,
});

/** The S6B0717 prints the same low and high widths for both buses, though their strobes are active at opposite levels. */
const s6b0717Parallel = (bus, low, high) => ({
  vdd: [2.4, 4.5],
  rows: {
    addressSetup: [`tAS${bus}`, 13, 10],
    addressHold: [`tAH${bus}`, 17, 10],
    writeCycle: [`tCY${bus}`, 400, 150],
    readCycle: [`tCY${bus}`, 400, 150],
    [`read${low}`]: [`tPWL${bus}(R)`, 125, 65],
    [`write${low}`]: [`tPWL${bus}(W)`, 55, 25],
    [`read${high}`]: [`tPWH${bus}(R)`, 245, null],
    [`write${high}`]: [`tPWH${bus}(W)`, 315, null],
    dataSetup: [`tDS${bus}`, 35, 18],
    dataHold: [`tDH${bus}`, 13, 10],
  },
  output: { access: [125, 65], disableMin: [10, 10], disableMax: [90, 45] },
});

const ST7565R_VDD = [1.8, 2.7, 3.3];

/** The ST7565R's two parallel tables differ only in their symbols, and in the read widths at 3.3 V. */
const st7565rParallel = (bus, strobe, [readPulse, readGap]) => ({
  vdd: ST7565R_VDD,
  rows: {
    addressSetup: [`tAW${bus}`, 0, 0, 0],
    addressHold: [`tAH${bus}`, 0, 0, 0],
    writeCycle: [`tCYC${bus}`, 640, 400, 240],
    readCycle: [`tCYC${bus}`, 640, 400, 240],
    writePulse: [`${strobe}LW`, 360, 220, 80],
    writeGap: [`${strobe}HW`, 280, 180, 80],
    readPulse: [`${strobe}LR`, 360, 220, readPulse],
    readGap: [`${strobe}HR`, 280, 180, readGap],
    dataSetup: [`tDS${bus}`, 80, 40, 40],
    dataHold: [`tDH${bus}`, 0, 0, 0],
  },
  output: { access: [240, 140, 70], disableMin: [10, 10, 5], disableMax: [200, 100, 50] },
});

const ST7567_VDD = [1.8, 2.8, 3.3];
const ST7567_OUTPUT = { access: [240, 140, 70], disableMin: [10, 10, 5], disableMax: [200, 100, 50] };

/** The UC1701's two parallel tables differ only in their symbols, the address hold and the output disable time. */
const uc1701Parallel = (bus, addressHold, disable) => ({
  vdd: [1.65, 2.5],
  rows: {
    addressSetup: [`tAS${bus}`, 0, 0],
    addressHold: [`tAH${bus}`, ...addressHold],
    writeCycle: [`tCY${bus}`, 160, 80],
    readCycle: [`tCY${bus}`, 240, 120],
    writePulse: [`tPWW${bus}`, 80, 40],
    writeGap: [`tHPW${bus}`, 80, 40],
    readPulse: [`tPWR${bus}`, 120, 60],
    readGap: [`tHPW${bus}`, 120, 60],
    dataSetup: [`tDS${bus}`, 60, 30],
    dataHold: [`tDH${bus}`, 0, 0],
  },
  output: { access: [100, 60], disableMin: disable, disableMax: disable },
});

const TABLES = {
  st7567: {
    spi4: {
      vdd: ST7567_VDD,
      rows: {
        cycle: ['tCYS', 200, 100, 50],
        high: ['tWHS', 80, 50, 25],
        low: ['tWLS', 80, 50, 25],
        addressSetup: ['tASS', 60, 30, 20],
        addressHold: ['tAHS', 30, 20, 10],
        dataSetup: ['tDSS', 60, 30, 20],
        dataHold: ['tDHS', 30, 20, 10],
        selectSetup: ['tCSS', 40, 30, 20],
        selectHold: ['tCHS', 100, 60, 40],
      },
    },
    8080: {
      vdd: ST7567_VDD,
      rows: {
        addressSetup: ['tAW8', 0, 0, 0],
        addressHold: ['tAH8', 0, 0, 10],
        writeCycle: ['tCYC8', 640, 400, 240],
        readCycle: ['tCYC8', 640, 400, 240],
        writePulse: ['tCCLW', 360, 220, 80],
        writeGap: ['tCCHW', 280, 180, 80],
        readPulse: ['tCCLR', 360, 220, 140],
        readGap: ['tCCHR', 280, 180, 80],
        dataSetup: ['tDS8', 80, 40, 40],
        dataHold: ['tDH8', 20, 20, 20],
      },
      output: ST7567_OUTPUT,
    },
    6800: {
      vdd: ST7567_VDD,
      rows: {
        addressSetup: ['tAW6', 0, 0, 0],
        addressHold: ['tAH6', 0, 0, 10],
        writeCycle: ['tCYC6', 640, 400, 240],
        readCycle: ['tCYC6', 640, 400, 240],
        writePulse: ['tEWHW', 280, 180, 80],
        writeGap: ['tEWLW', 360, 220, 80],
        readPulse: ['tEWHR', 280, 180, 140],
        readGap: ['tEWLR', 360, 220, 80],
        dataSetup: ['tDS6', 80, 40, 40],
        dataHold: ['tDH6', 20, 20, 10],
      },
      output: ST7567_OUTPUT,
    },
    reset: { vdd: ST7567_VDD, rows: { resetPulse: ['tRW', 3000, 2000, 1000] } },
  },
  uc1701: {
    spi4: {
      vdd: [1.65, 2.5],
      rows: {
        cycle: ['tCYS', 60, 30],
        high: ['tWHS', 30, 15],
        low: ['tWLS', 30, 15],
        addressSetup: ['tASS', 0, 0],
        addressHold: ['tAHS', 0, 0],
        dataSetup: ['tDSS', 24, 12],
        dataHold: ['tDHS', 0, 0],
        selectSetup: ['tCSS', 10, 5],
        selectHold: ['tCHS', 10, 5],
      },
    },
    8080: uc1701Parallel(80, [0, 5], [50, 20]),
    6800: uc1701Parallel(68, [0, 0], [100, 50]),
    reset: { vdd: [1.65], rows: { resetPulse: ['tRW', 3000] } },
  },
  st7565r: {
    spi4: {
      vdd: ST7565R_VDD,
      rows: {
        cycle: ['tCYS', 200, 100, 50],
        high: ['tWHS', 80, 50, 25],
        low: ['tWLS', 80, 50, 25],
        addressSetup: ['tASS', 60, 30, 20],
        addressHold: ['tAHS', 30, 20, 10],
        dataSetup: ['tDSS', 60, 30, 20],
        dataHold: ['tDHS', 30, 20, 10],
        selectSetup: ['tCSS', 40, 30, 20],
        selectHold: ['tCHS', 100, 60, 40],
      },
    },
    8080: st7565rParallel(8, 'tCC', [140, 80]),
    6800: st7565rParallel(6, 'tEW', [80, 140]),
    reset: { vdd: ST7565R_VDD, rows: { resetPulse: ['tRW', 3000, 2000, 1000] } },
  },
  pcd8544: {
    spi4: {
      vdd: [2.7],
      rows: {
        cycle: ['tCYS', 250],
        high: ['tWHS', 100],
        low: ['tWLS', 100],
        addressSetup: ['tASS', 100],
        addressHold: ['tAHS', 100],
        dataSetup: ['tDSS', 100],
        dataHold: ['tDHS', 100],
        selectSetup: ['tCSS', 60],
        selectHold: ['tCHS', 100],
      },
    },
    reset: { vdd: [2.7], rows: { resetPulse: ['tRW', 100] } },
  },
  'ks0108-128x64': {
    6800: {
      vdd: [4.5],
      rows: {
        addressSetup: ['tASU', 140],
        addressHold: ['tAH', 10],
        writeCycle: ['tC', 1000],
        readCycle: ['tC', 1000],
        writePulse: ['tWH', 450],
        writeGap: ['tWL', 450],
        readPulse: ['tWH', 450],
        readGap: ['tWL', 450],
        dataSetup: ['tDSU', 200],
        dataHold: ['tDHW', 10],
      },
      output: { access: [320], disableMin: [20], disableMax: [20] },
    },
  },
  ks0741: gray([330, 166], [60, 50]),
  s6b0756: {
    spi4: serial([60, 30]),
    spi3: serial([60, 30]),
    8080: s6b0756Parallel(80, ['tPWL', 'tPWH'], [80, 30], { access: [280], disableMin: [10], disableMax: [200] }),
    6800: s6b0756Parallel(68, ['tEWH', 'tEWL'], [30, 5], { access: [60], disableMin: [10], disableMax: [50] }),
    reset: RESET,
  },
  s6b0717: {
    spi4: {
      vdd: [2.4, 4.5],
      rows: {
        cycle: ['tCYS', 450, 225],
        high: ['tWHS', 180, 90],
        low: ['tWLS', 135, 70],
        addressSetup: ['tASS', 90, 45],
        addressHold: ['tAHS', 360, 180],
        dataSetup: ['tDSS', 90, 45],
        dataHold: ['tDHS', 90, 45],
        selectSetup: ['tCSS', 55, 25],
        selectHold: ['tCHS', 180, 90],
      },
    },
    8080: s6b0717Parallel(80, 'Pulse', 'Gap'),
    6800: s6b0717Parallel(68, 'Gap', 'Pulse'),
    reset: { vdd: [2.4, 4.5], rows: { resetPulse: ['tRW', 900, 450] } },
  },
};

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, row]) => [key, change(row)]));

/** Each table at each of its VDDs. */
// Pages 51 to 56 and 59 of the ST7567S's datasheet print the same figures as the ST7567's.
export const COLUMNS = Object.entries({ ...TABLES, st7567s: TABLES.st7567 }).flatMap(([chip, tables]) =>
  Object.entries(tables).flatMap(([table, { vdd, rows, output }]) =>
    vdd.map((volts, column) => ({
      chip,
      table,
      vdd: volts,
      symbols: mapValues(rows, ([symbol]) => symbol),
      limits: mapValues(rows, (row) => row[1 + column]),
      output: output && mapValues(output, (row) => row[column]),
    })),
  ),
);
