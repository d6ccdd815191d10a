import { describe, expect, test } from 'vitest';
import { chip } from '../../generated/st7567s/index.js';
import { Simulation } from '../../index.js';
import { Board } from '../../sim/board/board.js';
import { ScriptWriter } from '../../sim/listing/script-writer.js';
import { captureOf, only, spiRecording, toSaleaeCsv, toVcd } from './fixtures.test-helper.js';
import { mapText } from './mapping/describe.js';
import { mapPins } from './mapping/map-pins.js';
import { Replay } from './replay/replay.js';

function replay(text, request = {}) {
  const capture = captureOf(text);
  const map = mapPins(capture, chip.description, request);
  const board = new Board(chip, { bus: map.bus.name });
  let script = '';
  const writer = new ScriptWriter(board, 'st7567s', (part) => (script += part));
  new Replay(board, capture, map).play();
  writer.finish();
  const lines = script.trim().split('\n');
  const rules = board.findings.all
    .map(({ rule }) => rule)
    .filter((rule) => !/^(pins-|starts-late|no-reset|undersampled|times-)/.test(rule));
  return { map, board, rules, saved: lines.slice(1).map((line) => line.replace(/ *#.*/, '')) };
}

const bitsOf = (value, width) => [...value.toString(2).padStart(width, '0')].map(Number);

/** One write, with `acknowledge` on the wire at each ninth clock. A sample is a microsecond. */
function i2cRecording(names, bytes, acknowledge = 0) {
  const bits = bytes.flatMap((byte) => [...bitsOf(byte, 8), acknowledge]);
  const clocks = bits.flatMap((bit) => [0, 0, 1, 1].map((clock) => [clock, bit]));
  return { names, samples: [[1, 1], [1, 0], [1, 0], ...clocks, [0, 0], [0, 0], [1, 0], [1, 1], [1, 1]] };
}

function nineBitRecording(names, words) {
  const selection = (word) => [
    ...bitsOf(word, 9).flatMap((bit) => [0, 1].map((clock) => [0, clock, bit])),
    [0, 0, 0],
    [1, 0, 0],
  ];
  return { names, samples: [[1, 0, 0], ...words.flatMap(selection)] };
}

const WRITE = [0x7e, 0x80, 0xb2, 0x40, 0x5a];

describe('a capture finds its serial bus', () => {
  test.each([[['SCL', 'SDA']], [['lcd_sck', 'lcd_sda']], [['i2c_scl', 'i2c_sda']]])('I2C on %j', (names) => {
    const { map, saved, rules } = replay(toSaleaeCsv(i2cRecording(names, WRITE)));
    expect([map.doubt, saved, rules]).toEqual([undefined, ['bus i2c', 'cmd b2', 'data 5a'], []]);
  });

  test.each([[['CS', 'SCK', 'SDA']], [['CSB', 'SCL', 'SDA']], [['SS', 'SCLK', 'MOSI']]])('9-bit SPI on %j', (names) => {
    const { map, saved, rules } = replay(toVcd(nineBitRecording(names, [0x0b2, 0x15a])));
    expect([map.doubt, saved, rules]).toEqual([undefined, ['bus spi9', 'cmd b2', 'data 5a'], []]);
  });

  const fourLines = spiRecording([
    { rs: 0, bytes: [0xb2] },
    { rs: 1, bytes: [0x5a] },
  ]);

  test('4-line SPI whose lines are called SCL and SDA', () => {
    const { saved } = replay(toVcd({ ...fourLines, names: ['CS', 'DC', 'RST', 'SCL', 'SDA'] }));
    expect(saved).toEqual(['bus spi4', 'reset', 'cmd b2', 'data 5a']);
  });

  test('8-bit traffic with no RS is not taken for 9-bit SPI', () => {
    const capture = captureOf(toVcd(only(fourLines, ['CS', 'SCK', 'MOSI'])));
    expect(mapPins(capture, chip.description).doubt).toContain('which is A0');
  });

  test('channels with no names are guessed from their framing', () => {
    const guess = (recording) => {
      const map = mapPins(captureOf(toVcd(recording)), chip.description);
      return `${map.bus.name} ${mapText(map)}`.replaceAll('top.', '');
    };
    expect(guess(i2cRecording(['u', 'v'], WRITE))).toBe('i2c SCL=u,SDA=v');
    expect(guess(nineBitRecording(['t', 'u', 'v'], [0x0b2, 0x15a]))).toMatch(/^spi9 SCLK=u,SID=v,CS\w*=t$/);
  });

  test('--map may use the names of either serial protocol', () => {
    for (const pins of ['SCL=u,SDA=v', 'SCLK=u,SID=v'])
      expect(replay(toVcd(i2cRecording(['u', 'v'], WRITE)), { map: [pins] }).saved[0]).toBe('bus i2c');
  });
});

test('I2C lines at z are high', () => {
  const { saved, rules } = replay(toVcd(i2cRecording(['SCL', 'SDA'], WRITE)).replace(/^1(?=.$)/gm, 'z'), {});
  expect([saved, rules.filter((rule) => rule !== 'timing')]).toEqual([['bus i2c', 'cmd b2', 'data 5a'], []]);
});

test('an address that nothing acknowledged is noted', () => {
  expect(replay(toSaleaeCsv(i2cRecording(['SCL', 'SDA'], WRITE, 1))).rules).toEqual(['no-acknowledge']);
});

describe.each(['spi4', 'spi9', 'i2c'])('reads on %s', (bus) => {
  const script = ['reset', 'data 81 7e c3', 'cmd 00', 'status', 'read 3', 'cmd a1'];
  const traceOf = (settings) => {
    const lcd = new Simulation(chip, { bus, settings });
    let vcd = '';
    const endTrace = lcd.traceVcd((text) => (vcd += text));
    lcd.play(['wait 1us', ...script].join('\n'));
    endTrace();
    return vcd;
  };

  test('come back from a trace, and are saved as they were written', () => {
    const { board, saved, rules } = replay(traceOf({}));
    expect(board.reads).toEqual(bus === 'i2c' ? [0x2f, null, 0x81, 0x7e] : [0x2f, 0x81, 0x7e, 0xc3]);
    expect([saved, rules]).toEqual([[`bus ${bus}`, ...script], []]);
  });

  test('are compared with what the capture shows', () => {
    const { board } = replay(traceOf({ id: 6 }));
    expect(board.findings.all.find(({ rule }) => rule === 'read-mismatch').message).toMatch(/status read shows 26.*2f/);
  });
});
