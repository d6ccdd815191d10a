// Pin changes a second, against Verilator and Icarus.
import { loadChip } from '../files/chips.js';
import { Board } from '../sim/board/board.js';
import type { Chip } from '../sim/contract.js';
import { type Benchmark, faster, race, rate, type Sample, timed } from './measure.js';
import { buildIcarus, exportVerilog, Verilated, withOscillator } from './peers.js';
import { PAGE_BYTES, PAGES, recordTraffic, type Workload } from './traffic.js';

type Drive = (board: Board, traffic: Workload) => void;

const together: Drive = (board, traffic) => board.driveAll(traffic);

const oneByOne: Drive = (board, { times, levels }) => {
  for (let index = 0; index < times.length; index++) board.drive(times[index], levels[index]);
};

/** The result is as top.v reports it. A finding spoils it, since the traffic is legal. */
function playOurs(chip: Chip, traffic: Workload, drive: Drive): Sample {
  const board = new Board(chip);
  const { core } = board.primary;
  const { seconds } = timed(() => drive(board, traffic));
  const findings = board.findings.all.map(({ rule }) => rule);
  const registers = ['volume', 'page', 'column', 'line', 'tick'].map((name) => core.value(name));
  const ram = Buffer.from(core.ram.subarray(0, PAGES * PAGE_BYTES)).toString('hex');
  return { seconds, result: [...findings, ...registers, ram].join(' ') };
}

interface Peer {
  readonly name: string;
  readonly frames: number;
  build(folder: string, events: Uint32Array): () => Sample;
}

const VERILATOR: Peer = {
  name: 'Verilator',
  frames: 100,
  build(folder, events) {
    const model = new Verilated(folder, events);
    model.build();
    return () => model.play();
  },
};
const ICARUS: Peer = { name: 'Icarus', frames: 8, build: buildIcarus };

function against({ name, frames, build }: Peer, drive: Drive, goal?: number): Benchmark {
  return async (folder) => {
    const chip = await loadChip('ks0741');
    const traffic = recordTraffic(chip, frames);
    const changes = traffic.times.length;
    exportVerilog(folder);
    const times = race({
      rounds: 9,
      warmUps: 10,
      ours: () => playOurs(chip, traffic, drive),
      peer: build(folder, withOscillator(traffic)),
    });
    return {
      work: `SPI pin changes, ${frames} frames${drive === oneByOne ? ', a call for each change' : ''}`,
      ours: rate(changes, times.ours),
      peer: `${name} ${rate(changes, times.peer)}`,
      ...faster(times, goal),
    };
  };
}

export const pinsAgainstVerilator = against(VERILATOR, together, 2);
export const singlePinsAgainstVerilator = against(VERILATOR, oneByOne);
export const pinsAgainstIcarus = against(ICARUS, together, 100);
