// The AC tables of the five datasheets, in nanoseconds, with a value for each VDD. null is a blank cell.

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

const TABLES = {
  ks0741: gray([330, 166], [60, 50]),
  s6b1741: gray([150, 100], [60, 40]),
  s6b0729: gray([150, 100], [60, 40]),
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
export const COLUMNS = Object.entries(TABLES).flatMap(([chip, tables]) =>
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
