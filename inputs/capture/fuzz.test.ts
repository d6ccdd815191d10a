import fc from 'fast-check';
import { gzipSync, strToU8 } from 'fflate';
import { expect, it } from 'vitest';
import { chip } from '../../generated/ks0741/index.js';
import { InputError } from '../../sim/text/input-error.js';
import { editsOf } from '../edits.test-helper.js';
import {
  captureOf,
  instantsOf,
  sessionMetadata,
  sourceOf,
  spiRecording,
  toSaleaeCsv,
  toSession,
  toSigrokCsv,
  toVcd,
} from './fixtures.test-helper.js';
import { mapAdvice, signalTable } from './mapping/describe.js';
import { mapPins } from './mapping/map-pins.js';
import { openCapture } from './open.js';
import { surveyCapture } from './survey.js';
import { dsviewHeader, SCOPES, toDigilent, toDsview, toSignalTap, toVivado } from './tools.test-helper.js';

const RUNS = { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 120) };
const recording = spiRecording([{ rs: 1, bytes: [0x5a] }], 1);
const WORDS =
  `$end $var $scope $upscope $enddefinitions $dumpoff $comment $timescale # #1e999 b bx r s x Time [s] [7:0] logic
  0x -1 1e400 2024-13-45T99:00:00 ; , " = samplerate= unitsize= probe0= probe99999999999= __proto__ constructor
  [7..0] [0:0] [99:0] h Radix HEX X Volt Increment tInc= Source D0-D7 9.9e37 ∞ (mV)`.split(/\s+/);

/** Reads and maps a capture. Any error but an InputError that names the file fails the property. */
function readsOrExplains(content: string | Uint8Array, name: string, sampleRate?: number): void {
  try {
    const capture = openCapture(sourceOf(content, name), { sampleRate });
    const survey = surveyCapture(capture);
    const map = mapPins(capture, chip.description, { survey });
    expect(Number.isSafeInteger(survey.end.timePs) && Number.isFinite(capture.samplePeriod)).toBe(true);
    expect(signalTable(capture, survey, map)).toHaveLength(capture.signals.length + 1);
    expect(mapAdvice(map)).not.toBe('');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toContain(name);
  }
}

it.each([
  ['VCD', 'f.vcd', toVcd(recording)],
  ['Saleae CSV', 'f.csv', toSaleaeCsv(recording)],
  ['sigrok CSV', 'f.csv', toSigrokCsv(recording)],
])('edited %s gives a result or a clear error', (_, name, text) => {
  fc.assert(
    fc.property(editsOf(text, WORDS), (edited) => readsOrExplains(edited, name)),
    RUNS,
  );
});

it('edited session metadata gives a result or a clear error', () => {
  const sessions = editsOf(sessionMetadata(recording), WORDS).map((metadata) => toSession(recording, metadata));
  fc.assert(
    fc.property(sessions, (session) => readsOrExplains(session, 'f.sr')),
    RUNS,
  );
});

it.each([
  ['Vivado', toVivado(recording), 1e6],
  ['SignalTap', toSignalTap(recording), undefined],
  ['Digilent', toDigilent(recording), undefined],
  ['a bare bus', 'Time [us],WR,DB[7:0],DATA\n0,1,40,129\n1,0,81,7\n2,1,2c,64\n', undefined],
])('an edited table of %s gives a result or a clear error', (_, text, sampleRate) => {
  fc.assert(
    fc.property(editsOf(text, WORDS), (edited) => readsOrExplains(edited, 'f.csv', sampleRate)),
    { ...RUNS, numRuns: RUNS.numRuns >> 1 },
  );
});

it("an oscilloscope's edited table gives a result or a clear error", () => {
  const short = { names: ['A', 'B'], samples: recording.samples.slice(30, 42).map((levels) => levels.slice(3)) };
  const tables = fc.oneof(...Object.values(SCOPES).map((write) => editsOf(write(short), WORDS)));
  fc.assert(
    fc.property(tables, (edited) => readsOrExplains(edited, 'f.csv')),
    RUNS,
  );
});

it('an edited DSView header gives a result or a clear error', () => {
  fc.assert(
    fc.property(editsOf(dsviewHeader(recording), WORDS), (header) =>
      readsOrExplains(toDsview(recording, header), 'f.dsl'),
    ),
    { ...RUNS, numRuns: RUNS.numRuns >> 1 },
  );
});

it.each([
  ['f.sr', toSession(recording)],
  ['f.dsl', toDsview(recording)],
  ['f.vcd.gz', gzipSync(strToU8(toVcd(recording)), { mtime: 0 })],
])('%s with damaged bytes gives a result or a clear error', (name, session) => {
  const damage = fc.array(fc.tuple(fc.nat(session.length - 1), fc.nat(255)), { maxLength: 4 });
  fc.assert(
    fc.property(damage, fc.option(fc.nat(session.length)), (bytes, cut) => {
      const damaged = session.slice(0, cut ?? undefined);
      for (const [at, byte] of bytes) damaged[at] = byte;
      readsOrExplains(damaged, name);
    }),
    RUNS,
  );
});

it.each([toVcd, toSaleaeCsv, toSigrokCsv])(
  'text cut anywhere in its body gives the instants before the cut (%#)',
  (write) => {
    const text = write(recording);
    const whole = instantsOf(captureOf(text));
    fc.assert(
      fc.property(fc.integer({ min: 250, max: text.length }), (length) => {
        const part = instantsOf(captureOf(text.slice(0, length))).slice(0, -1);
        expect(part).toEqual(whole.slice(0, part.length));
      }),
      { ...RUNS, numRuns: 30 },
    );
  },
);
