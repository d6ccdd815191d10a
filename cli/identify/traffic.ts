// Gets the traffic out of any input whose chip is not known.
import { CAPTURE_LISTENERS, loadChip } from '../../files/chips.js';
import type { ByteSource } from '../../inputs/capture/capture.js';
import { type ChipTraffic, trafficOfScript } from '../../inputs/identify/traffic.js';
import { kindOfInput } from '../../inputs/kind.js';
import { type SourceFlags, sourceOptionsOf } from '../../inputs/source/typed-options.js';
import { type CaptureFlags, settingsOf } from '../run/capture-flags.js';

export type TrafficSourceFlags = CaptureFlags & SourceFlags;

async function captureTraffic(source: ByteSource, flags: CaptureFlags): Promise<ChipTraffic> {
  const { openCapture } = await import('../run/capture.js');
  const { trafficOfCapture } = await import('../../inputs/capture/chip-traffic.js');
  const capture = openCapture(source, settingsOf(flags).capture);
  return trafficOfCapture(capture, await Promise.all(CAPTURE_LISTENERS.map(loadChip)), {
    bus: flags.bus,
    map: flags.map,
  });
}

export async function readTraffic(source: ByteSource, flags: TrafficSourceFlags): Promise<ChipTraffic> {
  const kind = kindOfInput(source);
  if (kind === 'capture') return captureTraffic(source, flags);
  const { readAsScript } = await import('../../inputs/playable-text.js');
  const traffic = trafficOfScript(readAsScript(source, kind, sourceOptionsOf(flags)));
  return { ...traffic, bus: flags.bus?.toLowerCase() ?? traffic.bus };
}
