import type { ByteSource, Capture, CaptureSettings } from '../capture.js';
import { LineWindow } from '../line-window.js';
import { readBody } from '../text-body.js';
import { NANOSECOND, SECOND } from '../time-units.js';
import { VcdBody } from './body.js';
import { VcdHeader } from './header.js';
import { IdTable } from './id-table.js';

const NO_TIMESCALE = 'The file has no $timescale, so its times are taken as nanoseconds.';
const DEFAULT_TIMESCALE =
  "The file's $timescale is 1 s, which Icarus Verilog writes when the design has no `timescale line. " +
  'Add one, or say what a delay of #1 means, as in --set timescale=1ns.';

export function openVcd(source: ByteSource, { sampleRate: givenRate, timescale }: CaptureSettings): Capture {
  const headerWindow = new LineWindow(source);
  const { signals, channels, tickPs: statedTickPs, sampleRate } = new VcdHeader(headerWindow);
  const bodyOffset = headerWindow.offset;
  const ids = new IdTable([...channels.keys()]);
  const rate = givenRate ?? sampleRate;
  const tickPs = timescale ?? statedTickPs ?? NANOSECOND;
  const doubt = timescale ? '' : !statedTickPs ? NO_TIMESCALE : statedTickPs === SECOND ? DEFAULT_TIMESCALE : '';
  return {
    file: source.name,
    format: 'VCD',
    signals,
    channels: channels.size,
    samplePeriod: rate ? SECOND / rate : 0,
    originPs: 0,
    assumptions: doubt ? [doubt] : [],
    play(sink) {
      const window = new LineWindow(source, bodyOffset);
      return readBody(window, new VcdBody(window, ids, tickPs, sink), sink, doubt);
    },
  };
}
