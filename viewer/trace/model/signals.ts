import type { PinRange } from '../../../sim/buses/pin-layout.js';
import { round } from '../../../sim/text/quantities.js';
import { comName, LEVEL_NAMES } from '../../../sim/trace/drivers.js';
import { followsScan, type Probe, type Probes, pathOf, scopeOf } from '../../../sim/trace/probes.js';
import type { TimeWindow } from '../../../sim/trace/sampler.js';
import { bitsOf } from '../../../sim/trace/wires.js';
import type { Crossing } from './pixel.js';
import type { Run } from './run.js';
import type { Track } from './track.js';

/** `auto` is hexadecimal for the bus and decimal for registers. */
export const RADIXES = ['auto', 'hex', 'decimal', 'binary'] as const;
export type Radix = (typeof RADIXES)[number];

/** A signal as the page shows it. */
export interface ShownSignal {
  readonly path: string;
  readonly label: string;
  readonly scope: string;
  readonly shape: 'bit' | 'word' | 'levels' | 'across';
  readonly followsScan: boolean;
  readonly pin?: PinRange;
  probeOn(probes: Probes): Probe;
  /** `probes` are those of a board at the same time, for the voltage of a level. */
  format(value: number, radix: Radix, probes?: Probes): string;
}

/** The display side is simulated for this many steps at once. A view of more has to zoom in. */
const MOST_STEPS = 300_000;

export function formatVolts(volts: number): string {
  return `${round(volts).toFixed(2)} V`;
}

export function formatBusWord(value: number, width: number, radix: Radix): string {
  if (radix === 'decimal') return String(value);
  return radix === 'binary' ? bitsOf(value, width) : value.toString(16).padStart(Math.ceil(width / 4), '0');
}

function formatWord(value: number, { width, scope }: Probe, radix: Radix): string {
  if (width === 0) return scope.endsWith('analog') ? value.toFixed(2) : String(value);
  if (value >= 2 ** width) return /^z+$/.test(bitsOf(value, width)) ? 'z' : 'x';
  if (scope === 'bus' || scope === 'outputs') return formatBusWord(value, width, radix);
  if (width === 1 || radix === 'auto') return String(value);
  return formatBusWord(value, width, radix) + (radix === 'hex' ? 'h' : '');
}

export function signalOf(probe: Probe): ShownSignal {
  const { scope, name, width, device, pin } = probe;
  const path = pathOf(probe);
  const isLevel = scope.endsWith('levels');
  return {
    path,
    label: [...scope.split('.').slice(0, -1), name].join(' '),
    scope: scope.replace(/.*\./, ''),
    shape: isLevel ? 'levels' : width === 1 ? 'bit' : 'word',
    followsScan: followsScan(probe),
    pin,
    probeOn: ({ all }) => all.find((each) => each.name === name && each.scope === scope) as Probe,
    format: (value, radix, probes) =>
      isLevel && probes
        ? `${LEVEL_NAMES[value]} ${formatVolts(probes.drivers[device].volts(value))}`
        : formatWord(value, probe, radix),
  };
}

/** A pixel's COM, its SEG, and the voltage between them. */
export function signalsAt(probes: Probes, { com, seg, comDevice, segDevice }: Crossing): ShownSignal[] {
  const level = (device: number, name: string): ShownSignal =>
    signalOf(probes.choose([scopeOf(probes.board.devices[device].plan, `levels.${name}`)])[0]);
  const row = level(comDevice, comName(com, probes.board.chip.description.iconCom));
  const column = level(segDevice, `SEG${seg}`);
  const across: ShownSignal = {
    path: `${column.path}-${row.path}`,
    label: 'SEG − COM',
    scope: 'pixel',
    shape: 'across',
    followsScan: true,
    probeOn: (source) => {
      const [rows, columns] = [source.drivers[comDevice], source.drivers[segDevice]];
      return { ...column.probeOn(source), read: () => columns.volts(columns.seg(seg)) - rows.volts(rows.com(com)) };
    },
    format: formatVolts,
  };
  return [row, column, across];
}

/** Keeps the changes of the signals on view: over the whole run for the host's side, and near the view for the scan. */
export class Tracks {
  private readonly whole = new Map<string, Track>();
  private readonly near = new Map<string, Track>();
  private nearWindow: TimeWindow = { from: 0, to: -1 };

  constructor(private readonly run: Run) {}

  prepare(signals: readonly ShownSignal[], view: TimeWindow): void {
    const { run } = this;
    this.fill(
      this.whole,
      signals.filter((signal) => !signal.followsScan),
      run,
    );
    const longest = MOST_STEPS * run.scanPeriod;
    const [from, to] = [Math.max(run.from, view.from), Math.min(run.to, view.to)];
    if (from < this.nearWindow.from || to > this.nearWindow.to) {
      this.near.clear();
      this.nearWindow = { from: 0, to: -1 };
      if (to - from > longest) return;
      // Room to pan and zoom before the next simulation.
      const margin = run.to - run.from <= longest ? Infinity : Math.max(to - from, longest / 30);
      this.nearWindow = {
        from: Math.max(run.from, Math.floor(from - margin)),
        to: Math.min(run.to, Math.ceil(to + margin)),
      };
    }
    this.fill(
      this.near,
      signals.filter((signal) => signal.followsScan),
      this.nearWindow,
    );
  }

  /** Undefined while the view is too wide for it. */
  of({ path, followsScan }: ShownSignal): Track | undefined {
    return (followsScan ? this.near : this.whole).get(path);
  }

  private fill(store: Map<string, Track>, signals: readonly ShownSignal[], window: TimeWindow): void {
    const missing = signals.filter(({ path }) => !store.has(path));
    if (missing.length === 0) return;
    const tracks = this.run.trace((probes) => missing.map((signal) => signal.probeOn(probes)), window);
    for (const path of store.keys()) if (!signals.some((signal) => signal.path === path)) store.delete(path);
    for (const [index, { path }] of missing.entries()) store.set(path, tracks[index]);
  }
}
