import type { ByteSource, Capture } from '../capture.js';
import { LineWindow } from '../line-window.js';
import { readBody } from '../text-body.js';
import { VcdBody } from './body.js';
import { VcdHeader } from './header.js';
import { IdTable } from './id-table.js';

const NANOSECOND = 1000;

export function openVcd(source: ByteSource, givenRate?: number): Capture {
  const headerWindow = new LineWindow(source);
  const { signals, channels, tickPs, sampleRate } = new VcdHeader(headerWindow);
  const bodyOffset = headerWindow.offset;
  const ids = new IdTable([...channels.keys()]);
  const rate = givenRate ?? sampleRate;
  return {
    file: source.name,
    format: 'VCD',
    signals,
    channels: channels.size,
    samplePeriod: rate ? 1e12 / rate : 0,
    originPs: 0,
    assumptions: tickPs ? [] : ['The file has no $timescale, so its times are taken as nanoseconds.'],
    play(sink) {
      const window = new LineWindow(source, bodyOffset);
      return readBody(window, new VcdBody(window, ids, tickPs ?? NANOSECOND, sink), sink);
    },
  };
}
