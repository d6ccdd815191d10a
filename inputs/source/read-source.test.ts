import { describe, expect, test } from 'vitest';
import { readSource } from './read-source.js';
import { trafficOf, warningsOf } from './traffic.test-helper.js';

const sent = (paste, options) => trafficOf(readSource(paste, options));
const noteOf = (paste, options) => readSource(paste, options).remarks[0].message;

describe('numbers and names', () => {
  test.each([
    [
      "cmd((unsigned char)0x1A2); cmd(30UL); cmd((uint8_t)~0x80); cmd('A'); cmd(-2); cmd(7 / 2);",
      'cmd a2 1e 7f 41 fe 03',
    ],
    ['#define R 0x20|4\ncmd(R & 7);', 'cmd 24'],
    ['cmd(1 | 2 == 2);', 'cmd 01'],
    ['int a[1]; a[0] = a; cmd(sizeof a);', 'cmd 04'],
    ['cmd(\x1b[31m0x2f\x1b[0m);', 'cmd 2f'],
    ['def f():\n  cmd(0x10 if 1 | 2 == 2 else 0x20)\n  cmd(0o10)\n  cmd(-7 // 2 % 5)', 'cmd 20 08 01'],
    ['comm_out(1); w_com(2); wr_ctrl(3); lcd.sendCommand(4); w_dat(5); LCD_WrDat(6);', 'cmd 01 02 03 04 data 05 06'],
    ['u8g2.sendF("cad", 0x81, 32, 1);', 'cmd 81 20 data 01'],
    ['LCD_CMD = 0xa2; LCD_DATA = 1;', 'cmd a2 data 01'],
    ['lcd.write(bytes([0xe2]), dc=0)\nlcd.write([1, 2], dc=1)', 'cmd e2 data 01 02'],
    ['LCD_Reset(); LcdCmd(0xA2); lcd_reset(); LcdCmd(0x2f);', 'cmd a2 reset cmd 2f'],
    ['void w_com(char c) { A0=0; P0=c; WR=0; WR=1; A0=1; }\nvoid init() { w_com(0xa2); }', 'cmd a2'],
    ['void cmd(char c) { for (i=0;i<8;i++) { send_bit(c & 128); c <<= 1; LCD_WR(0); } }\ncmd(0xa2);', 'cmd a2'],
  ])('%s', (paste, traffic) => expect(sent(paste)).toBe(traffic));

  test('a leading zero is octal in C, and the note says so', () => {
    expect(sent('cmd(030);')).toBe('cmd 18');
    expect(noteOf('cmd(030);')).toContain('030 on line 1 is octal in C, and so is 24.');
  });

  test('a delay takes its unit from its name', () => {
    const { statements } = readSource('cmd(1); delay(2); _delay_us(3); Delay10ms(4); sleep(1);');
    expect(statements.flatMap(({ picoseconds = [] }) => picoseconds)).toEqual([2e9, 3e6, 40e9, 1e12]);
  });
});

test("a byte has the line of its call or its table's entry, and not the helper's", () => {
  const paste = `void put_cmd(char c) { RS = 0; spi(c); }
    char table[] = { 0xa2,
      0xa0 };
    void init() {
      for (int i = 0; i < 2; i++) put_cmd(table[i]);
      put_cmd(0xaf);
    }`;
  expect(
    readSource(paste)
      .statements.slice(1)
      .map(({ line }) => line),
  ).toEqual([2, 3, 6]);
});

describe('what the paste leaves open', () => {
  const paste =
    'void init(int level) {\n cmd(0x81);\n cmd(level);\n if (flip) cmd(0xa1);\n cmd(0xaf);\n}\nvoid off() { cmd(0xae); }';

  test('is named with its line, and an instruction goes with its operand', () => {
    expect(sent(paste)).toBe('cmd af');
    expect(warningsOf(readSource(paste)).sort()).toEqual([
      '3: The paste does not give level, so the instruction 81, whose operand rests on it, is left out.',
      '4: The paste does not give flip, so the test on line 4 is taken to be false.',
    ]);
    expect(noteOf(paste)).toContain('from init. Taken for commands: cmd. Not followed: off.');
  });

  test('can be given, chosen and corrected', () => {
    expect(sent(paste, { values: { level: 30, flip: 1 } })).toBe('cmd 81 1e a1 af');
    expect(sent(paste, { functions: ['off', 'init'] })).toBe('cmd ae af');
    expect(
      sent('#define V 1\ncmd(V); zap(2); put(3);', { values: { V: 9 }, roles: { zap: 'data', put: 'nothing' } }),
    ).toBe('cmd 09 data 02');
    expect(() => readSource(paste, { functions: ['inti'] })).toThrow("Did you mean 'init'?");
    expect(warningsOf(readSource('cmd(1);', { values: { typo: 1 } }))).toEqual([
      expect.stringContaining('no name typo'),
    ]);
  });

  test.each([
    ['if (x) v = 0xa1; else v = 0xa0;\ncmd(v); cmd(1);', 'cmd 01', '2: The paste does not give x'],
    ['char t[] = {1, 2};\nfor (i = 0; i <= 2; i++) cmd(t[i]);', 'cmd 01 02', 'a read past the end of an array'],
    ['cmd(1);\ncmd(2 3);', 'cmd 01', '2: Line 2 could not be read'],
    ['void cmd(char c) { RS = 1; spi(c); }\ncmd(0xaf);', 'data af', '2: cmd sets RS high'],
    ['shiftOut(1, 2, LSBFIRST, 0xa2);', 'cmd 45', 'low bit first'],
    ['#ifdef USE_LCD\ncmd(1);\n#endif', 'cmd 01', 'USE_LCD is taken to be defined'],
    ['for b in (1, 2):\ncmd(b)\ncmd(3)', 'cmd 01 02 03', 'The indentation is lost'],
    ['for (uint8_t i = 0; i < 256; i++) data(0);', 'data 00*65536', 'stopped after 65536 turns'],
  ])('%s', (code, traffic, warning) => {
    const script = readSource(code);
    expect(trafficOf(script)).toBe(traffic);
    expect(warningsOf(script)).toEqual([expect.stringContaining(warning)]);
  });
});

test.each([
  ['x'.repeat(2 ** 21 + 1), 'larger than the limit of 2 MB'],
  [
    `${Array.from({ length: 40 }, (_, n) => `#define M${n} M${n + 1}`).join('\n')}\ncmd(M0);`,
    'f.c:41: macros nest deeper',
  ],
  ['char b[60000];\nfor (i = 0; i < 9; i++) data(b, 60000);', 'f.c:2: the code sends more than the limit'],
  [`cmd(${'('.repeat(5000)}1${')'.repeat(5000)});`, 'Line 1 could not be read'],
  ['cmd(BIAS);', 'Line 1: The paste does not give BIAS'],
])('a paste past a limit, or with no byte to find, is refused with the cause (%#)', (paste, cause) => {
  expect(() => readSource(paste, { file: 'f.c' })).toThrow(cause);
});
