// Gets the traffic out of any input whose chip is not known.
import { loadChip } from '../../files/chips.js';
import { MAX_TEXT_BYTES } from '../../files/files.js';
import { readByteTable } from '../../inputs/byte-table/byte-table.js';
import { type ByteSource, readBytes } from '../../inputs/capture/capture.js';
import { type ChipTraffic, trafficOfScript } from '../../inputs/identify/traffic.js';
import { type InputKind, kindOfInput } from '../../inputs/kind.js';
import { parseScript, type Script } from '../../sim/script/parse.js';
import { decodeText } from '../../sim/text/decoding.js';
import { InputError } from '../../sim/text/input-error.js';
import { type CaptureFlags, settingsOf } from '../run/capture-flags.js';
import { type SourceFlags, sourceOptionsOf } from '../run/source-flags.js';

export type TrafficSourceFlags = CaptureFlags & SourceFlags;

/** Between them, these chips have every bus, every kind of chip select and every family of opcodes. */
const LISTENERS = ['st7567s', 'ks0741', 'st7565r', 'uc1701', 'pcd8544', 'ks0108-128x64', 'ks0108-192x64'];

async function captureTraffic(source: ByteSource, flags: CaptureFlags): Promise<ChipTraffic> {
  const { openCapture } = await import('../run/capture.js');
  const { trafficOfCapture } = await import('../../inputs/capture/chip-traffic.js');
  const capture = openCapture(source, settingsOf(flags).sampleRate);
  return trafficOfCapture(capture, await Promise.all(LISTENERS.map(loadChip)), { bus: flags.bus, map: flags.map });
}

async function scriptOf(source: ByteSource, kind: InputKind, flags: SourceFlags): Promise<Script> {
  const file = source.name;
  if (source.size > MAX_TEXT_BYTES)
    throw new InputError(`it is larger than the limit of ${MAX_TEXT_BYTES / 2 ** 20} MB.`, { file });
  const text = decodeText(readBytes(source, 0, source.size));
  if (kind === 'script') return parseScript(text, file);
  if (kind === 'byte-table') return readByteTable(text, file);
  const { readSource } = await import('../../inputs/source/read-source.js');
  return readSource(text, { ...sourceOptionsOf(flags), file });
}

export async function readTraffic(source: ByteSource, flags: TrafficSourceFlags): Promise<ChipTraffic> {
  const kind = kindOfInput(source);
  if (kind === 'capture') return captureTraffic(source, flags);
  const traffic = trafficOfScript(await scriptOf(source, kind, flags));
  return { ...traffic, bus: flags.bus?.toLowerCase() ?? traffic.bus };
}
