import { describe, expect, test } from 'vitest';
import { decodeText } from '../text/decoding.js';
import { parseScript } from './parse.js';

const statements = (text) => parseScript(text, 'a.lcd').statements.map(({ line: _line, ...action }) => action);

describe('a bus script', () => {
  test('takes bytes in every spelling, with decimal repeats', () => {
    expect(statements('CMD 48, 0x48 0X4A 48h 0ABH f 55*10 55 * 2')[0].runs).toEqual([
      [0x48, 1],
      [0x48, 1],
      [0x4a, 1],
      [0x48, 1],
      [0xab, 1],
      [0x0f, 1],
      [0x55, 10],
      [0x55, 2],
    ]);
  });

  test('takes every unit of time', () => {
    const waits = statements('wait 3ns\nwait 1.5us\nwait 2 µs\nwait 2μs\nWAIT 2MS\nwait 1s');
    expect(waits.map(({ picoseconds }) => picoseconds)).toEqual([3e3, 1.5e6, 2e6, 2e6, 2e9, 1e12]);
  });

  test('keeps the commas of a pin list apart from those between settings', () => {
    const { settings } = parseScript('set vdd = 2.8, glass-com=127..80, 63..16 vci=3,temp=0', 'a.lcd');
    expect(settings.map(({ value }) => value.join('='))).toEqual([
      'vdd=2.8',
      'glass-com=127..80,63..16',
      'vci=3',
      'temp=0',
    ]);
  });

  test('reads the same however an editor saved it', () => {
    const text = 'reset\nwait 5µs\nexpect V0=1±0.1 # ok\n';
    const crlf = text.replaceAll('\n', '\r\n');
    const saved = [
      Buffer.from(`\ufeff${crlf}`),
      Buffer.from(`\ufeff${crlf}`, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
      Buffer.from(text, 'latin1'),
      Buffer.concat([Buffer.from('# caf\xe9\n', 'latin1'), Buffer.from(text)]),
      Buffer.from(text.replaceAll(' ', '\u00a0').replaceAll('\n', '\r')),
    ];
    for (const bytes of saved) expect(statements(decodeText(bytes))).toEqual(statements(text));
  });

  test.each([
    ['reset\ncmnd 2c', "a.lcd:2: unknown statement 'cmnd'. Did you mean 'cmd'?"],
    ['ae a2 a0', "a.lcd:1: 'ae' looks like a byte. Start the line with cmd or data"],
    ['cmd 123', "a.lcd:1: '123' is not a byte."],
    ['data ff*0', "a.lcd:1: '0' is not a count."],
    ['wait 5', "a.lcd:1: '5' is not a time."],
    ['wait 9001s', "a.lcd:1: '9001s' is past the limit"],
    ['data 00*99999999999', 'a.lcd:1: the script moves more than the limit'],
    ['reset\nset vdd=3', "a.lcd:2: 'set' describes the board, so it must come before the first bus statement."],
    ['chip a\nchip b', "a.lcd:2: 'chip' was already given on line 1."],
    ['pin CSB', "a.lcd:1: expected NAME=VALUE, found 'CSB'."],
  ])('refuses %j with its line and cause', (text, message) => {
    expect(() => parseScript(text, 'a.lcd')).toThrow(message);
  });
});

test('what is copied from C is accepted: // comments and three hex digits', () => {
  const script = parseScript('chip specs//mine.yaml // ours\n// set-up\ncmd 0x0e2,0x0a2// bias', 'f');
  expect(script.chip.value).toBe('specs//mine.yaml');
  expect(script.statements).toEqual([
    {
      kind: 'cmd',
      runs: [
        [0xe2, 1],
        [0xa2, 1],
      ],
      line: 3,
    },
  ]);
  expect(() => parseScript('cmd 0x1e2', 'f')).toThrow('is not a byte');
});

test('bare digits among 0x bytes get a warning, where decimal would differ', () => {
  const { remarks } = parseScript('cmd 81 30\ncmd 0x81, 8, 05, 2c\ndata 0xff*30\ni2c 0x3f 00 40\ncmd 0x81, 30', 'f');
  expect(remarks).toMatchObject([{ rule: 'mixed-radix', line: 5, fix: expect.stringContaining('0x1e') }]);
});
