import { Gunzip, gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readBytes } from '../capture.js';
import {
  captureOf,
  instantsOf,
  sampleBytes,
  sessionMetadata,
  sourceOf,
  spiRecording,
  toSession,
  toVcd,
} from '../fixtures.test-helper.js';
import { surveyCapture } from '../survey.js';
import { dsviewBlocks, dsviewHeader, toDsview } from '../tools.test-helper.js';
import { extendCrc } from './crc.js';
import { gunzipped } from './gzip.js';

const recording = spiRecording([{ rs: 0, bytes: Array.from({ length: 200 }, (_, i) => (i * i) & 0xff) }]);
const vcd = strToU8(toVcd(recording));
const expected = instantsOf(captureOf(vcd));

it('computes the standard check value of CRC-32', () => {
  expect(extendCrc(extendCrc(0, strToU8('1')), strToU8('23456789'))).toBe(0xcbf43926);
});

describe('gzip', () => {
  const packed = gzipSync(vcd);

  it.each([
    ['a session', gzipSync(toSession(recording))],
    ['two members', Buffer.concat([gzipSync(vcd.subarray(0, 999)), gzipSync(vcd.subarray(999))])],
    ['padding', Buffer.concat([packed, new Uint8Array(512)])],
  ])('is read with %s', (_, bytes) => {
    expect(instantsOf(captureOf(bytes))).toEqual(expected);
  });

  it('is read in any order, past the part that is kept', () => {
    const source = gunzipped(sourceOf(packed), Gunzip, { keptBytes: 100 });
    for (const at of [vcd.length - 50, 20_000, 50, 0, 21_000])
      expect(readBytes(source, at, 9000).join()).toBe(vcd.subarray(at, at + 9000).join());
  });

  it('gives what came before a cut, and says so', () => {
    const capture = captureOf(packed.subarray(0, packed.length >> 1));
    const instants = instantsOf(capture).slice(0, -1);
    expect(instants.length).toBeGreaterThan(100);
    expect(instants).toEqual(expected.slice(0, instants.length));
    expect(surveyCapture(capture).end.loss).toBe('The gzip file is cut off.');
  });

  it('notices a damaged byte', () => {
    const stored = gzipSync(vcd, { level: 0 });
    stored[900] ^= 1;
    expect(() => captureOf(stored)).toThrow('this gzip file is damaged');
  });

  it('stops at its limits', () => {
    const zeros = sourceOf(gzipSync(new Uint8Array(2 ** 20 + 1)));
    expect(() => gunzipped(zeros, Gunzip, { limit: 2 ** 20 })).toThrow('past the limit of 1 MiB');
    expect(() => gunzipped(sourceOf(gzipSync(toSession(recording))), Gunzip, { keptBytes: 9 })).toThrow('holds a zip');
    expect(() => captureOf(gzipSync(packed))).toThrow('twice');
  });
});

describe('a DSView session', () => {
  const header = dsviewHeader(recording);
  const blocks = dsviewBlocks(recording, 200);

  it.each([
    ['in blocks', toDsview(recording, header, blocks)],
    [
      'with some channels off',
      toDsview(
        recording,
        header,
        dsviewBlocks(recording, 200, (index) => index * 3),
      ),
    ],
    [
      'in version 1',
      toDsview(recording, `${header}capturefile = data\nunitsize = 2\n`, { data: sampleBytes(recording) }),
    ],
  ])('is read %s', (_, bytes) => {
    expect(instantsOf(captureOf(bytes))).toEqual(expected);
  });

  it('carries its levels from one stretch of samples to the next', () => {
    const samples = Array.from({ length: 2 ** 17 + 9 }, (_, at) => [+(at >= 2 ** 17), +(at > 4)]);
    const long = { names: ['A', 'B'], samples };
    const capture = captureOf(toDsview(long, dsviewHeader(long), dsviewBlocks(long, 5000)));
    expect(instantsOf(capture)).toEqual(['0 0 0', '5000 0 1', '131072000 1 1']);
    expect(surveyCapture(capture).end).toEqual({ timePs: samples.length * 1e6 });
  });

  it('says what is missing', () => {
    const without = (name: string): Uint8Array =>
      toDsview(recording, header, Object.fromEntries(Object.entries(blocks).filter(([key]) => key !== name)));
    expect(() => captureOf(without('L-2/1'))).toThrow("lacks the samples in 'L-2/1'");
    expect(surveyCapture(captureOf(without('L-2/4'))).end.loss).toMatch(/^The file holds 6400 of its \d+ samples/);
    expect(() => captureOf(toDsview(recording, header.replace('mode = 0', 'mode = 1'), {}))).toThrow(
      'Export it as CSV',
    );
  });
});

describe('a sigrok session', () => {
  it('leaves out a probe beyond its samples, and says so', () => {
    const capture = captureOf(toSession(recording, `${sessionMetadata(recording)}probe17=SPARE\n`));
    expect(instantsOf(capture)).toEqual(expected);
    expect(capture.assumptions).toEqual(["The session holds no samples of 'SPARE'."]);
  });

  it('is read as zip64', () => {
    const members = { metadata: strToU8(sessionMetadata(recording)), 'logic-1-1': sampleBytes(recording) };
    // fflate does not write zip64, so room is kept for its fields under another id.
    const extra = { 99: new Uint8Array(24) };
    const zip = Buffer.from(zipSync(members, { level: 0, extra }));
    const endAt = zip.length - 22;
    const directoryAt = zip.readUInt32LE(endAt + 16);
    for (let at = directoryAt; at < endAt; at += 46 + zip.readUInt16LE(at + 28) + 28) {
      zip.writeUInt16LE(1, at + 46 + zip.readUInt16LE(at + 28));
      for (const [index, field] of [24, 20, 42].entries()) {
        zip.writeUInt32LE(zip.readUInt32LE(at + field), at + 46 + zip.readUInt16LE(at + 28) + 4 + index * 8);
        zip.writeUInt32LE(0xffffffff, at + field);
      }
    }
    zip.fill(0xff, endAt + 8, endAt + 20);
    const records = Buffer.alloc(76);
    const fields = { 0: 0x06064b50, 4: 44, 32: 2, 48: directoryAt, 56: 0x07064b50, 64: endAt };
    for (const [at, value] of Object.entries(fields)) records.writeUInt32LE(value, Number(at));
    expect(instantsOf(captureOf(Buffer.concat([zip.subarray(0, endAt), records, zip.subarray(endAt)])))).toEqual(
      expected,
    );
  });
});
