import { decodeText } from '../../../sim/text/decoding.js';
import { InputError, quote } from '../../../sim/text/input-error.js';
import { MAX_TIME_PS } from '../../../sim/text/quantities.js';
import type { ByteSource, Capture } from '../capture.js';
import { MAX_INFLATED_BYTES, MAX_METADATA_BYTES, PAST_TIME_LIMIT } from '../limits.js';
import { GIVE_SAMPLE_RATE } from '../sample-rate.js';
import { parseMetadata } from './metadata.js';
import { SampleScanner } from './samples.js';
import { ZipFile, type ZipMember } from './zip.js';

/** Opens a sigrok .sr file, of version 1 or 2. */
export function openSession(source: ByteSource, givenRate?: number): Capture {
  const place = { file: source.name };
  const zip = new ZipFile(source);
  const metadata = parseMetadata(readMetadata(zip, source.name), `${source.name}(metadata)`, givenRate);
  const { unitSize, sampleRate, signals } = metadata;
  if (!sampleRate) throw new InputError(`the session states no sample rate. ${GIVE_SAMPLE_RATE}`, place);
  const samplePeriod = 1e12 / sampleRate;

  const members = sampleMembers(zip, metadata.captureFile, source.name);
  const size = members.reduce((sum, member) => sum + member.size, 0);
  if (size >= MAX_INFLATED_BYTES - 1) {
    const reason = `the samples inflate past the limit of ${MAX_INFLATED_BYTES / 2 ** 30} GiB. Save a shorter range.`;
    throw new InputError(reason, place);
  }
  if ((size / unitSize) * samplePeriod > MAX_TIME_PS) throw new InputError(PAST_TIME_LIMIT, place);

  return {
    file: source.name,
    format: 'sigrok session',
    signals,
    channels: unitSize * 8,
    samplePeriod,
    originPs: 0,
    assumptions: [],
    play(sink) {
      const scanner = new SampleScanner(unitSize, samplePeriod, sink);
      for (const member of members) {
        if (sink.done) break;
        zip.unpack(member, (piece) => {
          scanner.take(piece);
          return !sink.done;
        });
      }
      const cutOff = zip.cutOff || scanner.endsInsideSample;
      return {
        timePs: Math.round(scanner.count * samplePeriod),
        loss: cutOff ? `The file is cut off after ${scanner.count} samples.` : undefined,
      };
    },
  };
}

function readMetadata(zip: ZipFile, file: string): string {
  const member = zip.members.find(({ name }) => name === 'metadata');
  if (!member) throw new InputError(whyNoMetadata(zip), { file });
  if (member.size > MAX_METADATA_BYTES)
    throw new InputError(`the session's metadata is past the limit of ${MAX_METADATA_BYTES} bytes.`, { file });
  const bytes = new Uint8Array(member.size);
  let length = 0;
  zip.unpack(member, (piece) => {
    bytes.set(piece, length);
    length += piece.length;
    return true;
  });
  if (length < member.size) throw new InputError("the file is cut off inside the session's metadata.", { file });
  return decodeText(bytes);
}

function whyNoMetadata({ members, cutOff }: ZipFile): string {
  const has = (wanted: string): boolean => members.some(({ name }) => name === wanted);
  if (has('meta.json')) return 'this is a Saleae .sal file. In Logic 2, use File > Export Data and choose CSV.';
  if (has('[Content_Types].xml') || has('mimetype')) return 'this is an office document. Save the table as CSV.';
  if (cutOff) return "the file is cut off before the session's metadata, which names the channels.";
  return "this zip file is not a sigrok session: it has no 'metadata'. If it holds a capture, unpack it first.";
}

function sampleMembers(zip: ZipFile, captureFile: string, file: string): ZipMember[] {
  const byName = new Map(zip.members.map((member) => [member.name, member]));
  const whole = byName.get(captureFile);
  if (whole) return [whole];
  const chunks: ZipMember[] = [];
  const nextName = (): string => `${captureFile}-${chunks.length + 1}`;
  for (let chunk = byName.get(nextName()); chunk; chunk = byName.get(nextName())) chunks.push(chunk);
  const present = [...byName.keys()].filter((name) => name.startsWith(`${captureFile}-`)).length;
  if (chunks.length === 0 || (chunks.length < present && !zip.cutOff))
    throw new InputError(`the session lacks the samples in ${quote(nextName())}.`, { file });
  return chunks;
}
