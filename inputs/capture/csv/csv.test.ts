import { describe, expect, it } from 'vitest';
import { captureOf, instantsOf } from '../fixtures.test-helper.js';
import { surveyCapture } from '../survey.js';

const instants = (text: string, rate?: number): string[] => instantsOf(captureOf(text, rate));
const TWO_ROWS = ['0 0 1', '1500 1 x'];

describe('CSV layouts', () => {
  it.each([
    'Time[s], A, B\n0.000000000000000, 0, 1\n0.000001500000002, 1, X\n',
    'Time [s];A;B\n-0,000000000;0;1\n;;\n0,0000015;1;X\n',
    'Time [s]\tA\tB\n0\t0\t1\n1.5E-06\t1\tx\n',
    'sep=,\n"Time [s]","A","B"\n"0,0","0","1"\n"0,0000015","1","X"\n',
    'A,B,Time (µs),\nfalse,TRUE,0,\ntrue,x,1.5,\n',
    'Time [s],A,B\n2024-02-29T23:59:59.999999000+01:00,0,1\n2024-03-01T00:00:00.000000500+01:00,1,X\n',
    'Time [s],A,B\n-2.000001,0,1\n-1.9999995,1,X\n',
    '# Sample rate: 2 MS/s\nSample,A,B\n0,0E+00,1.0\n# a remark\n3,1E+00,X\n',
    'Time [ns],A,Supply,B\n0,0,3.29,1\n1500,1,3.31,X\n',
  ])('reads %j', (text) => {
    expect(instants(text)).toEqual(TWO_ROWS);
  });

  it('says how it reads times that may have thousands separators', () => {
    expect(captureOf('Time [ns];A;B\n0;0;1\n1.000;1;1\n').assumptions.join()).toContain('thousands');
    expect(captureOf('Time [ns];A;B\n0.000;0;1\n1.000;1;1\n').assumptions.join()).not.toContain('thousands');
  });

  it.each(['\n', '\r\n', '\r'])('counts every sample of a run, among rows that are not plain (%j)', (lineEnd) => {
    const rows = [
      'logic,logic',
      ...Array(9).fill('0,1'),
      'X,1',
      ...Array(30_000).fill('0,1'),
      '"1",1',
      '1,1',
      '1,0',
      '1,0',
      '1,0',
      '',
    ];
    const capture = captureOf(rows.join(lineEnd), 1e9);
    expect(instantsOf(capture)).toEqual(['0 0 1', '9 x 1', '10 0 1', '30010 1 1', '30012 1 0']);
    expect(surveyCapture(capture).end.timePs).toBe(30_014_000);
  });

  it('reads a bus in one column', () => {
    expect(instants('Time [ns],DB[3:0],Data\n0,9,0x2A\n5,X,0xff\n')).toEqual(['0 1001 00101010', '5 xxxx 11111111']);
  });

  it('does not take channels called 0 and 1 for a row of levels', () => {
    expect(instants('; Channels (2/8): 0, 1\n; Samplerate: 1 MHz\n0,1\n1,1\n1,0\n')).toEqual(['0 1 1', '1000 1 0']);
  });

  it('takes the rate from the user where a row is a sample', () => {
    expect(() => captureOf('logic,logic\n0,0\n0,1\n')).toThrow('--set sample-rate=24M');
    expect(instants('logic,logic\n0,0\n0,1\n', 2e6)).toEqual(['0 0 0', '500 0 1']);
  });

  it.each(['nanoseconds', 'Time'])("corrects the drift of sigrok's %s column", (heading) => {
    const text = `; Channels (2/2): A, B\n; Samplerate: 24 MHz\n${heading},logic,logic\n41,0,0\n${41 * 2401},1,0\n`;
    expect(instants(text)).toEqual(['0 0 0', '100000 1 0']);
  });
});

describe('the sample period of a table of changes', () => {
  const periodOf = (rate: number): number => {
    const samples = [0, 1000, 1003, 1007, 1012, 5001, 5003, 91_234, 91_241, 2_000_003];
    const rows = samples.map((sample, i) => `${(sample / rate).toFixed(9)},${i % 2},0\n`);
    return captureOf(`Time [s],A,B\n${rows.join('')}`).samplePeriod;
  };

  it.each([1e6, 6.25e6, 12e6, 16e6, 24e6, 500e6])('is found at %d Hz, though times are rounded', (rate) => {
    expect(periodOf(rate)).toBeCloseTo(1e12 / rate, 3);
  });
});

describe('broken tables', () => {
  const HEAD = 'Time [s],A,B\n0.0,0,0\n0.5,1,0\n';

  it.each([
    [`${HEAD}0.4,0,0\n`, 'capture:4: time goes backwards.'],
    [`${HEAD}0.6,2,0\n`, "capture:4: 'A' is '2', not 0, 1, X or Z."],
    [`${HEAD}0.6,1\n0.7,1,1\n`, 'capture:4: the table has 3 columns, and this row fills 2.'],
    [`${HEAD}#DIV/0!,1,1\n`, "capture:4: '#DIV/0!' is not a time."],
    [`${HEAD}1e5,1,1\n`, 'capture:4: the capture runs past the limit'],
    ['Time [s],A,B\n', 'no row of pin levels'],
    [`${HEAD}0.6,0.5,0\n0.7,1,1\n`, "capture:4: 'A' is '0.5', not 0, 1, X or Z."],
    [`Time [s]${',A'.repeat(2000)}\n`, 'past the limit of 1024 columns'],
    ['name,type,start_time,duration,mosi\n"SPI","result",0.5,0.001,0x41\n', 'Export the raw digital channels'],
    ['Time [s],Packet ID,MOSI,MISO\n0.1,0,0x41,0x00\n', 'Export the raw digital channels'],
  ])('says what is wrong (%#)', (text, message) => {
    expect(() => instants(text)).toThrow(message);
  });

  it('gives what came before a cut', () => {
    const capture = captureOf(`${HEAD}0.6,0,`);
    expect(instantsOf(capture)).toEqual(['0 0 0', '500000000 1 0']);
    expect(surveyCapture(capture).end).toEqual({ timePs: 5e11, loss: 'The file is cut off in line 4.' });
  });
});
