// The AC tables as the specs' examples restate them from the datasheets, in nanoseconds. null is a blank cell.

/** One chip or more of each family. The examples themselves are played on every chip. */
const CHIPS = ['ks0741', 's6b0756', 's6b0717', 'st7565r', 'st7567', 'st7567s', 'uc1701', 'pcd8544', 'ks0108-128x64'];
/** The buses that waveforms.test-helper.ts can drive. */
const BUSES = ['spi4', 'spi3', '8080', '6800'];
/** These say what the chip does, and are no limits on the host. */
const OF_THE_CHIP = ['access', 'output-hold', 'output-disable', 'reset-time'];

/** `clock-high` is `high`, and `data-setup` is `dataSetup`. */
const intervalOf = (measure) => measure.replace('clock-', '').replace(/-(.)/, (_, letter) => letter.toUpperCase());

/** One example's column, on each of its buses, at the lowest VDD that it holds for. */
function columnsOf(chip, { buses, vdd: [vdd], cells }) {
  const cellOf = (wanted) => cells.find(({ measure }) => measure === wanted);
  const ofHost = cells.filter(({ measure }) => !OF_THE_CHIP.includes(measure));
  const byInterval = (key) => Object.fromEntries(ofHost.map((cell) => [intervalOf(cell.measure), cell[key]]));
  const output = cellOf('access') && {
    access: cellOf('access').ns,
    disableMin: cellOf('output-hold').ns,
    disableMax: cellOf('output-disable').ns,
  };
  const tables = cellOf('reset-pulse') ? ['reset'] : buses.filter((bus) => BUSES.includes(bus));
  return tables.map((table) => ({ chip, table, vdd, symbols: byInterval('symbol'), limits: byInterval('ns'), output }));
}

async function columnsOfChip(chip) {
  const { testbench } = await import(`../../generated/${chip}/testbench.ts`);
  return testbench.examples.flatMap(({ limits }) => (limits ? columnsOf(chip, limits) : []));
}

/** Each table at each of its VDDs. */
export const COLUMNS = (await Promise.all(CHIPS.map(columnsOfChip))).flat();
