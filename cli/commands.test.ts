import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { workspace } from './stnsim.test-helper.js';

describe('stnsim run', () => {
  test('flags override the script, and --json prints one document', () => {
    const { stnsim } = workspace();
    const result = stnsim(
      'run - --chip S6B0741 --bus 8080 --set VDD=2.5 --json',
      'chip s6b0717\nbus spi4\nset vdd=3\nreset\ncmd 2c\nstatus\n',
    ).json();
    expect(result).toMatchObject({
      format: 1,
      chip: 's6b0741',
      bus: '8080',
      reads: [2],
      voltages: { VOUT: 7.5 },
      transfers: { commands: 1, data: 0, reads: 1 },
    });
  });

  test('exits 0 on a warning, 1 under --strict, and 1 on a failed expect', () => {
    const { stnsim } = workspace({
      'warns.lcd': 'chip ks0741\ncmd e3\n',
      'fails.lcd': 'chip ks0741\nreset\nexpect page=1\n',
    });
    expect(['run warns.lcd', 'run warns.lcd --strict', 'run fails.lcd'].map((words) => stnsim(words).status)).toEqual([
      0, 1, 1,
    ]);
  });

  test("exits 1 on a spec's warning only under --strict", () => {
    const { stnsim } = workspace({
      'wide.yaml': 'format: 1\nchip: wide\nextends: [s6b0717]\nparams: { COLUMS: 120 }\n',
      'a.lcd': 'chip wide.yaml\nreset\n',
    });
    const statuses = ['', ' --strict', ' --strict --chip s6b0717'].map((flags) => stnsim(`run a.lcd${flags}`).status);
    expect(statuses).toEqual([0, 1, 0]);
  });

  test('reports the drive state, then errors first, and the fastest clock that would pass', () => {
    const { stnsim } = workspace({
      'a.lcd': 'chip ks0741\ncmd ab 66 27 2f\npin CSB=0\nwait 1us\npin SCLK=1\nwait 10ns\npin SCLK=0\n',
    });
    const { stdout } = stnsim('run a.lcd');
    expect(stdout).toContain('bias 1/12, duty 1/128, 85 Hz, RMS 1.56 V on, 1.43 V off');
    expect(stdout).toMatch(
      /error timing tWHS \(line 7\)\n.*was 10 ns, and tWHS requires 30 ns.*warning no-reset \(line 2\).*note display-off/s,
    );
    expect(stdout).toContain('The fastest SCLK that can pass at VDD 3 V is 16.66 MHz');
    expect(stdout).not.toContain('\x1b');
  });

  test('a fault late in a script leaves earlier outputs as they were', () => {
    const { folder, path, stnsim } = workspace({ 'a.lcd': 'chip ks0741\nreset\nread 1\n', 'a.png': 'old' });
    expect(stnsim('run a.lcd --png a.png --vcd a.vcd')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: 'stnsim: a.lcd:3: the spi4 bus cannot read. Use 8080 or 6800.\n',
    });
    expect(readFileSync(path('a.png'), 'utf8')).toBe('old');
    expect(readdirSync(folder).sort()).toEqual(['a.lcd', 'a.png']);
  });

  test('an output may not replace the input', () => {
    const { path, stnsim } = workspace({ 'a.lcd': 'chip s6b0756\npin CSB=0\n' });
    expect(stnsim('run a.lcd').status).toBe(0);
    expect(stnsim('run a.lcd --png ./a.lcd').stderr).toContain('would be overwritten');
    expect(readFileSync(path('a.lcd'), 'utf8')).toContain('chip s6b0756');
  });

  test.each([
    ['run missing.lcd', '', 'missing.lcd: cannot read it'],
    ['run -', 'chip ks0714\n', "standard input:1: there is no chip 'ks0714'. Did you mean 'ks0741'?"],
    ['run -', 'chip ks0741\nset vdd=abc\n', "standard input:2: 'abc' is not a number"],
    ['run -', 'chip ks0741\nbad\x1b[2Jword\n', "unknown statement 'bad\ufffd[2Jword'"],
    ['run - --set threshold=1.5', 'chip ks0741\n', 'it is a bus script, and threshold is for captures'],
    ['run - --set sample-rate=1M', 'chip ks0741\n', 'it is a bus script, and sample-rate is for captures'],
    ['file.lcd --json', '', 'Try: stnsim run file.lcd'],
    ['run - --colour', '', "unknown option '--colour'"],
    ['test --shard 3/2', '', 'Give it like 2/4'],
  ])('%s with %j exits 2 and says why', (words, input, message) => {
    const { status, stderr } = workspace().stnsim(words, input);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
  });
});

test('stnsim decode names instructions, and the chip that has an unknown one', () => {
  const lines = workspace().stnsim('decode --chip ks0741 48 80 db 81').stdout.replace(/\n +/g, ' ').split('\n');
  expect(lines[0]).toMatch(/^48 80 +set-duty d=128/);
  expect(lines[1]).toContain('set-frame-rate on the s6b0756');
  expect(lines[2]).toContain('second byte is missing');
});

test('stnsim chips lists the chips, and shows one', () => {
  const { stnsim } = workspace();
  expect(
    stnsim('chips --json')
      .json()
      .chips.map(({ name }) => name),
  ).toEqual(expect.arrayContaining(['ks0741', 's6b0717', 's6b0729', 's6b0756', 's6b1741']));
  expect(stnsim('chips ks0717').stdout).toMatch(/indicator-on.*Settings.*DUTY.*Rules.*power-sequence/s);
});
