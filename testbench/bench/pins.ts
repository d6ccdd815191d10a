// Pin changes a second, against Verilator and Icarus.
import { loadChip } from '../../loader/chips.js';
import { Board } from '../../sim/board.js';
import type { Chip } from '../../sim/contract.js';
import { type Benchmark, faster, race, rate, type Sample, timed } from './measure.js';
import { buildIcarus, exportVerilog, Verilated, withOscillator } from './peers.js';
import { PAGE_BYTES, PAGES, recordTraffic, type Traffic } from './traffic.js';

/** The result is as top.v reports it. A finding spoils it, since the traffic is legal. */
function playOurs(chip: Chip, traffic: Traffic): Sample {
  const board = new Board(chip);
  const { core } = board.master;
  const { seconds } = timed(() => board.driveAll(traffic));
  const findings = board.findings.all.map(({ rule }) => rule);
  const registers = ['volume', 'page', 'column', 'line', 'tick'].map((name) => core.value(name));
  const ram = Buffer.from(core.ram.subarray(0, PAGES * PAGE_BYTES)).toString('hex');
  return { seconds, result: [...findings, ...registers, ram].join(' ') };
}

function against(
  peer: string,
  frames: number,
  goal: number,
  build: (folder: string, events: Uint32Array) => () => Sample,
): Benchmark {
  return async (folder) => {
    const chip = await loadChip('ks0741');
    const traffic = recordTraffic(chip, frames);
    const changes = traffic.times.length;
    exportVerilog(folder);
    const times = race({
      rounds: 9,
      warmUps: 10,
      ours: () => playOurs(chip, traffic),
      peer: build(folder, withOscillator(traffic)),
    });
    return {
      work: `SPI pin changes, ${frames} frames`,
      ours: rate(changes, times.ours),
      peer: `${peer} ${rate(changes, times.peer)}`,
      ...faster(times, goal),
    };
  };
}

export const pinsAgainstVerilator = against('Verilator', 100, 2, (folder, events) => {
  const model = new Verilated(folder, events);
  model.build();
  return () => model.play();
});

export const pinsAgainstIcarus = against('Icarus', 8, 100, buildIcarus);
