import { describe, expect, it } from 'vitest';
import { catalogue } from '../../../generated/catalogue.js';
import { Simulation } from '../../../index.js';
import { layoutOf } from '../../../sim/buses/index.js';
import { captureOf, toVcd } from '../fixtures.test-helper.js';
import { mapPins } from './map-pins.js';
import { terminalsOf } from './terminals.js';

const chips = Object.fromEntries(
  await Promise.all(
    catalogue.map(async ({ name }) => [name, (await import(`../../../generated/${name}/index.ts`)).chip]),
  ),
);
const capture = captureOf(toVcd({ names: ['probe'], samples: [[0], [1]] }));

/** The bit of the pin word that --map takes a name for. */
function mappedBit({ description }, bus, name) {
  const [[terminal]] = mapPins(capture, description, { bus, map: [`${name}=probe`] }).given;
  return terminal.bit;
}

describe.each(Object.keys(chips))('on the %s', (name) => {
  const chip = chips[name];

  it.each(chip.description.buses.map((bus) => [bus.name, bus]))(
    "%s takes each pin's every name, everywhere",
    (_, bus) => {
      const pins = layoutOf(chip.description, bus, chip.description.module?.selects.slice(1));
      const common = { select: 'CSB', address: 'RS', reset: 'RESETB' };
      const serial = { SCLK: ['SCL'], SID: ['SDA'], SCL: ['SCLK'], SDA: ['SID'] };
      const terminals = terminalsOf(chip.description, bus);
      const lcd = new Simulation(chip, { bus: bus.name });
      for (const terminal of terminals) {
        const byJob = terminals.find(({ job }) => job === terminal.job) === terminal ? common[terminal.job] : undefined;
        const names = [terminal.name, terminal.pin, terminal.alias, byJob, ...(serial[terminal.name] ?? [])];
        for (const each of names.filter(Boolean)) {
          expect([each, pins.find(each).bit, mappedBit(chip, bus.name, each)]).toEqual([
            each,
            terminal.bit,
            terminal.bit,
          ]);
          if (terminal.job === 'other') continue;
          lcd.setPins({ [each]: 1 });
          lcd.play(`expect ${each}=1\npin ${each}=0\nexpect ${each}=0`);
        }
      }
      expect(lcd.findings().filter(({ rule }) => rule === 'expect')).toEqual([]);
    },
  );
});

it.each([
  ['st7565r', 'spi4', { SCL: 'D6', SI: 'D7', '/CS1B': 'CSB', '/RES': 'RESETB', A0: 'RS' }],
  ['st7565r', '6800', { 'R/W': 'RW_WR', E: 'E_RD' }],
  ['st7567', 'spi4', { SCL: 'D6', SDA: 'D7', RSTB: 'RESETB' }],
  ['uc1701', 'spi4', { SCK: 'SCLK', SDA: 'SID', CD: 'RS', CS0: 'CSB' }],
  ['pcd8544', 'spi4', { SDIN: 'SID', 'D/C': 'RS', SCE: 'CSB', RES: 'RESETB' }],
  ['ks0108-192x64', '6800', { 'R/W': 'RW', RSTB: 'RESETB', CS1: 'CSB' }],
])('the %s on %s takes the names that its datasheet prints', (name, bus, printed) => {
  const lcd = new Simulation(chips[name], { bus });
  for (const [datasheet, ours] of Object.entries(printed)) {
    lcd.play(`pin ${datasheet}=1\nexpect ${ours}=1\npin ${datasheet}=0\nexpect ${ours}=0`);
    expect(mappedBit(chips[name], bus, datasheet)).toBe(mappedBit(chips[name], bus, ours));
  }
  expect(lcd.findings().filter(({ rule }) => rule === 'expect')).toEqual([]);
});

it('takes a whole byte under the name that the datasheet has for the data bus', () => {
  const lcd = new Simulation(chips.st7567, { bus: '8080' });
  lcd.play('pin D=5a\nexpect DB=0x5a D=0x5a D1=1 DB0=0');
  expect(lcd.findings().filter(({ rule }) => rule === 'expect')).toEqual([]);
});
