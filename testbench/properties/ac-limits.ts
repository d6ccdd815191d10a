// Turns a column of an AC table into scripts that just meet each limit and just miss it. They are the host's own
// waveform, stretched or shrunk in time, so they suit any bus.
import { Board } from '../../sim/board/board.js';
import { findBus, protocolOf } from '../../sim/buses/index.js';
import { maskOf } from '../../sim/buses/pin-layout.js';
import type { Chip, Measure } from '../../sim/contract.js';
import { parseScript } from '../../sim/script/parse.js';
import { Player } from '../../sim/script/player.js';
import { hex } from '../../sim/text/quantities.js';
import type { Example } from '../contract.js';

/** Instants, each with its time in picoseconds and its `pin` statement. */
type Waveform = readonly (readonly [time: number, statement: string])[];

/** More than rounding to picoseconds can move an interval. */
const MARGIN_NS = 0.01;
const WRITES = 'cmd 00\ndata 55 aa\ncmd 00';
const READS = 'read 2\nstatus\nread 1';

/** A board on which every minimum of the bus is this long. */
function boardWithLimits(chip: Chip, bus: string, ns: number): Board {
  const measures = [...Object.keys(protocolOf(findBus(chip.description, bus)).measures), 'reset-pulse'] as Measure[];
  const limits = measures.map((measure) => ({ measure, symbol: measure, ns: [ns] }));
  const timing = [{ source: '', buses: [bus], vdd: [0], limits }];
  return new Board({ ...chip, description: { ...chip.description, timing } }, { bus });
}

function play(board: Board, lines: string): void {
  new Player(board).play(parseScript(lines, 'limits'));
}

function record(chip: Chip, bus: string, traffic: string): Waveform {
  const board = boardWithLimits(chip, bus, 100);
  const { pins } = board;
  const waveform: [number, string][] = [];
  let { levels, unknown } = board;
  board.listeners.push({
    pins(time) {
      const names = pins.describe((board.levels ^ levels) | (board.unknown ^ unknown));
      ({ levels, unknown } = board);
      const pairs = names.map((name) => {
        const pin = pins.find(name);
        const level = (levels & maskOf(pin)) >> pin.bit;
        return `${name}=${unknown & maskOf(pin) ? 'z' : pin.width > 1 ? `0x${hex(level)}` : level}`;
      });
      if (pairs.length > 0) waveform.push([time, `pin ${pairs.join(' ')}`]);
    },
  });
  play(board, traffic);
  return waveform;
}

function scriptOf(waveform: Waveform, scale: number): string[] {
  const at = (index: number): number => Math.round(waveform[index][0] * scale);
  return waveform.flatMap(([, statement], index) =>
    index > 0 ? [`wait ${at(index) - at(index - 1)}ps`, statement] : statement,
  );
}

/** For each kind of interval, a waveform that contains it, and its shortest length in that waveform, in nanoseconds. */
function waveformsOn(chip: Chip, bus: string): Map<string, { waveform: Waveform; ns: number }> {
  const found = new Map<string, { waveform: Waveform; ns: number }>();
  const { canRead } = protocolOf(findBus(chip.description, bus)).framing(findBus(chip.description, bus));
  for (const traffic of [...(canRead ? [READS] : []), WRITES, 'reset']) {
    const waveform = record(chip, bus, traffic);
    // Limits that nothing can meet make the checker report every interval.
    const board = boardWithLimits(chip, bus, 1e9);
    play(board, scriptOf(waveform, 1).join('\n'));
    for (const { measure, worstNs: ns = 0 } of board.findings.all)
      if (measure && ns > 0) found.set(measure, { waveform, ns });
  }
  return found;
}

/** The scripts that an example stands for. */
export function scriptsOf(chip: Chip, { script, limits }: Example): (readonly string[])[] {
  if (!limits) return [script];
  const { buses, vdd, cells } = limits;
  const head = (bus: string, volts: number): string[] => [`bus ${bus}`, `set vdd=${volts}`];
  const values = cells.map(({ measure, ns }) => `expect limit[${measure}]=${ns}`);
  const waveforms = waveformsOn(chip, buses[0]);
  const edges = cells.flatMap(({ measure, symbol, ns }) => {
    const isAccess = measure === 'access';
    const found = waveforms.get(isAccess ? 'read-pulse' : measure);
    if (!found || !ns) return [];
    const lasting = (length: number, claims: string): string[] => [
      ...head(buses[0], vdd[0]),
      ...scriptOf(found.waveform, length / found.ns),
      `expect ${claims}`,
    ];
    const rule = isAccess ? 'read-too-early' : `timing/${measure}`;
    return [
      lasting(ns + MARGIN_NS, `no-finding=${rule}`),
      lasting(ns - MARGIN_NS, `finding=${rule}${isAccess ? '' : ` finding=timing/${symbol}`}`),
    ];
  });
  return [...buses.flatMap((bus) => vdd.map((volts) => [...head(bus, volts), ...values])), ...edges];
}
