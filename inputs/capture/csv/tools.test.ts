import { describe, expect, it } from 'vitest';
import { chip } from '../../../generated/ks0741/index.js';
import type { Capture, CaptureSettings } from '../capture.js';
import { captureOf, instantsOf, sourceOf, spiRecording, toVcd } from '../fixtures.test-helper.js';
import { mapPins } from '../mapping/map-pins.js';
import { openCapture } from '../open.js';
import { surveyCapture } from '../survey.js';
import { SCOPES, toDigilent, toSignalTap, toVivado } from '../tools.test-helper.js';

const recording = spiRecording([{ rs: 0, bytes: [0xa5, 0x3c] }]);
const expected = instantsOf(captureOf(toVcd(recording)));
const open = (text: string, settings: CaptureSettings = {}): Capture => openCapture(sourceOf(text), settings);
const namesOf = ({ signals }: Capture): string[] => signals.map(({ name }) => name);

/** The instants with each net once, though it may have two names. */
function nets(capture: Capture): string[] {
  const signals = capture.signals.filter(({ channel }, at, all) => channel !== all[at - 1]?.channel);
  return instantsOf({ ...capture, signals });
}

/** The values of the last signal, a bus, in hex. */
function words(capture: Capture): string {
  const values = instantsOf(capture).map((line) => Number.parseInt(line.split(' ').at(-1) ?? '', 2));
  return values.map((value) => value.toString(16)).join(' ');
}

describe('logic analysers', () => {
  it.each([
    ['Vivado', toVivado(recording)],
    ['Vivado with no row of radixes', toVivado(recording).replace(/Radix.*\n/, '')],
    ['SignalTap', toSignalTap(recording).replace(/-1000.*\n/, '')],
    ['Digilent', toDigilent(recording)],
  ])('reads %s, and finds its pins', (tool, text) => {
    const capture = open(text, tool.startsWith('Vivado') ? { sampleRate: 1e6 } : {});
    expect(instantsOf(capture)).toEqual(expected);
    expect(capture.samplePeriod).toBe(1e6);
    expect(mapPins(capture, chip.description, {}).doubt).toBeUndefined();
  });

  const ILA = 'Sample in Buffer,Sample in Window,TRIGGER,a/wr_OBUF[0:0],a/state[1:0],a/db[7:0]\n';
  it.each([
    ['HEX', '40', '81'],
    ['UNSIGNED', '64', '129'],
    ['SIGNED', '64', '-127'],
    ['OCTAL', '100', '201'],
    ['BINARY', '01000000', '10000001'],
  ])("takes Vivado's radix %s", (radix, first, second) => {
    const text = `${ILA}Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX,${radix}\n0,0,1,0,IDLE,${first}\n1,1,0,1,SEND,${second}\n`;
    const capture = open(text, { sampleRate: 1e6 });
    expect(words(capture)).toBe('40 81');
    expect(namesOf(capture)).toEqual(['a/wr_OBUF', 'a/wr', 'a/state', 'a/db']);
    expect(capture.assumptions).toEqual([]);
  });

  it("asks for Vivado's rate, and notices its second window", () => {
    const text = `${ILA}0,0,1,0,0,2c\n1,1,0,1,0,2c\n2,0,1,0,0,2c\n`;
    expect(() => open(text)).toThrow('--set sample-rate=');
    expect(surveyCapture(open(text, { sampleRate: 1e6 })).end.loss).toContain(
      'stored nothing for a while before 2000 ns',
    );
  });

  const tap = (radix: string, word: string): string =>
    `Groups:\nd[1..0] =, d[1], d[0],  ${radix}\n\nData:\ntime unit: s, we, d[1..0], d[1], d[0], \n0, X, X, X, X, \n1, 0, ${word}, 1, 0, \n2, X, X, X, X, \n`;
  it('reads a SignalTap bus once, and drops the rows with no sample', () => {
    expect(instantsOf(open(tap('hex', '2'), { sampleRate: 1e6 }))).toEqual(['1000 0 10']);
    expect(instantsOf(open(tap('signed dec', '-2'), { sampleRate: 1e6 }))).toEqual(['1000 0 1 0']);
    expect(surveyCapture(open(tap('hex', '2'))).end.loss).toBeUndefined();
    expect(open(tap('hex', '2')).assumptions.join()).toContain('--set sample-rate=50M');
  });

  it("reads WaveForms' buses and its raw word", () => {
    const head = '#Digilent WaveForms Logic Analyzer\n#Sample rate: 1e+08Hz\n\n';
    expect(words(open(`${head}Time (s),WR,Bus\n0,0,h0F\n1e-08,1,h81\n`))).toBe('f 81');
    expect(words(open(`${head}Time (s),WR,LCD\n0,0,b00001111\n1e-08,1,b10000001\n`))).toBe('f 81');
    expect(words(open(`${head}Data\n15\n32769\n`))).toBe('f 8001');
  });

  it("takes Saleae's X for a gap, and no other table's", () => {
    expect(open('Time [s],A,B\n0,0,X\n').unknownIsGap).toBe(true);
    expect(open('Time [ns],A,B\n0,0,X\n').unknownIsGap).toBe(false);
  });
});

describe('a bus with no stated radix', () => {
  const table = (values: string, heading = 'DB[7:0]'): string =>
    `Time [us],WR,${heading}\n${values
      .split(' ')
      .map((value, at) => `${at},1,${value}\n`)
      .join('')}`;

  it.each([
    ['40 81 20', '40 81 20', 'taken as hex'],
    ['0 40 81 2c', '0 40 81 2c', ''],
    ['64 129 32', '40 81 20', 'taken as decimal'],
    ['0 64 32', '0 40 20', 'radix=hex'],
    ['01000000 10000001', '40 81', ''],
    ['0 1000000 10000001', '0 40 81', ''],
    ['0b 1e 0x40 81h', 'b 1e 40 81', ''],
  ])('reads %s as %s', (values, hex, said) => {
    for (const heading of ['DB[7:0]', 'DATA']) {
      const capture = open(table(values, heading));
      expect(words(capture)).toBe(hex);
      expect(capture.levelAssumptions).toEqual(said ? [expect.stringContaining(said)] : []);
    }
  });

  it('goes by a letter far down the table', () => {
    expect(words(open(table(`0 ${'10 '.repeat(400)}af`)))).toBe('0 10 af');
  });

  it('obeys the heading and the setting', () => {
    expect(words(open(table('40 81', 'DB[7:0] (dec)')))).toBe('28 51');
    expect(words(open(table('40 81'), { radix: 10 }))).toBe('28 51');
  });
});

describe('oscilloscopes', () => {
  it.each(Object.entries(SCOPES))('reads %s', (_, write) => {
    const capture = open(write(recording));
    expect(nets(capture)).toEqual(expected);
    expect(capture.samplePeriod).toBeCloseTo(1e6, 0);
    expect(namesOf(capture)).toEqual(expect.arrayContaining(['CH1', 'CH5']));
    expect(capture.levelAssumptions?.join()).toMatch(/threshold, with hysteresis, of (1\.6|0\.9)\d* V/);
  });

  it("finds the pins by Tektronix's labels", () => {
    expect(mapPins(open(SCOPES.Tektronix(recording)), chip.description, {}).doubt).toBeUndefined();
  });

  const trace = (...volts: number[]): string =>
    `Time [ns],A,B\n${volts.map((value, at) => `${at},${value.toFixed(2)},3.28\n`).join('')}`;
  const wobbly = trace(...Array(10).fill(0), 1.6, 1.7, 1.6, 1.7, ...Array(10).fill(3.3));

  it('makes one edge of a slow and noisy one, and reads a resting channel', () => {
    expect(instantsOf(open(wobbly))).toEqual(['0 0 1', '14 1 1']);
    expect(instantsOf(open(wobbly, { hysteresis: 0 }))).toEqual(['0 0 1', '11 1 1', '12 0 1', '13 1 1']);
  });

  it('uses the threshold that is given, even near a level', () => {
    const capture = open(trace(0, 0, 0, 0.5, 3.3, 3.3, 3.3, 0, 0), { threshold: 0.2 });
    expect(instantsOf(capture)).toEqual(['0 0 1', '3 1 1', '7 0 1']);
    expect(capture.assumptions[0]).toContain('0.2 V ± 0.1 V for A, B');
  });

  it('is not misled by a spike', () => {
    expect(open(trace(...Array(50).fill(0), 12, ...Array(50).fill(3.3))).assumptions[0]).toContain('1.65 V');
  });

  it('says when nothing swings', () => {
    const capture = open(trace(0.02, 0.04));
    expect(instantsOf(capture)).toEqual(['0 0 1']);
    expect(capture.assumptions[0]).toContain('No column swings');
  });

  it('counts the rows where a spreadsheet has rounded the times', () => {
    const text = SCOPES.Siglent(recording).replace(/^-?\d\.\d+e[+-]\d+/gm, (time) => Number(time).toFixed(5));
    expect(nets(open(text, { sampleRate: 1e6 }))).toEqual(expected);
  });

  it.each([
    [`${trace(0, 3.3)}2,high,3.3\n`, "capture:4: 'A' is 'high', not a voltage."],
    [`Time [s]${',A'.repeat(65)}\n0${',3.3'.repeat(65)}\n`, 'past the limit of 64 columns of volts'],
  ])('says what is wrong (%#)', (text, message) => {
    expect(() => instantsOf(open(text))).toThrow(message);
  });
});

describe('a table that was edited by hand', () => {
  it.each(['Time（ms）,CH1（mV）,CH2（mV）', 'time (ms),ch1 (mv),ch2 (mv)'])('keeps the units of %s', (heading) => {
    const capture = open(`${heading}\n0.5,20,3300\n1.5,3300,20\n2.5,20,20\n`, { threshold: 1.5 });
    expect(capture.assumptions.join()).not.toContain('no unit');
    expect(instantsOf(capture)).toEqual(['500000 0 0 1 1', '1500000 1 1 0 0', '2500000 0 0 0 0']);
  });

  it("keeps SignalTap's period where the first time has a typeset minus", () => {
    expect(open('Data:\ntime unit: ns, a, b\n−40, 0, 1\n−20, 1, 1\n0, 1, 1\n20, 0, 1\n').samplePeriod).toBe(20_000);
  });
});
