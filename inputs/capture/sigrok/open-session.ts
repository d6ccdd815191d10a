import { InputError, quote } from '../../../sim/text/input-error.js';
import { type Capture, plainSignal } from '../capture.js';
import { checkSessionSize } from '../limits.js';
import type { SessionIni } from '../packed/ini.js';
import type { ZipFile, ZipMember } from '../packed/zip.js';
import { SECOND } from '../time-units.js';
import { SampleScanner } from './samples.js';

const MAX_UNIT_SIZE = 128;

/**
 * Opens a sigrok .sr file, of version 1 or 2. With `givenRate`, the file's own rate is not looked at. `firstProbe` is the
 * file's number for a sample's lowest bit.
 */
export function openSession(zip: ZipFile, ini: SessionIni, givenRate?: number, firstProbe = 1): Capture {
  const { file } = ini;
  const probes = ini.probes();
  const unitSize = ini.wholeNumber('unitsize', 1, MAX_UNIT_SIZE);
  if (!unitSize) throw new InputError("the 'unitsize' line is missing, so the samples cannot be told apart.", { file });
  const bits = unitSize * 8;
  // Some drivers name all their channels, and store only the bytes that hold those that were switched on.
  const recorded = probes.filter(({ number }) => number >= firstProbe && number < firstProbe + bits);
  if (recorded.length === 0)
    throw new InputError(`no probe is among the ${bits} bits of a sample.`, { file, line: probes[0].line });
  const absent = probes.filter((probe) => !recorded.includes(probe)).map(({ name }) => quote(name));
  const assumptions = absent.length > 0 ? [`The session holds no samples of ${absent.slice(0, 32).join(', ')}.`] : [];

  const samplePeriod = SECOND / (givenRate ?? ini.sampleRate());
  const members = sampleMembers(zip, ini.get('capturefile')?.value ?? 'logic-1');
  const size = members.reduce((sum, member) => sum + member.size, 0);
  checkSessionSize(zip.name, size, (size / unitSize) * samplePeriod);

  return {
    file: zip.name,
    format: 'sigrok session',
    signals: recorded.map(({ number, name }) => plainSignal(name, number - firstProbe)),
    channels: bits,
    samplePeriod,
    originPs: 0,
    assumptions,
    levelAssumptions: assumptions,
    play(sink) {
      const scanner = new SampleScanner(unitSize, samplePeriod, sink);
      for (const piece of zip.unpack(members)) {
        scanner.take(piece);
        if (sink.done) break;
      }
      const cutOff = zip.cutOff || scanner.endsInsideSample;
      return {
        timePs: Math.round(scanner.count * samplePeriod),
        loss: cutOff ? `The file is cut off after ${scanner.count} samples.` : undefined,
      };
    },
  };
}

function sampleMembers(zip: ZipFile, captureFile: string): ZipMember[] {
  const whole = zip.member(captureFile);
  if (whole) return [whole];
  const chunks = zip.numbered(`${captureFile}-`, 1);
  if (chunks.length > 0) return chunks;
  throw new InputError(`the session lacks the samples in ${quote(`${captureFile}-1`)}.`, { file: zip.name });
}
