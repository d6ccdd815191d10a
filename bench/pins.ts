// Pin changes a second through the library, against Verilator and Icarus.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Simulation } from 'stnsim';
import { loadChip } from '../files/chips.js';
import type { Chip } from '../sim/contract.js';
import { type Benchmark, faster, race, rate, type Sample, timed } from './measure.js';
import { buildIcarus, exportVerilog, Verilated, withOscillator } from './peers.js';
import { type BusName, PAGES, recordTraffic } from './traffic.js';
import { inOneBatch, type PlayInto, throughHandles, throughSetPins, userTraffic, withOnByte } from './ways.js';

/** The result is as top.v reports it. An error spoils it, since the traffic is legal. */
function playOurs(chip: Chip, bus: BusName, drive: PlayInto): Sample {
  const lcd = new Simulation(chip, { bus });
  const { seconds } = timed(() => drive(lcd));
  const registers = ['volume', 'page', 'column', 'line', 'tick'].map((name) => lcd.value(name));
  const { findings, ram } = lcd.result();
  const errors = findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
  return { seconds, result: [...errors, ...registers, ram.slice(0, PAGES).join('')].join(' ') };
}

interface Peer {
  readonly name: string;
  readonly rounds: number;
  readonly frames: Readonly<Record<BusName, number>>;
  /** The folder is kept from row to row, and has the Verilog in it. */
  build(folder: string, bus: BusName, events: Uint32Array): () => Sample;
}

const VERILATOR: Peer = {
  name: 'Verilator',
  rounds: 31,
  frames: { spi4: 40, 8080: 200 },
  build(folder, bus, events) {
    const model = new Verilated(folder, events, bus === '8080' ? 'PARALLEL' : undefined);
    if (!model.isBuilt) model.build();
    return () => model.play();
  },
};
const ICARUS: Peer = {
  name: 'Icarus',
  rounds: 3,
  frames: { spi4: 4, 8080: 0 },
  build: (folder, _, events) => buildIcarus(folder, events),
};

function against(peer: Peer, bus: BusName, work: string, way: typeof inOneBatch, goal: number): Benchmark {
  return async (_, scratch) => {
    const chip = await loadChip('ks0741');
    const traffic = recordTraffic(chip, peer.frames[bus], { bus });
    const drive = way(userTraffic(traffic));
    const folder = join(scratch, `${peer.name} on ${bus}`.replaceAll(' ', '-'));
    if (!existsSync(folder)) {
      mkdirSync(folder);
      exportVerilog(folder);
    }
    const times = race({
      rounds: peer.rounds,
      warmUps: 5,
      ours: () => playOurs(chip, bus, drive),
      peer: peer.build(folder, bus, withOscillator(traffic)),
    });
    const instants = traffic.times.length;
    return {
      work,
      ours: rate(instants, times.ours),
      peer: `${peer.name}, ${rate(instants, times.peer)}`,
      ...faster(times, goal),
    };
  };
}

export const PIN_BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  pin: against(VERILATOR, 'spi4', 'SPI, a call of `pin(name).set` for each change', throughHandles, 1.5),
  'set-pins': against(VERILATOR, 'spi4', 'SPI, a call of `setPins` for each instant', throughSetPins, 0.25),
  batch: against(VERILATOR, 'spi4', 'SPI, one call of `playPins`', inOneBatch, 3),
  'on-byte': against(VERILATOR, 'spi4', 'The same with `onByte`', withOnByte, 3),
  icarus: against(ICARUS, 'spi4', 'SPI, one call of `playPins`', inOneBatch, 100),
  parallel: against(VERILATOR, '8080', 'The 8080 bus, one call of `playPins`', inOneBatch, 1.5),
};
