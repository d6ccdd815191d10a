import { describe, expect, it } from 'vitest';
import { captureOf, instantsOf } from '../fixtures.test-helper.js';
import { surveyCapture } from '../survey.js';

const HEADER = '$timescale 1ns $end\n$var wire 1 ! a $end\n$var wire 4 "# v [3:0] $end\n$enddefinitions $end\n';
const instants = (body: string): string[] => instantsOf(captureOf(HEADER + body));
const endOf = (text: string) => surveyCapture(captureOf(text)).end;

describe('the VCD header', () => {
  it('names signals by scope, keeps bit selects, and lets several names share a code', () => {
    const { signals } = captureOf(`$attrbegin misc 02 E 1 $end $scope module tb $end $var reg 1 $ clk $end
      $scope module u $end $var wire 1 $ \\in/clk $end $var wire 1 % d [3] $end $var logic 4 & b[2:5] $end
      $upscope $end $var real 64 ' volts $end $upscope $end $enddefinitions $end`);
    expect(signals.map(({ name, width, channel }) => [name, width, channel])).toEqual([
      ['tb.clk', 1, 0],
      ['tb.u.in/clk', 1, 0],
      ['tb.u.d[3]', 1, 1],
      ['tb.u.b', 4, 2],
      ['tb.volts', 0, 3],
    ]);
    expect(signals[3]).toMatchObject({ left: 2, right: 5 });
  });

  it.each([
    ['1 fs', 3],
    ['\n 10\n ps\n', 30_000],
    ['100us', 3e11],
  ])('reads the time scale %j', (scale, timePs) => {
    expect(endOf(`${HEADER.replace('1ns', scale)}#3000\n`).timePs).toBe(timePs);
  });

  it('takes nanoseconds where there is no time scale, and says so', () => {
    const capture = captureOf(`${HEADER.replace('$timescale 1ns $end', '')}#0 0!\n#3.2 1!\n`);
    expect(instantsOf(capture)).toEqual(['0 0 xxxx', '3.2 1 xxxx']);
    expect(capture.assumptions).toEqual([expect.stringContaining('no $timescale')]);
  });

  it('may end at $dumpvars', () => {
    expect(instantsOf(captureOf('$var wire 1 ! a $end\n$dumpvars\n1!\n$end\n#2\n0!\n'))).toEqual(['0 1', '2 0']);
  });

  it("is exact, unless sigrok's comment or the user gives a rate", () => {
    const stated = `$comment\n Acquisition with 2/8 channels at 20 MHz\n$end\n${HEADER}`;
    expect([captureOf(HEADER), captureOf(stated), captureOf(stated, 1e6)].map((each) => each.samplePeriod)).toEqual([
      0, 50_000, 1e6,
    ]);
  });

  it.each([
    ['$date today $end\n$var wire 1 ! a', 'capture:2: the file ends in its header'],
    ['$var wire 1 ! a\n$var wire 1 " b $end\n', "capture:1: this '$var' has no $end."],
    ['\n$var wire wide ! a $end\n', 'capture:2: a $var needs a type, a width'],
    ['$timescale 1 week $end\n', "capture:1: '1week' is not a time scale."],
    [
      '$var wire 1 ! a $end\n#0\n',
      "capture:2: expected a declaration such as $var, or $enddefinitions, but found '#0'",
    ],
    ['$enddefinitions $end\n', 'declares no signal'],
    ['$scope module m $end\n'.repeat(3000), 'past the limit of 4096 characters'],
    [`$comment\n${'x'.repeat(2_000_000)}\n`, 'capture:2: this line is past the limit'],
  ])('refuses a broken header (%#)', (text, message) => {
    expect(() => captureOf(text)).toThrow(message);
  });
});

describe('VCD value changes', () => {
  it('pads a short vector with 0, or with its leading x or z', () => {
    expect(instants('#1 b1 "#\n#2 bx1 "#\n#3 bz "#\n#4 b10\n"#\n')).toEqual([
      '1 x 0001',
      '2 x xxx1',
      '3 x zzzz',
      '4 x 0010',
    ]);
  });

  it("reads VHDL's nine states", () => {
    expect(instants('#1 H! bLHUW "#\n#2 u! b-Z01 "#\n')).toEqual(['1 1 01xx', '2 x xz01']);
  });

  it('starts at 0 when values come before any time stamp, and joins equal stamps', () => {
    expect(instants('$dumpvars 0! $end\n#5 1!\n#5 b1 "#\n$comment #9 0! $end\n')).toEqual(['0 0 xxxx', '5 1 0001']);
  });

  it('counts real changes of reals, texts and wide vectors, and not repeats', () => {
    const wide = (top: string): string => `b${top}${'0'.repeat(39)} w`;
    const capture = captureOf(`$var real 64 r volts $end $var string 1 s state $end $var wire 41 w wide $end
      $enddefinitions $end #0 r1.5 r sIDLE s ${wide('1')} #1 r1.5 r sRUN s ${wide('01')} #2 r2 r ${wide('11')}\n`);
    expect([...surveyCapture(capture).changes]).toEqual([1, 1, 1]);
  });

  it('leaves out the x values of $dumpoff, and reports the gap', () => {
    const body = '#0 1!\n#5 $dumpoff x! $end\n#9 $dumpon 0! $end\n';
    expect(instants(body)).toEqual(['0 1 xxxx', '9 0 xxxx']);
    expect(endOf(HEADER + body).loss).toBe('$dumpoff stops the recording at 5 ns.');
  });

  it.each([
    ['#5\n#4\n', 'capture:6: time goes backwards, from #5 to #4.'],
    ['#5\n1?\n', "capture:6: no $var declares the code '?'."],
    ['#5\r\n\r\ngarbage\r\n#6\r\n', "capture:7: 'garbage' is not a time stamp or a value change."],
    ['b12 "#\n', "capture:5: 'b12' is not binary."],
    ['#1e\n', "capture:5: '#1e' is not a time stamp."],
    ['#99999999999999\n', 'capture:5: the capture runs past the limit of 9000 s'],
  ])('refuses a broken body: %j', (body, message) => {
    expect(() => instants(body)).toThrow(message);
  });

  it.each(['#1', '#', '1', 'b10', 'b10 "', '$comment oh'])('gives what came before a cut at %j', (rest) => {
    const text = `${HEADER}#0 0!\n#20 1!\n${rest}`;
    expect(instantsOf(captureOf(text))).toEqual(['0 0 xxxx', '20 1 xxxx']);
    expect(endOf(text).loss).toContain('cut off');
  });
});
