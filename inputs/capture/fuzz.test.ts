import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chip } from '../../generated/ks0741/index.js';
import { InputError } from '../../sim/text/input-error.js';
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
import { editsOf } from './mutations.test-helper.js';
import { openCapture } from './open.js';
import { surveyCapture } from './survey.js';

const RUNS = { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 120) };
const recording = spiRecording([{ rs: 1, bytes: [0x5a] }], 1);
const WORDS =
  `$end $var $scope $upscope $enddefinitions $dumpoff $comment $timescale # #1e999 b bx r s x Time [s] [7:0] logic
  0x -1 1e400 2024-13-45T99:00:00 ; , " = samplerate= unitsize= probe0= probe99999999999= __proto__ constructor`.split(
    /\s+/,
  );

/** Reads and maps a capture. Any error but an InputError that names the file fails the property. */
function readsOrExplains(content: string | Uint8Array, name: string): void {
  try {
    const capture = openCapture(sourceOf(content, name));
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

it('a session with damaged bytes gives a result or a clear error', () => {
  const session = toSession(recording);
  const damage = fc.array(fc.tuple(fc.nat(session.length - 1), fc.nat(255)), { maxLength: 4 });
  fc.assert(
    fc.property(damage, fc.option(fc.nat(session.length)), (bytes, cut) => {
      const damaged = session.slice(0, cut ?? undefined);
      for (const [at, byte] of bytes) damaged[at] = byte;
      readsOrExplains(damaged, 'f.sr');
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
