import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import {
  captureOf,
  instantsOf,
  sampleBytes,
  sessionMetadata,
  spiRecording,
  toSession,
  toVcd,
} from '../fixtures.test-helper.js';
import { surveyCapture } from '../survey.js';

const recording = spiRecording([{ rs: 0, bytes: [0xaf, 0x12, 0x34] }]);
const expected = instantsOf(captureOf(toVcd(recording)));
const samples = sampleBytes(recording);
const metadata = sessionMetadata(recording);
const stored = (): Uint8Array => zipSync({ metadata: strToU8(metadata), 'logic-1-1': samples }, { level: 0 });

describe('a sigrok session', () => {
  it('is read in version 1, with spaces around each =', () => {
    const zip = zipSync({ 'logic-1': samples, metadata: strToU8(metadata.replaceAll('=', ' = ')) });
    expect(instantsOf(captureOf(zip))).toEqual(expected);
  });

  it('joins its chunks in numeric order, even where they split a sample', () => {
    const chunks = Array.from({ length: Math.ceil(samples.length / 21) }, (_, i) => [
      `logic-1-${i + 1}`,
      samples.subarray(i * 21, (i + 1) * 21),
    ]);
    expect(chunks.length).toBeGreaterThan(10);
    const zip = zipSync({ ...Object.fromEntries(chunks.reverse()), metadata: strToU8(metadata) });
    expect(instantsOf(captureOf(zip))).toEqual(expected);
  });

  it.each([1, 2, 3])('finds each change after a run of any length, in samples of %d bytes', (unitSize) => {
    const levels = Array.from({ length: 12 }, (_, run) => Array(run + 1).fill(run & 1)).flat();
    const bytes = Uint8Array.from(levels.flatMap((level) => [...Array(unitSize - 1).fill(0), level << 7]));
    const ini = `samplerate=1 GHz\nprobe${unitSize * 8}=A\nunitsize=${unitSize}\n`;
    const zip = zipSync({ metadata: strToU8(ini), 'logic-1-1': bytes.subarray(0, 7), 'logic-1-2': bytes.subarray(7) });
    expect(instantsOf(captureOf(zip))).toEqual(
      Array.from({ length: 12 }, (_, run) => `${(run * (run + 1)) / 2} ${run & 1}`),
    );
  });

  it('gives the samples before a cut', () => {
    const capture = captureOf(stored().subarray(0, 400));
    const instants = instantsOf(capture);
    expect(instants.length).toBeGreaterThan(5);
    expect(instants).toEqual(expected.slice(0, instants.length));
    expect(surveyCapture(capture).end.loss).toMatch(/^The file is cut off after \d+ samples\.$/);
  });

  it('notices a damaged sample', () => {
    const zip = stored();
    zip[300] ^= 1;
    expect(() => instantsOf(captureOf(zip))).toThrow("'logic-1-1' is damaged");
  });

  it.each([
    [0xffffffff, 'past the limit of 4 GiB'],
    [10, 'larger than its header says'],
  ])('does not trust a stated size of %d', (size, message) => {
    const zip = Buffer.from(stored());
    zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
    expect(() => instantsOf(captureOf(zip))).toThrow(message);
  });

  it('notices a missing chunk', () => {
    const zip = zipSync({ metadata: strToU8(metadata), 'logic-1-1': samples, 'logic-1-3': samples });
    expect(() => captureOf(zip)).toThrow("lacks the samples in 'logic-1-2'");
  });

  it.each([
    ['samplerate=1 MHz', 'samplerate=fast', "capture(metadata):3: 'fast' is not a sample rate"],
    ['samplerate=1 MHz', '', '--set sample-rate=24M'],
    ['unitsize=2', 'unitsize=0', "capture(metadata):9: unitsize is '0'"],
    [/probe(?=\d)/g, 'probe9', 'capture(metadata):4: no probe is among the 16 bits'],
  ])('refuses metadata with %s changed to %j', (from, to, message) => {
    expect(() => captureOf(toSession(recording, metadata.replace(from, to)))).toThrow(message);
  });
});
