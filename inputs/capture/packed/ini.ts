import { decodeText } from '../../../sim/text/decoding.js';
import { atPlace, InputError, quote } from '../../../sim/text/input-error.js';
import { MAX_METADATA_BYTES } from '../limits.js';
import { GIVE_SAMPLE_RATE, parseSampleRate } from '../sample-rate.js';
import type { ZipFile, ZipMember } from './zip.js';

interface IniEntry {
  readonly value: string;
  readonly line: number;
}

/** The INI file in which a sigrok or DSView session describes its first device. */
export class SessionIni {
  /** The zip file and the member, for messages. */
  readonly file: string;
  private readonly entries = new Map<string, IniEntry>();

  constructor(
    private readonly zip: ZipFile,
    member: ZipMember,
  ) {
    const file = `${zip.name}(${member.name})`;
    this.file = file;
    for (const [index, untrimmed] of readText(zip, member).split('\n').entries()) {
      const line = untrimmed.trim();
      if (line.startsWith('[') && this.entries.has('unitsize')) break;
      if (/^([#;[]|$)/.test(line)) continue;
      const equals = line.indexOf('=');
      if (equals < 0) throw new InputError(`${quote(line)} is not KEY=VALUE.`, { file, line: index + 1 });
      const value = line
        .slice(equals + 1)
        .trim()
        .replaceAll('\\s', ' ');
      this.entries.set(line.slice(0, equals).trim().toLowerCase(), { value, line: index + 1 });
    }
  }

  get(key: string): IniEntry | undefined {
    return this.entries.get(key);
  }

  /** The channels that are named, in the order of the file's numbers for them. */
  probes(): { readonly number: number; readonly name: string; readonly line: number }[] {
    const probes = [...this.entries]
      .filter(([key]) => /^probe\d+$/.test(key))
      .map(([key, { value, line }]) => ({ number: Number(key.slice('probe'.length)), name: value || key, line }));
    if (probes.length > 0) return probes.sort((a, b) => a.number - b.number);
    throw new InputError('the session names no logic channel. Record with logic channels switched on.', {
      file: this.file,
    });
  }

  wholeNumber(key: string, least: number, most: number): number | undefined {
    const entry = this.get(key);
    if (!entry) return undefined;
    const value = Number(entry.value);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const reason = `${key} is ${quote(entry.value)}, and must be from ${least} to ${most}.`;
    throw new InputError(reason, { file: this.file, line: entry.line });
  }

  sampleRate(): number {
    const rate = this.get('samplerate');
    // A session converted from a file with no rate says 0 Hz.
    if (!rate || /^0( ?hz)?$/i.test(rate.value))
      throw new InputError(`the session states no sample rate. ${GIVE_SAMPLE_RATE}`, { file: this.zip.name });
    return atPlace({ file: this.file, line: rate.line }, () => parseSampleRate(rate.value));
  }
}

function readText(zip: ZipFile, member: ZipMember): string {
  const place = { file: zip.name };
  if (member.size > MAX_METADATA_BYTES)
    throw new InputError(`the session's ${member.name} is past the limit of ${MAX_METADATA_BYTES} bytes.`, place);
  const bytes = new Uint8Array(member.size);
  let length = 0;
  for (const piece of zip.unpack([member])) {
    bytes.set(piece, length);
    length += piece.length;
  }
  if (length < member.size) throw new InputError(`the file is cut off inside the session's ${member.name}.`, place);
  return decodeText(bytes);
}
