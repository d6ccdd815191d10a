// The waveform figures of Samsung's S6B0741 datasheet, version 2.1, against the VCD that we write.
// A row of a figure is written as its level after each fall of CL.
import { describe, expect, test } from 'vitest';
import { changes, dump } from '../../sim/trace/vcd.test-helper.js';
import { ALL_CHIPS, address, bytes, CHIPS, GRAY_CHIPS, lit } from './boards.test-helper.js';

const LEVELS = ['V0', 'V1', 'V2', 'V3', 'V4', 'VSS'];
const OUTPUTS = ['COM0', 'COM1', 'COM2', 'SEG0', 'SEG1', 'SEG2'];

/** Each signal's changes in the VCD of a script. Those of one instant count as one. */
function trace(name, ...lines) {
  const signals = ['CL', 'FR', 'M', ...OUTPUTS.map((pin) => `levels.${pin}`)];
  const { text } = dump(lines.join('\n'), { signals }, ALL_CHIPS[name]);
  const read = (signal, word) => [...new Map(changes(text, signal))].map(([time, value]) => [time, word(value)]);
  const waves = Object.fromEntries([
    ...['CL', 'FR', 'M'].map((signal) => [signal, read(signal, String)]),
    ...OUTPUTS.map((pin) => [pin, read(pin, (code) => LEVELS[parseInt(code, 2)])]),
  ]);
  const timesOf = (signal, level) => waves[signal].slice(1).flatMap(([time, value]) => (value === level ? time : []));
  const falls = timesOf('CL', '0');
  const at = (signal, when) => waves[signal].findLast(([time]) => time <= when)[1];
  return {
    falls,
    timesOf,
    at,
    dataTimes: changes(text, 'instruction').flatMap(([time, label]) => (label === 'data' ? time : [])),
    /** The levels over `count` lines, from the line that is `offset` after the one that starts at `time`. */
    row(signal, time, offset, count) {
      const first = falls.indexOf(time) + offset;
      const starts = falls.slice(first, first + count + 1);
      const inside = waves[signal].filter(([when]) => when > starts[0] && when < starts[count]);
      expect(starts).toHaveLength(count + 1);
      expect(
        inside.filter(([when]) => !starts.includes(when)),
        `${signal} between falls of CL`,
      ).toEqual([]);
      return starts
        .slice(0, count)
        .map((start) => at(signal, start))
        .join(' ');
    },
  };
}

function expectRows(vcd, time, offset, figure) {
  const drawn = Object.entries(figure).map(([signal, row]) => [signal, row.trim().split(/ +/)]);
  expect(drawn.map(([signal, row]) => `${signal}: ${vcd.row(signal, time, offset, row.length)}`)).toEqual(
    drawn.map(([signal, row]) => `${signal}: ${row.join(' ')}`),
  );
}

/** Writes black and white columns, a byte each, from SEG0. */
const columns = (name, page, values) =>
  `${address(page, 0)}\ndata ${bytes(values.flatMap((value) => (GRAY_CHIPS.includes(name) ? [value, value] : value)))}`;

describe.each([
  ['ks0741', 128],
  ['s6b1741', 128],
  ['s6b0741', 128],
  ['s6b0729', 80],
  ['s6b0756', 64],
])('the %s at 1/%i duty', (name, duty) => {
  /** Figures 9 and 10 light the first, third and last rows of SEGn. */
  const picture = [lit(name), `cmd 48 ${bytes([duty])}`, columns(name, 0, [0x05]), columns(name, duty / 8 - 1, [0x80])];

  test('Figure 9: FR and M invert each frame, and everything moves as CL falls', () => {
    const vcd = trace(name, ...picture, 'wait 70ms');
    const [low] = vcd.timesOf('FR', '0');
    const high = vcd.timesOf('FR', '1').find((time) => time > low);
    expect(vcd.falls.indexOf(high) - vcd.falls.indexOf(low)).toBe(duty);
    expectRows(vcd, low, -2, {
      //     127 128 1   2   3   4   5
      FR: '  1   1   0   0   0   0   0',
      M: '   1   1   0   0   0   0   0',
      COM0: 'V1  V1  V0  V4  V4  V4  V4',
      COM1: 'V1  V1  V4  V0  V4  V4  V4',
      SEG0: 'V2  V0  VSS V3  VSS V3  V3',
    });
    const middle = { FR: '0 ', M: '0 ', COM0: 'V4 ', COM1: 'V4 ', SEG0: 'V3 ' };
    expectRows(
      vcd,
      low,
      3,
      Object.fromEntries(Object.entries(middle).map(([pin, level]) => [pin, level.repeat(duty - 4)])),
    );
    expectRows(vcd, high, -2, {
      //     127 128 1   2   3   4   5
      FR: '  0   0   1   1   1   1   1',
      M: '   0   0   1   1   1   1   1',
      COM0: 'V4  V4  VSS V1  V1  V1  V1',
      COM1: 'V4  V4  V1  VSS V1  V1  V1',
      SEG0: 'V3  VSS V0  V2  V0  V2  V2',
    });
  });

  if (duty !== 128) return;
  /** When FR falls and M goes to `level`, which happens once in ten frames. */
  const fallOfFr = ({ timesOf }, level) => timesOf('FR', '0').find((time) => timesOf('M', level).includes(time));

  test('Figure 10: with N = 5, M inverts every five lines', () => {
    const vcd = trace(name, ...picture, 'cmd 4c 03', 'wait 260ms');
    expectRows(vcd, fallOfFr(vcd, '0'), -2, {
      //     127 128 1   2   3   4   5   6   7   8   9   10  11  12
      FR: '  1   1   0   0   0   0   0   0   0   0   0   0   0   0',
      M: '   1   1   0   0   0   0   0   1   1   1   1   1   0   0',
      COM0: 'V1  V1  V0  V4  V4  V4  V4  V1  V1  V1  V1  V1  V4  V4',
      COM1: 'V1  V1  V4  V0  V4  V4  V4  V1  V1  V1  V1  V1  V4  V4',
      SEG0: 'V2  V0  VSS V3  VSS V3  V3  V2  V2  V2  V2  V2  V3  V3',
    });
  });

  // The figure's right half does not follow from its left. M rises at line 121, where 24 inversions from line 1 give a
  // fall, so N is set a line later here. And it draws the pulses of COM0, COM1 and SEGn two lines ahead of its own FR,
  // which would make a frame of 126 lines. They stand here where the left half and Figure 9 put them.
  test('Figure 10: M counts on across the end of the frame', () => {
    const vcd = trace(name, ...picture, 'wait 150us', 'cmd 4c 03', 'wait 260ms');
    expectRows(vcd, fallOfFr(vcd, '1'), 118, {
      //     119 120 121 122 123 124 125 126 127 128 1   2   3   4
      FR: '  0   0   0   0   0   0   0   0   0   0   1   1   1   1',
      M: '   0   0   1   1   1   1   1   0   0   0   0   0   1   1',
      COM0: 'V4  V4  V1  V1  V1  V1  V1  V4  V4  V4  V0  V4  V1  V1',
      COM1: 'V4  V4  V1  V1  V1  V1  V1  V4  V4  V4  V4  V0  V1  V1',
      SEG0: 'V3  V3  V2  V2  V2  V2  V2  V3  V3  VSS VSS V3  V0  V2',
    });
  });
});

describe.each(Object.keys(CHIPS))('the %s', (name) => {
  const isOn = (level) => level === 'V0' || level === 'VSS';

  test('Figure 11: the letters C and D', () => {
    const letters = [
      columns(name, 0, [0x3e, 0x41, 0x41, 0x41, 0x22]),
      columns(name, 1, [0x7f, 0x41, 0x41, 0x41, 0x3e]),
    ];
    const vcd = trace(name, lit(name), ...letters, 'wait 90ms');
    expectRows(vcd, vcd.timesOf('M', '1')[1], -1, {
      M: '   0   1   1   1   1   1   1',
      COM0: 'V4  VSS V1  V1  V1  V1  V1',
      COM1: 'V4  V1  VSS V1  V1  V1  V1',
      COM2: 'V4  V1  V1  VSS V1  V1  V1',
      SEG0: 'V3  V2  V0  V0  V0  V0  V0  V2',
      SEG1: 'V3  V0  V2  V2  V2  V2  V2',
      SEG2: 'V3  V0  V2  V2  V2  V2  V2',
    });
    expectRows(vcd, vcd.timesOf('M', '0')[1], -1, {
      M: '   1   0   0   0   0   0   0',
      COM0: 'V1  V0  V4  V4  V4  V4  V4',
      COM1: 'V1  V4  V0  V4  V4  V4  V4',
      COM2: 'V1  V4  V4  V0  V4  V4  V4',
      SEG0: 'V2  V3  VSS VSS VSS VSS VSS',
      SEG1: 'V2  VSS V3  V3  V3  V3  V3',
      SEG2: 'V2  VSS V3  V3  V3  V3  V3',
    });
  });

  test('shows a scroll from the next frame on', () => {
    const start = [lit(name), columns(name, 3, [0x01])];
    // The scroll comes a few lines into the second frame, long before row 24.
    const { falls, timesOf } = trace(name, ...start, 'wait 25ms');
    const scrollAt = falls[falls.indexOf(timesOf('FR', '1')[0]) + 4];
    const vcd = trace(name, ...start, `wait ${Math.round(scrollAt / 1e6)}us`, 'send set-start-line s=3', 'wait 50ms');
    const litLine = (frameStart) => vcd.row('SEG0', frameStart, 0, 30).split(' ').findIndex(isOn);
    expect([vcd.timesOf('FR', '1')[0], vcd.timesOf('FR', '0')[0]].map(litLine)).toEqual([24, 21]);
  });

  test('shows a write to the line that is being driven from the next fall of CL', () => {
    const start = [lit(name), columns(name, 0, [0]), address(0, 0)];
    const { falls } = trace(name, ...start, 'wait 2ms');
    const write = `data ff${GRAY_CHIPS.includes(name) ? ' ff' : ''}`;
    const vcd = trace(name, ...start, `wait ${Math.round(falls[2] / 1e6)}us`, write, 'wait 2ms');
    const [writtenAt, lineStart] = [vcd.dataTimes.at(-1), falls[2]];
    expect([writtenAt > lineStart, writtenAt < falls[3]]).toEqual([true, true]);
    expect(vcd.row('SEG0', lineStart, 0, 2)).toBe('V3 VSS');
  });
});
