// Gets the traffic out of an input whose chip is not known.
import { loadChip } from '../../files/chips.js';
import type { Capture } from '../../inputs/capture/capture.js';
import { detectFormat } from '../../inputs/capture/detect.js';
import { type ChipTraffic, trafficOfScript } from '../../inputs/identify/traffic.js';
import { parseScript } from '../../sim/script/parse.js';
import { type CaptureFlags, settingsOf } from '../run/capture-flags.js';
import { readScript } from '../run/input.js';
import { openSource } from '../run/source.js';

/** Between them, these chips have every bus, every kind of chip select and every family of opcodes. */
const LISTENERS = ['st7567s', 'ks0741', 'st7565r', 'uc1701', 'pcd8544', 'ks0108-128x64', 'ks0108-192x64'];

export async function captureTraffic(capture: Capture, { bus, map }: CaptureFlags): Promise<ChipTraffic> {
  const { trafficOfCapture } = await import('../../inputs/capture/chip-traffic.js');
  return trafficOfCapture(capture, await Promise.all(LISTENERS.map(loadChip)), { bus, map });
}

export async function readTraffic(file: string, flags: CaptureFlags): Promise<ChipTraffic> {
  const source = openSource(file);
  const { sampleRate } = settingsOf(flags);
  if (detectFormat(source) === 'script') {
    const traffic = trafficOfScript(parseScript(readScript(source), source.name));
    return { ...traffic, bus: flags.bus?.toLowerCase() ?? traffic.bus };
  }
  const { openCapture } = await import('../run/capture.js');
  return captureTraffic(openCapture(source, sampleRate), flags);
}
