import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { address, bytes, play, run, upTo } from './boards.test-helper.js';

const POWER_UP = 'reset\nselect both\ncmd 24 2c 2e\nwait 1ms\ncmd 2f af';

/** Writes one chip's 100 x 54 pixels of a picture. */
const draw = (isOn, left, top) =>
  upTo(7).flatMap((page) => {
    const columns = upTo(100).map((x) =>
      upTo(8).reduce((byte, bit) => byte | (Number(isOn(left + x, top + page * 8 + bit)) << bit), 0),
    );
    return [address(page, 0), `data ${bytes(columns)}`];
  });

const rowsOf = (width, height, isOn) =>
  upTo(height).map((y) =>
    upTo(width)
      .map((x) => (isOn(x, y) ? '#' : '.'))
      .join(''),
  );
const seen = ({ width, height, shades }) => rowsOf(width, height, (x, y) => shades[y * width + x] > 0.5);
const slopes = (x, y) => (x + 3 * y) % 17 === 0;

test.each([
  {
    figure: 'Figure 54',
    board: 'set glass-seg=99..0 glass-com=0..53\nslave right glass-seg=99..0',
    master: 'a1 c0',
    slave: 'a1 c0',
    size: [200, 54],
  },
  {
    figure: 'Figure 55',
    board: 'set glass-com=53..0\nslave right',
    master: 'a0 c8',
    slave: 'a0 c8',
    size: [200, 54],
  },
  {
    figure: 'Figure 56',
    board: 'set glass-com=0..53\nslave below glass-seg=99..0 glass-com=53..0',
    master: 'a0 c0',
    slave: 'a1 c8',
    size: [100, 108],
  },
])('$figure: a master and a slave show one picture of $size', ({ board, master, slave, size: [width, height] }) => {
  const { glass, findings } = run(
    's6b0717',
    board,
    POWER_UP,
    `select master\ncmd ${master}`,
    ...draw(slopes, 0, 0),
    `select slave\ncmd ${slave}`,
    ...draw(slopes, width - 100, height - 54),
  );
  expect(seen(glass)).toEqual(rowsOf(width, height, slopes));
  expect(findings).toEqual([]);
});

test.each([
  ['wide', 200, 54, [99, 8], [100, 8]],
  ['tall', 100, 108, [50, 53], [50, 54]],
])('the %s example fills %i x %i pixels, and draws on both sides of the seam', (name, width, height, ...seam) => {
  const { glass, findings } = run('s6b0717', readFileSync(`examples/master-slave-${name}.lcd`, 'utf8'));
  const rows = seen(glass);
  expect([rows.length, rows[0], rows.at(-1)]).toEqual([height, '#'.repeat(width), '#'.repeat(width)]);
  expect(seam.map(([x, y]) => rows[y][x])).toEqual(['#', '#']);
  expect(findings).toEqual([]);
});

test("Table 5: a slave's own supplies stay off, and it takes V0 to V4 from the master", () => {
  const { voltages, slave } = run('s6b0717', 'slave right', POWER_UP, 'select slave', 'cmd 27');
  expect(voltages.V0).toBeCloseTo(8.49, 2);
  expect(slave.voltages).toEqual({ ...voltages, VOUT: 0 });
});

test("Table 13: the master's DISP blanks the slave", () => {
  const slavePixel = (command) =>
    run('s6b0717', 'slave right', POWER_UP, 'data ff', 'select master', command).slave.panel[0][0];
  expect([slavePixel('cmd af'), slavePixel('cmd ae')]).toEqual([1, 0]);
});

test('Table 13: the slave scans the same line as the master, on its CL and M', () => {
  const board = play('s6b0717', 'slave below', POWER_UP);
  const scanOf = ({ core }) => ['CL', 'M', 'line'].map((name) => core.value(name)).join();
  const states = new Set();
  for (let step = 0; step < 2 * 3 * 55; step++) {
    board.advance(board.scan.nextAt);
    expect(scanOf(board.devices[1])).toBe(scanOf(board.primary));
    states.add(scanOf(board.devices[1]));
  }
  expect(states.size).toBe(2 * 2 * 55);
});

test.each([
  { duty: 55, strap: 1, fcl: 4670 },
  { duty: 34, strap: 0, fcl: 2800 },
])('Table 21: with $fcl Hz on CL at 1/$duty duty, fM is fCL / (2 x $duty)', ({ duty, strap, fcl }) => {
  const script = [`set CLS=0 DUTY=${strap} fcl=${fcl}`, 'slave right', POWER_UP, 'data 01'];
  const board = play('s6b0717', ...script);
  const changes = [];
  for (
    let m = board.primary.core.value('M');
    changes.length < 3 && board.now < 1e12;
    board.advance(board.scan.nextAt)
  ) {
    if (board.primary.core.value('M') !== m) changes.push(board.now);
    m = board.primary.core.value('M');
  }
  expect(1e12 / (changes[2] - changes[0])).toBeCloseTo(fcl / (2 * duty), 3);

  const { frameHz, panel, slave } = run('s6b0717', ...script);
  expect(frameHz).toBeCloseTo(fcl / duty, 2);
  expect([panel[0][0], panel[1][0], slave.panel[0][0], slave.panel[1][0]]).toEqual([1, 0, 1, 0]);
});

test('Table 13: with CLS low, each pulse that the host puts on CL scans one line', () => {
  const pulse = 'pin CL=1\nwait 100us\npin CL=0\nwait 100us';
  expect(run('s6b0717', 'set CLS=0', 'reset', 'wait 10ms', pulse, pulse, pulse).registers.line).toBe(3);
});
