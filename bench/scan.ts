// The display side: a scan whose picture keeps changing, and one that is left alone.
import { Simulation } from 'stnsim';
import { loadChip } from '../files/chips.js';
import { Board } from '../sim/board/board.js';
import { Integrator, levelVoltages } from '../sim/glass/integrator.js';
import type { Host } from '../sim/host/host.js';
import { type Benchmark, duration, faster, race, type Sample, timed, within } from './measure.js';
import { exportVerilog, Verilated, withOscillator } from './peers.js';
import { addressing, noise, PAGES, recordTraffic } from './traffic.js';
import { inOneBatch, userTraffic } from './ways.js';

const FRAMES = 200;
const STEPS_A_FRAME = 128 * 18;

function areClose(ours: string, peer: string): boolean {
  const [a, b] = [ours, peer].map((text) => text.trim().split(' ').map(Number));
  return a.length === b.length && a.every((volts, pixel) => Math.abs(volts - b[pixel]) < 1e-6);
}

export const scanAgainstVerilator: Benchmark = async (folder) => {
  const chip = await loadChip('ks0741');
  const bytes = noise();
  let [start, volts] = [0, [0]];
  const more = (host: Host): void => {
    const { board } = host;
    [start, volts] = [board.now, levelVoltages(board.primary.core)];
    for (let frame = 0; frame < FRAMES; frame++) {
      // Half a frame from the line that is being shown, so that the two sides need not agree on the very instant.
      host.command(...addressing(((board.primary.core.value('line') >> 3) + PAGES / 2) % PAGES));
      host.data(bytes(8));
      host.wait(STEPS_A_FRAME * board.scan.period);
    }
  };
  const traffic = recordTraffic(chip, 1, { more });
  const first = traffic.times.findIndex((time) => time >= start);
  const events = withOscillator(traffic);
  const setUp = withOscillator({ ...traffic, times: traffic.times.subarray(0, first + 1) }).length / 2;
  const model = new Verilated(folder, events, 'SCAN');
  exportVerilog(folder);
  model.build();

  const ours = (): Sample => {
    const board = new Board(chip);
    const { core, description } = board.primary;
    board.driveAll(traffic, 0, first + 1);
    const integrator = new Integrator(description, core, core);
    board.listeners.push({ scanWindow: { from: 0, to: Infinity }, tick: () => integrator.sample() });
    const { seconds, result } = timed(() => {
      board.driveAll(traffic, first + 1);
      return integrator.finish().rms;
    });
    return { seconds, result: result.join(' ') };
  };
  const times = race({ rounds: 9, warmUps: 3, ours, peer: () => model.play(setUp, ...volts), agree: areClose });
  return {
    work: `Scan with RMS, ${FRAMES} changing frames`,
    ours: duration(times.ours),
    peer: `Verilator, ${duration(times.peer)}`,
    ...faster(times, 3),
  };
};

export const idleHour: Benchmark = async () => {
  const chip = await loadChip('ks0741');
  const drawFrame = inOneBatch(userTraffic(recordTraffic(chip, 1)));
  const idle = (seconds: number) => (): Sample => {
    const lcd = new Simulation(chip);
    drawFrame(lcd);
    const { seconds: taken, result } = timed(() => {
      lcd.wait(seconds * 1e9);
      return lcd.glass().shades;
    });
    return { seconds: taken, result: result.join() };
  };
  const times = race({ rounds: 41, warmUps: 20, ours: idle(3600), peer: idle(1) });
  return {
    work: 'An idle hour, and its picture',
    ours: duration(times.ours),
    peer: `An idle second, ${duration(times.peer)}`,
    ...within(times, 1.5),
  };
};
