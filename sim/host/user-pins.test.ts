import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { chip as ks0108 } from '../../generated/ks0108-128x64/index.js';
import { chip as ks0741 } from '../../generated/ks0741/index.js';
import { chip as s6b0717 } from '../../generated/s6b0717/index.js';
import { chip as st7567s } from '../../generated/st7567s/index.js';
import { Simulation } from '../../index.js';
import { Board } from '../board/board.js';
import { InputError } from '../text/input-error.js';
import { Host } from './host.js';
import { UserPins } from './user-pins.js';

/** A chip that is reset and scanning, and the bytes that it takes from then on. */
function start(chip, options) {
  const host = new Host(new Board(chip, options));
  const bytes = [];
  host.reset();
  host.command(0xab);
  host.board.listeners.push({ transfer: (transfer) => bytes.push(transfer) });
  return { host, board: host.board, pins: new UserPins(host), bytes };
}

/** The plain way: the script host's pins, into cores that work out every clock afresh at each change. */
function startPlain(chip, options) {
  const forgetful = (wiring, observer) => {
    const core = chip.create(wiring, observer);
    core.apply = (levels, unknown) => {
      Object.assign(core, { pins: levels, unknownPins: unknown, driverChanges: core.driverChanges + 1 });
      core.moveClocks(core.pinClocks());
    };
    core.takeEdges = core.runEdges;
    core.riseOfClock = undefined;
    return core;
  };
  const plain = start({ ...chip, create: forgetful }, options);
  const { host, board } = plain;
  const set = (levels, atNs) => {
    host.wait(Math.round(atNs * 1000) - board.now);
    for (const [name, level] of Object.entries(levels)) host.pin(name, level);
    host.settle();
  };
  return { ...plain, set };
}

/** It ends with a command, which shows whether the host and the port have kept track. */
function endOf({ host, board, bytes }) {
  host.command(0xe3);
  const { now, levels, unknown, floating, findings, reads, devices } = board;
  const chips = devices.map(({ core }) => [core.registers, Buffer.from(core.ram).toString('hex')]);
  return { now, levels, unknown, floating, findings: findings.all, reads, bytes, chips };
}

const SERIAL = { strobe: 'SCLK', data: 'SID', others: ['CSB', 'RS', 'RESETB'] };
const INTEL = { strobe: '/WR', data: 'DB', others: ['CSB', 'RS', '/RD'] };
const MOTOROLA = { strobe: 'E', data: 'DB', others: ['CSB', 'RS', 'RW'] };
const BOARDS = [
  ['ks0741 on spi4', ks0741, { bus: 'spi4' }, SERIAL],
  ['st7567s on spi9', st7567s, { bus: 'spi9' }, SERIAL],
  ['st7567s on i2c', st7567s, { bus: 'i2c' }, { strobe: 'SCL', data: 'SDA', others: ['RESETB'] }],
  ['ks0741 on 8080', ks0741, { bus: '8080' }, INTEL],
  ['ks0741 on 6800', ks0741, { bus: '6800' }, MOTOROLA],
  ['s6b0717 on 8080, clocked by hand', s6b0717, { bus: '8080' }, { ...INTEL, others: [...INTEL.others, 'CL'] }],
  ['s6b0717 with a slave', s6b0717, { bus: 'spi4', slave: { place: 'right' } }, SERIAL],
  ['ks0108 module', ks0108, {}, MOTOROLA],
];
const PAUSES_NS = [0, 0, 4.0004, 12.5, 24, 39, 55, 90, 120, 300, 300, 300, 700, 700, 700, 9000];

/** Mostly moves of the strobe and the data of a selected chip. Each instant is a time and the pins that it sets. */
function traffic({ strobe, data, others }, startNs, floats) {
  const move = fc.record({
    pause: fc.constantFrom(...PAUSES_NS),
    names: fc.oneof(
      { weight: 20, arbitrary: fc.constantFrom([strobe], [strobe], [strobe], [data], [strobe, data]) },
      { weight: 1, arbitrary: fc.subarray([strobe, ...others], { minLength: 1, maxLength: 2 }) },
    ),
    byte: fc.nat(255),
    floating: fc.nat(60).map((chance) => (floats ? [undefined, 'x', 'z'][chance] : undefined)),
  });
  return fc.array(move, { maxLength: 400, size: 'max' }).map((moves) => {
    const idle = { CSB: 0, RS: 1, RESETB: 1, '/RD': 1 };
    const levels = Object.fromEntries([strobe, data, ...others].map((name) => [name, idle[name] ?? 0]));
    const instants = [{ atNs: startNs, levels: { ...levels } }];
    for (const { pause, names, byte, floating } of moves) {
      for (const name of names) levels[name] = name === 'DB' ? byte : 1 - levels[name];
      const changed = Object.fromEntries(names.map((name) => [name, floating ?? levels[name]]));
      instants.push({ atNs: instants.at(-1).atNs + pause, levels: changed });
    }
    return instants;
  });
}

describe.each(BOARDS)('on the %s, with glitches and missed limits', (_, chip, options, roles) => {
  const startNs = start(chip, options).board.now / 1000 + 100;
  function expectSame(floats, playQuickly, playPlainly) {
    let bytes = 0;
    fc.assert(
      fc.property(traffic(roles, startNs, floats), (instants) => {
        const [quick, plain] = [start(chip, options), startPlain(chip, options)];
        playQuickly(quick, instants);
        for (const { levels, atNs } of instants) playPlainly(plain, levels, atNs);
        bytes += quick.bytes.length;
        expect(endOf(quick)).toEqual(endOf(plain));
      }),
      { seed: 1, numRuns: 20 },
    );
    // Random traffic seldom finds an I2C chip's address.
    if (options.bus !== 'i2c') expect(bytes).toBeGreaterThan(20);
  }
  const together = (plain, levels, atNs) => plain.set(levels, atNs);

  test('pin handles equal the plain way, in the order of their calls', () => {
    expectSame(
      true,
      ({ pins }, instants) => {
        for (const { levels, atNs } of instants)
          for (const [name, level] of Object.entries(levels)) pins.named(name).set(level, atNs);
      },
      (plain, levels, atNs) => {
        for (const [name, level] of Object.entries(levels)) plain.set({ [name]: level }, atNs);
      },
    );
  });

  test('pin handles equal the plain way when nothing listens, which lets them hold changes back', () => {
    let held = 0;
    fc.assert(
      fc.property(traffic(roles, startNs, true), (instants) => {
        const [quick, plain] = [start(chip, options), startPlain(chip, options)];
        quick.board.listeners.length = plain.board.listeners.length = 0;
        const add = vi.spyOn(quick.pins.held, 'add');
        for (const { levels, atNs } of instants)
          for (const [name, level] of Object.entries(levels)) {
            quick.pins.named(name).set(level, atNs);
            plain.set({ [name]: level }, atNs);
          }
        quick.pins.held.release();
        held += add.mock.calls.length;
        expect(endOf(quick)).toEqual(endOf(plain));
      }),
      { seed: 2, numRuns: 20 },
    );
    expect(held).toBeGreaterThan(200);
  });

  test('setPins equals the plain way', () => {
    expectSame(
      true,
      ({ pins }, instants) => {
        for (const { levels, atNs } of instants) pins.setTogether(levels, atNs);
      },
      together,
    );
  });

  test('playPins equals the plain way, and takes a lone chip in bursts though its bytes are heard', () => {
    const names = [roles.strobe, ...roles.others, roles.data];
    let inBursts = 0;
    expectSame(
      false,
      ({ pins, board }, instants) => {
        const drive = vi.spyOn(board, 'drive');
        const now = {};
        const words = instants.map(({ levels }) => {
          Object.assign(now, levels);
          return names.reduce((word, name, place) => word | (now[name] << place), 0);
        });
        const [times, half] = [instants.map(({ atNs }) => atNs), instants.length >> 1];
        pins.play(names, times.slice(0, half), words.slice(0, half));
        pins.play(names, Float64Array.from(times.slice(half)), Int32Array.from(words.slice(half)));
        inBursts += instants.length - drive.mock.calls.length;
      },
      together,
    );
    if (!options.slave && !chip.description.module && options.bus !== 'i2c') expect(inBursts).toBeGreaterThan(50);
  });
});

test('a batch leaves the pins that it does not name floating', () => {
  const lcd = new Simulation(ks0741, { bus: '8080' });
  lcd.reset();
  const times = [1000, 2000, 3000].map((ns) => lcd.timeNs + ns);
  lcd.playPins(['CSB', '/WR'], times, [0b00, 0b10, 0b11]);
  expect(lcd.findings().map(({ rule }) => rule)).toContain('floating-input');
});

test('a handle with no time acts now, and its byte is heard before the call returns', () => {
  const lcd = new Simulation(ks0741);
  const heard = [];
  lcd.reset();
  lcd.onByte(({ instruction }) => heard.push(instruction));
  const [sclk, sid] = [lcd.pin('SCLK'), lcd.pin('SID')];
  lcd.pin('CSB').set(0);
  for (const bit of '10110011') {
    sclk.set(0, lcd.timeNs + 100);
    sid.set(Number(bit));
    sclk.set(1, lcd.timeNs + 100);
  }
  expect([heard, lcd.value('page')]).toEqual([['set-page'], 3]);
});

test.each([
  ['timeNs', (lcd) => lcd.timeNs],
  ['value', (lcd) => lcd.value('page')],
  ['result', (lcd) => lcd.result()],
  ['command', (lcd) => [lcd.command(0xe3), lcd.result()]],
  ['setPins', (lcd) => [lcd.setPins({ CSB: 1 }), lcd.result()]],
  ['playPins', (lcd) => [lcd.playPins(['CSB'], [90_000], [1]), lcd.result()]],
  ['a handle with no time', (lcd) => [lcd.pin('CSB').set(1), lcd.result()]],
])('%s sees the changes that handles have held back', (_, look) => {
  const [held, heard] = [new Simulation(ks0741), new Simulation(ks0741)];
  heard.onByte(() => {});
  for (const lcd of [held, heard]) {
    lcd.reset();
    let ns = lcd.timeNs;
    lcd.pin('CSB').set(0, ns);
    for (const bit of '10110011')
      for (const [name, level] of Object.entries({ SCLK: 0, SID: Number(bit) }).concat([['SCLK', 1]])) {
        ns += 100;
        lcd.pin(name).set(level, ns);
      }
  }
  expect(look(held)).toEqual(look(heard));
  expect(held.value('page')).toBe(3);
});

test.each([
  [(lcd) => lcd.setPins({ CSB: 'high' }), "CSB cannot be 'high'. Give 0, 1, x or z."],
  [(lcd) => lcd.setPins({ RESETB: 0, NOPE: 1 }, 9000), "there is no pin 'NOPE'"],
  [(lcd) => lcd.setPins({ RESETB: 0, DB: 256 }), 'DB cannot be 256. Give 0..0xff, x or z.'],
  [(lcd) => lcd.setPins({ RESETB: 0 }, 10), '10 ns is in the past. It is now 5000 ns.'],
  [(lcd) => lcd.setPins(null), 'setPins needs a plain object'],
  [(lcd) => lcd.setPins(new Map([['RESETB', 0]])), 'setPins needs a plain object'],
  [(lcd) => lcd.pin('NOPE'), "there is no pin 'NOPE'"],
  [(lcd) => lcd.pin(3), '3 is not the name of a pin.'],
  [(lcd) => lcd.pin('RESETB').set(false, 9000), 'RESETB cannot be false.'],
  [(lcd) => lcd.pin('RESETB').set(0.5, 9000), 'RESETB cannot be 0.5.'],
  [(lcd) => lcd.pin('RESETB').set(-1, 9000), 'RESETB cannot be -1.'],
  [(lcd) => lcd.pin('RESETB').set(0, 4999), '4999 ns is in the past.'],
  [(lcd) => lcd.pin('RESETB').set(0, '9000'), "'9000' is not a time."],
  [(lcd) => lcd.pin('RESETB').set(0, 9000n), '9000n is not a time.'],
  [(lcd) => lcd.pin('RESETB').set(0, Number.NaN), 'NaN is not a time.'],
  [(lcd) => lcd.pin('RESETB').set(0, 1e13), 'is past the limit of 9000 s.'],
  [(lcd) => lcd.playPins('RESETB', [6000], [0]), "playPins needs a list of pins' names"],
  [(lcd) => lcd.playPins(['DB', 'SID'], [6000], [0]), 'playPins lists SID twice'],
  [(lcd) => lcd.playPins(['RESETB'], [6000, 7000], [0]), 'two arrays of the same length'],
  [(lcd) => lcd.playPins(['RESETB'], [6000, 7000], [0, 2]), 'levels[1] cannot be 2. These pins take 0..1.'],
  [(lcd) => lcd.playPins(['RESETB'], [6000, 7000], [0, 'z']), "levels[1] cannot be 'z'."],
  [(lcd) => lcd.playPins(['RESETB'], [7000, 6000], [0, 1]), 'timesNs[1] goes back from 7000 ns to 6000 ns.'],
  [(lcd) => lcd.playPins(['RESETB'], [7000, Number.NaN], [0, 1]), 'timesNs[1] is NaN'],
  [(lcd) => lcd.playPins(['RESETB'], [10, 6000], [0, 1]), '10 ns is in the past.'],
  [(lcd) => lcd.playPins(['RESETB'], [6000, Infinity], [0, 1]), 'past the limit'],
])('%s throws and changes nothing', (call, message) => {
  const [lcd, untouched] = [new Simulation(ks0741), new Simulation(ks0741)];
  for (const each of [lcd, untouched]) each.wait(5000);
  expect(() => call(lcd)).toThrow(InputError);
  expect(() => call(lcd)).toThrow(message);
  for (const each of [lcd, untouched]) each.command([0xb3]);
  expect(lcd.result()).toEqual(untouched.result());
});
