import { describe, expect, test } from 'vitest';
import { address, CHIPS, lit, run, upTo } from './boards.test-helper.js';

const find = ({ findings }, wanted) => findings.find(({ rule }) => rule === wanted);

/** The bytes that a finding says to send, and the V0 that it promises for them. */
function adviceOf({ fix }) {
  const [, bytes, volts] = /((?:\b[0-9a-f]{2} )+)\(.*\) for V0 = ([\d.]+) V/.exec(fix);
  return { command: `cmd ${bytes}`, v0: Number(volts) };
}

describe.each(Object.keys(CHIPS))("the %s's contrast advice, by Eq. 1 and 2", (name) => {
  const powerUp = `reset\ncmd ${name === 's6b0717' ? '' : '48 10 ab'} 2c 2e\nwait 1ms\ncmd 2f af a5`;

  test.each([
    ['faint-picture', 'set vdd=3 glass-v0=10.2', 'cmd 20', 10.2],
    ['dark-picture', 'set vdd=3 glass-v0=5', 'cmd 21 81 3f', 5],
  ])('for %s has bytes that give the V0 of the glass', (rule, board, mistake, wanted) => {
    const { command, v0 } = adviceOf(find(run(name, board, powerUp, mistake), rule));
    const mended = run(name, board, powerUp, mistake, command);
    expect(mended.voltages.V0).toBeCloseTo(v0, 2);
    expect(Math.abs(v0 - wanted)).toBeLessThan(0.05);
    expect(mended.findings.filter((finding) => [rule, 'voltage-range'].includes(finding.rule))).toEqual([]);
  });

  test('for regulator-headroom has bytes that leave the regulator room', () => {
    const script = ['set vdd=2.5', powerUp, 'cmd 24 81 3f'];
    const { command, v0 } = adviceOf(find(run(name, ...script), 'regulator-headroom'));
    const mended = run(name, ...script, command);
    expect(mended.voltages.V0).toBeCloseTo(v0, 2);
    expect(find(mended, 'regulator-headroom')).toBeUndefined();
  });

  test('says when the ratings put the V0 of the glass out of reach', () => {
    expect(find(run(name, 'set vdd=3 glass-v0=16', powerUp), 'faint-picture').fix).toMatch(/^16 V is out of reach/);
  });
});

test("the advice for an external V0 is to change the board's supply", () => {
  const result = run('ks0741', 'set glass-v0=12', lit('ks0741'), 'cmd 48 10');
  expect(find(result, 'faint-picture').fix).toContain('Set its own supply to 12 V');
});

test('Figure 14: a window moved half off the glass names the rows lost on each side', () => {
  const result = run('ks0741', 'set glass-com=0..15', lit('ks0741'), 'cmd 48 10 44 08');
  expect(find(result, 'rows-without-glass').message).toContain('8 lines on COM16..23');
  expect(find(result, 'glass-not-scanned').message).toContain('8 rows of the glass, on COM0..7');
});

test('Table 14: at 1/34 duty the S6B0717 leaves COM17..37 of a full glass unscanned', () => {
  const result = run('s6b0717', 'set DUTY=0 glass-com=0..53', lit('s6b0717'));
  expect(find(result, 'glass-not-scanned').message).toContain('21 rows of the glass, on COM17..37');
});

test('RAM that was never written matters only where there is glass', () => {
  const picture = [lit('s6b0756'), 'data ff*32'];
  expect(find(run('s6b0756', 'set glass-seg=0..31 glass-com=0..7', ...picture), 'uninitialised-ram')).toBeUndefined();
  expect(find(run('s6b0756', 'set glass-seg=0..32 glass-com=0..7', ...picture), 'uninitialised-ram').message).toContain(
    '8 pixels',
  );
});

test('Figure 54: glass that is wired backwards shows a picture the right way round with SHL and ADC set', () => {
  const corner = (commands) =>
    run('s6b0756', 'set glass-seg=95..0 glass-com=63..0', lit('s6b0756'), commands, 'data 01').glass;
  expect(corner('cmd a1 c8').shades[0]).toBeCloseTo(1);
  expect(corner('cmd a0 c0').shades.at(-1)).toBeCloseTo(1);
});

test.each([
  [3, false],
  [5, true],
])('with %i of 8 pages written, all black, black-picture is reported: %s', (pages, isReported) => {
  const black = upTo(pages).map((page) => `${address(page, 0)}\ndata ff*96`);
  expect(find(run('s6b0756', lit('s6b0756'), ...black), 'black-picture') !== undefined).toBe(isReported);
});

describe('a KS0741 at 1/128 duty and 15 PWM', () => {
  test.each([
    ['', 'note'],
    ['set fosc=195840', 'warning'],
  ])("runs at 51 Hz, which with '%s' is a %s", (board, severity) => {
    const slow = find(run('ks0741', board, lit('ks0741')), 'slow-frame');
    expect([slow.severity, slow.message]).toEqual([severity, expect.stringContaining('51 Hz')]);
  });

  test('is fast enough with the oscillator that slow-frame asks for', () => {
    const [, kHz] = /(\d+) kHz/.exec(find(run('ks0741', lit('ks0741')), 'slow-frame').fix);
    expect(find(run('ks0741', `set fosc=${kHz}k`, lit('ks0741')), 'slow-frame')).toBeUndefined();
  });

  test('has the frame rate that palette-above-pwm foretells', () => {
    const { fix } = find(run('ks0741', lit('ks0741'), 'cmd 90 a5'), 'palette-above-pwm');
    expect(fix).toContain('send 93 for 15 PWM. That slows the frame to 51 Hz');
  });
});

test.each(['s6b1741', 's6b0729'])('the oscillator that slow-frame asks for is enough for FRC on the %s', (name) => {
  const slowFrame = (fosc) => find(run(name, `set fosc=${fosc}k`, lit(name), 'cmd a5 8e 98'), 'slow-frame');
  const [, kHz] = /(\d+) kHz/.exec(slowFrame(60).fix);
  expect([slowFrame(kHz), slowFrame(kHz - 2)?.severity]).toEqual([undefined, 'warning']);
});

test('the advice to scan more of a gray glass says that it slows the frame', () => {
  const { fix } = find(run('ks0741', 'set glass-com=0..127', 'reset\ncmd 48 10 ab 93 2f af'), 'glass-not-scanned');
  expect(fix).toContain('slows the frame');
});
