import { InputError, quote } from '../../../sim/text/input-error.js';
import { type Capture, plainSignal } from '../capture.js';
import { checkSessionSize, MAX_DSVIEW_CHANNELS } from '../limits.js';
import type { SessionIni } from '../packed/ini.js';
import type { ZipFile } from '../packed/zip.js';
import { openSession } from '../sigrok/open-session.js';
import { SECOND } from '../time-units.js';
import { scanPlanes } from './bit-planes.js';

const FORMAT = 'DSView session';

/** Opens a DSView .dsl file, which has a folder of blocks for each channel. */
export function openDsview(zip: ZipFile, ini: SessionIni, givenRate?: number): Capture {
  const place = { file: zip.name };
  if ((ini.get('device mode')?.value ?? '0') !== '0')
    throw new InputError("this is a session of DSView's oscilloscope or data recorder. Export it as CSV.", place);
  // Version 1 stores whole samples, as sigrok does.
  if (ini.get('unitsize') && zip.member(ini.get('capturefile')?.value ?? ''))
    return { ...openSession(zip, ini, givenRate, 0), format: FORMAT };

  const probes = ini.probes();
  const folders = [...new Set(zip.members.flatMap(({ name }) => /^L-(\d{1,4})\/\d/.exec(name)?.[1] ?? []))]
    .map(Number)
    .sort((a, b) => a - b);
  if (probes.length > MAX_DSVIEW_CHANNELS)
    throw new InputError(`the session is past the limit of ${MAX_DSVIEW_CHANNELS} channels.`, place);
  // The header may count the channels that were switched on, where the folders keep the analyser's numbers.
  const numbers = folders.length === probes.length ? folders : probes.map(({ number }) => number);
  const channels = probes
    .map(({ name }, index) => ({ name, blocks: zip.numbered(`L-${numbers[index]}/`, 0) }))
    .map((channel) => ({ ...channel, size: channel.blocks.reduce((sum, { size }) => sum + size, 0) }));
  const recorded = channels.filter(({ size }) => size > 0);
  const absent = channels.filter(({ size }) => size === 0).map(({ name }) => quote(name));
  if (recorded.length === 0 || (absent.length > 0 && zip.cutOff))
    throw new InputError(
      `the session ${zip.cutOff ? 'is cut off before' : 'lacks'} the samples of ${absent[0]}.`,
      place,
    );
  const assumptions = absent.length > 0 ? [`The session holds no samples of ${absent.join(', ')}.`] : [];

  const samplePeriod = SECOND / (givenRate ?? ini.sampleRate());
  const sizes = recorded.map(({ size }) => size);
  const stored = Math.max(...sizes) * 8;
  const stated = ini.wholeNumber('total samples', 1, Number.MAX_SAFE_INTEGER) ?? stored;
  const total = Math.min(stated, stored);
  checkSessionSize(
    zip.name,
    sizes.reduce((sum, size) => sum + size),
    total * samplePeriod,
  );

  return {
    file: zip.name,
    format: FORMAT,
    signals: recorded.map(({ name }, channel) => plainSignal(name, channel)),
    channels: recorded.length,
    samplePeriod,
    originPs: 0,
    assumptions,
    levelAssumptions: assumptions,
    play(sink) {
      const planes = recorded.map(({ blocks }) => zip.unpack(blocks));
      const count = scanPlanes(planes, total, samplePeriod, sink);
      // DSView stores whole words of 64 samples, and may drop the rest.
      const isShort = !sink.done && stated - count >= 64;
      return {
        timePs: Math.round(count * samplePeriod),
        loss: isShort ? `The file holds ${count} of its ${stated} samples.` : undefined,
      };
    },
  };
}
