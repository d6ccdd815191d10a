import { printable } from '../text/decoding.js';
import type { Probe } from './probes.js';
import type { TimeWindow } from './sampler.js';
import { TEXT_SIGNALS, vcdName } from './vcd.js';

// GTKWave's trace flags.
const BINARY = '@28';
const HEX = '@22';
const DECIMAL = '@24';
const TEXT = '@20';
const COMMENT = '@200';
const STAIRCASE = '@88020';
const MORE_HEIGHT = ['@20000', '-', '-'];

const WAVE_PIXELS = 1000;
/** GTKWave draws this many pixels for a time of 2 to the power of minus the zoom. */
const PIXELS_PER_FRAME = 200;
const MOST_STAIRCASES = 4;

function rowsOf(probe: Probe): string[] {
  const path = `${probe.scope}.${vcdName(probe)}`;
  if (probe.width === 0) return probe.scope === 'analog' ? [TEXT, path] : [STAIRCASE, path, ...MORE_HEIGHT];
  return [probe.width === 1 ? BINARY : probe.scope === 'bus' ? HEX : DECIMAL, path];
}

/** A GTKWave save file that shows the whole of `span`, with the signals that most reviews start from. */
export function gtkwOf(vcdFile: string, probes: readonly Probe[], span: TimeWindow, marker = -1): string {
  const inScope = (scope: string, names = /./): Probe[] =>
    probes.filter((probe) => probe.scope === scope && names.test(probe.name));
  const keyRows = (scope: string): string[] =>
    inScope(scope)
      .filter(({ isKey }) => isKey)
      .flatMap(rowsOf);
  const group = (title: string, rows: string[]): string[] => (rows.length > 0 ? [COMMENT, `-${title}`, ...rows] : []);
  const outputs = [/^COM/, /^SEG/].flatMap((names) => inScope('outputs', names).slice(0, MOST_STAIRCASES / 2));
  const zoom = -Math.log2((Math.max(1000, span.to - span.from) * PIXELS_PER_FRAME) / WAVE_PIXELS);
  const name = printable(vcdFile).replace(/["\n]/g, '?');
  return [
    // From these two, GTKWave works out where the VCD lies in relation to the save file, wherever both have been moved.
    `[dumpfile] "${name}"`,
    `[savefile] "${name.replace(/vcd$/i, 'gtkw')}"`,
    `[timestart] ${span.from}`,
    '[size] 1400 850',
    `*${zoom.toFixed(6)} ${marker}${' -1'.repeat(26)}`,
    '[signals_width] 220',
    ...group('Bus', inScope('bus').flatMap(rowsOf)),
    ...group('Decoded', [TEXT, ...TEXT_SIGNALS.map((name) => `decoded.${name}`)]),
    ...group('Registers', keyRows('registers')),
    ...group('Scan', keyRows('scan')),
    ...group('Outputs', outputs.flatMap(rowsOf)),
    ...group('Analog', inScope('analog', /^V(OUT|0)$/).flatMap(rowsOf)),
    '',
  ].join('\n');
}
