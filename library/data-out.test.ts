import { expect, test } from 'vitest';
import { chip as ks0741 } from '../generated/ks0741/index.js';
import { chip as st7567s } from '../generated/st7567s/index.js';
import { Simulation } from '../index.js';

test('DB carries the byte from the access time until the read strobe has ended', () => {
  const lcd = new Simulation(ks0741, { bus: '8080' });
  lcd.play('reset\ndata 5a 5a\ncmd 10 00');
  const cycle = () => {
    lcd.setPins({ CSB: 0, RS: 1, DB: 'z' }, lcd.timeNs + 1000);
    lcd.setPins({ '/RD': 0 }, lcd.timeNs + 100);
    const atOnce = lcd.dataOut();
    lcd.wait(1000);
    const settled = lcd.dataOut();
    lcd.setPins({ '/RD': 1 });
    lcd.wait(1000);
    return [atOnce, settled, lcd.dataOut()];
  };
  // The first is the dummy read.
  expect([cycle(), cycle()]).toEqual([
    ['z', 'x', 'z'],
    ['z', 0x5a, 'z'],
  ]);
});

test.each([
  [0x3f, 0],
  [0x20, 'z'],
])('on I2C, the ninth clock after the address %d finds SDA at %s', (address, level) => {
  const lcd = new Simulation(st7567s, { bus: 'i2c', settings: { 'i2c-address': 0x3f } });
  lcd.reset();
  const set = (levels) => lcd.setPins(levels, lcd.timeNs + 2500);
  set({ SDA: 0 });
  for (let bit = 7; bit >= 0; bit--)
    for (const levels of [{ SCL: 0 }, { SDA: ((address << 1) >> bit) & 1 }, { SCL: 1 }]) set(levels);
  expect(lcd.dataOut()).toBe('z');
  for (const levels of [{ SCL: 0 }, { SDA: 'z' }, { SCL: 1 }]) set(levels);
  expect(lcd.dataOut()).toBe(level);
});
