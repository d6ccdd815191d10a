import { describe, expect, it } from 'vitest';
import { chip as ks0108 } from '../../../generated/ks0108-192x64/index.js';
import { chip as ks0741 } from '../../../generated/ks0741/index.js';
import { chip as s6b0717 } from '../../../generated/s6b0717/index.js';
import { Board } from '../../../sim/board/board.js';
import { PinLog } from '../../../sim/trace/pin-log.js';
import { Probes } from '../../../sim/trace/probes.js';
import { Recorder } from '../../../sim/trace/recorder.js';
import { ALL_TIME, Sampler } from '../../../sim/trace/sampler.js';
import { takeSnapshot } from '../../../sim/trace/snapshot.js';
import { playWith } from '../../../sim/trace/trace.test-helper.js';
import { entryTitle } from '../../shared/entries.js';
import { traceDocument } from '../../trace-page.js';
import { culpritsOf } from './culprits.js';
import { Moment } from './moment.js';
import { pixelAt } from './pixel.js';
import { Run } from './run.js';
import { settableRegisters } from './settable-registers.js';
import { Track } from './track.js';

const GRAY = 'reset\ncmd ab 66 27 81 20 57 8e 99 8f 99 2f af\n';
const MONO = 'reset\nselect both\ncmd 25 81 20 2f af\n';
const MODULE = 'reset\nselect all\ncmd 3f b9 40\n';
const TRAFFIC = 'cmd b0 10 00\ndata 5a*90\nwait 105ms\n'.repeat(2) + 'cmd b1 10 00\ndata c3*90\n'.repeat(4);
const BOARDS = [
  ['a gray chip on SPI', ks0741, `${GRAY}jitter 40ns\n${TRAFFIC}`],
  ['reads on the 6800 bus', ks0741, `bus 6800\n${GRAY}${TRAFFIC}cmd 10 00\nread 40\nstatus\n${TRAFFIC}`],
  ['a master and a slave', s6b0717, `slave below\n${MONO}${TRAFFIC}select slave\ncmd a7\n${TRAFFIC}`],
  ['an external clock', s6b0717, `set CLS=0 fcl=4700\nslave right\n${MONO}${TRAFFIC}`],
  ['a module', ks0108, `${MODULE}data 5a*64\nwait 105ms\nselect 3\ndata c3*64\nread 9\nstatus\nwait 105ms\ndata 18*9`],
];

function runOf(board, recorder) {
  const recording = recorder.finish();
  const document = JSON.parse(JSON.stringify(traceDocument(board, recording, board.findings.all, { name: 'test' })));
  const run = new Run(board.chip, document, new PinLog(recording.pinLog, recording.count));
  return Object.assign(run, { findings: document.findings });
}
const record = (chip, script, ...limits) => runOf(...playWith(chip, script, (board) => new Recorder(board, ...limits)));
const stateOf = (board) => takeSnapshot(board, (bytes) => Buffer.from(bytes).toString('hex'));
const changesOf = ({ times, values, count }) => [times.subarray(0, count).join(), values.subarray(0, count).join()];

describe('a run that is simulated again', () => {
  it.each(BOARDS)('has the waveforms of the first time, and its state at any moment: %s', (_, chip, script) => {
    const states = new Map();
    const [board, { recorder, tracks }] = playWith(chip, script, (fresh) => {
      const source = new Probes(fresh);
      const tracks = source.choose().map(() => new Track());
      let calls = 0;
      const note = (time) => (++calls % 251 === 0 || states.has(time)) && states.set(time, stateOf(fresh));
      fresh.listeners.push(
        new Sampler(source, source.choose(), ALL_TIME, (index, time, value) => tracks[index].push(time, value)),
        { pins: note, tick: note, scanWindow: ALL_TIME },
      );
      return { recorder: new Recorder(fresh), tracks };
    });
    const run = runOf(board, recorder);
    expect(run.trace((probes) => probes.choose(), { from: 0, to: run.inputEnd }).map(changesOf)).toEqual(
      tracks.map(changesOf),
    );
    expect(states.size).toBeGreaterThan(20);
    for (const [time, state] of states) expect(stateOf(run.boardAt(time))).toEqual(state);
  });

  it.each(BOARDS)('can start in the middle of a wait: %s', (_, chip, script) => {
    const [whole, late] = [record(chip, script), record(chip, script, { from: 150e9, to: Infinity })];
    expect(late.from - 150e9).toBeLessThan(1e9);
    expect(stateOf(late.boardAt(late.to))).toEqual(stateOf(whole.boardAt(whole.to)));
  });

  it('takes the levels at the start of a capture for no edge', () => {
    const board = new Board(ks0741);
    const recorder = new Recorder(board);
    board.preset((board.levels & ~board.pins.select) | board.pins.strobe);
    board.advance(1000);
    expect(runOf(board, recorder).boardAt(1000).primary.core.registers.bit_count).toBe(0);
  });

  it('ends where the recording was full', () => {
    const [board, recorder] = playWith(ks0741, `${GRAY}data 00*200`, (fresh) => new Recorder(fresh, ALL_TIME, 500));
    const { isFull, count, end } = recorder.finish();
    expect([isFull, count, end < board.now]).toEqual([true, 500, true]);
  });

  it('lists a byte that two chips take once', () => {
    const { bus } = record(s6b0717, `slave right\n${MONO}data 11*5\nselect slave\ndata 22*3`);
    const runs = bus.entries.filter(({ kind }) => kind === 'data');
    expect(runs.map(({ chip, count }) => [chip, count])).toEqual([
      ['all', 5],
      ['slave', 3],
    ]);
  });
});

describe('the end of the input', () => {
  it('is followed by two frames, unless the page was cut short or the scan is stopped', () => {
    const runOn = (run) => (run.to - run.inputEnd) / 1e12;
    expect(runOn(record(ks0741, GRAY))).toBeCloseTo(2 / 85, 5);
    expect(runOn(record(ks0741, `${GRAY}wait 9ms`, { from: 0, to: 5e9 }))).toBe(0);
    expect(runOn(record(ks0741, 'reset\ncmd af'))).toBe(0);
  });
});

describe('a finding', () => {
  const write = (ns) => `pin /WR=0\nwait ${ns}ns\npin /WR=1\nwait 900ns\n`;
  const SELECTED = 'bus 8080\nreset\npin CSB=0 RS=1 DB=0\nwait 900ns\n';
  const pinsOf = (run, finding) =>
    culpritsOf(run, new Probes(run.boardAt(0)), finding, run.occurrencesOf(finding)[0]).map(({ name }) => name);

  it('has the interval of each miss, on a page that starts late too', () => {
    const script = [SELECTED, write(20), write(10), 'wait 1ms\npin DB=1\nwait 1us\n', write(30), write(15)].join('');
    const intervals = (run) =>
      run.occurrencesOf(run.findings.find(({ measure }) => measure === 'write-pulse')).map(({ measured }) => measured);
    expect(intervals(record(ks0741, script))).toEqual([20e3, 10e3, 30e3, 15e3]);
    expect(intervals(record(ks0741, script, { from: 0.5e9, to: Infinity }))).toEqual([30e3, 15e3]);
  });

  it('has the occurrences that a result is too short to list', () => {
    const run = record(ks0741, 'bus 8080\nreset\ncmd f0*10050');
    const all = run.occurrencesOf(run.findings[0]);
    expect([run.findings[0].timesNs.length, all.length]).toEqual([10_000, 10_050]);
    expect(all.at(-1).time).toBe(run.bus.latches.times[10_049]);
  });

  it.each([
    ['write-pulse', write(20), ['/WR']],
    ['data-setup', 'pin /WR=0\nwait 900ns\npin DB=1\nwait 2ns\npin /WR=1', ['DB']],
    ['reset-pulse', 'pin RESETB=0\nwait 5ns\npin RESETB=1', ['RESETB']],
    ['floating-input', `pin RS=z\nwait 900ns\n${write(900)}`, ['RS']],
    ['test-instruction', 'pin CSB=1\ncmd f0', []],
  ])('%s is put on its pin', (name, script, pins) => {
    const run = record(ks0741, `${SELECTED}${script}\nwait 1us`);
    expect(
      pinsOf(
        run,
        run.findings.find(({ rule, measure }) => (measure ?? rule) === name),
      ),
    ).toEqual(pins);
  });
});

it('tells a pulse on the reset pin from the instruction', () => {
  const { bus } = record(ks0741, 'pin RESETB=0\nwait 20us\npin RESETB=1\nwait 1ms\ncmd e2\npin RESETB=0');
  expect(bus.entries.map(entryTitle)).toEqual(['RESETB pulse, 20 µs', 'reset', 'RESETB low']);
});

it('tells the registers that firmware sets from internal ones', () => {
  const settable = settableRegisters(ks0741, {});
  expect([...settable]).toEqual(expect.arrayContaining(['volume', 'duty', 'n_line', 'black_34', 'white_12', 'icon']));
  expect(['opcode', 'holder', 'out_byte', 'shift', 'line'].filter((name) => settable.has(name))).toEqual([]);
});

describe('a pixel', () => {
  it('is traced to its RAM bytes through scrolling, and to the last write of them', () => {
    const run = record(ks0741, `${GRAY}cmd 40 08 b1 10 00\ndata 00*8\ncmd 10 02\ndata ff ff\ndata 00*8\nwait 30ms`);
    const pixel = pixelAt(run, new Moment(run, run.to), 2, 3);
    expect(pixel.addresses).toEqual([256 + 4, 256 + 5]);
    expect(run.log.lines[run.changeAt(pixel.writtenAt)]).toBe(6);
    // Fully on at 1/12 bias and 1/128 duty.
    expect(pixel.rms).toBeCloseTo((12.888 / 12) * Math.sqrt((144 + 127) / 128), 2);
    expect((pixel.selected.to - pixel.selected.from) / 1e12).toBeCloseTo(1 / 85 / 128, 7);
  });

  it("on a module is its own chip's, in the first chip's rows", () => {
    const run = record(ks0108, `${MODULE}select 3\ncmd c1\ndata 00 00 04\nselect 1\ndata ff*3\nwait 30ms`);
    const pixel = pixelAt(run, new Moment(run, run.to), 130, 9);
    expect(pixel).toMatchObject({ com: 9, seg: 2, comDevice: 0, segDevice: 2, addresses: [64 + 2], share: 1 });
    expect(run.log.lines[run.changeAt(pixel.writtenAt)]).toBe(6);
  });

  it("below the master's glass is the slave's", () => {
    const run = record(s6b0717, `slave below\n${MONO}wait 1ms`);
    expect(pixelAt(run, new Moment(run, run.to), 7, 55 + 9)).toMatchObject({
      com: 9,
      comDevice: 1,
      segDevice: 1,
      addresses: [107],
    });
  });
});
