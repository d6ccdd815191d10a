import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../sim/text/input-error.js';
import { memorySource } from '../capture/capture.js';
import { editsOf } from '../edits.test-helper.js';
import { kindOfInput } from '../kind.js';
import { PASTES } from './pastes.test-helper.js';
import { readSource } from './read-source.js';
import { trafficOf, warningsOf } from './traffic.test-helper.js';

test.each(PASTES.map(([title, traffic, paste, warnings = 0]) => [title, traffic, paste, warnings]))(
  '%s',
  (_, traffic, paste, warnings) => {
    const script = readSource(paste);
    expect.soft(warningsOf(script)).toHaveLength(warnings);
    expect.soft(trafficOf(script)).toBe(traffic);
    expect(kindOfInput(memorySource('paste', new TextEncoder().encode(paste)))).toBe('source');
  },
);

test('CRLF, a byte-order mark and UTF-16 change nothing', () => {
  for (const [, , paste] of PASTES) {
    const saved = Buffer.from(`\ufeff${paste.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(readSource(saved)).toEqual(readSource(paste));
  }
});

const WORDS =
  `( ) { } [ ] ; , : = * & . ... ## " ' /* \\ -1 0 1e309 0x 99999999999 #define #if #else for while do def class
  return sizeof enum struct case __proto__ constructor toString bytes() range(1e9) cmd() self. None`.split(/\s+/);

test('an edited paste gives bytes on its own lines, or a clear error', () => {
  const edited = fc.constantFrom(...PASTES).chain(([, , paste]) => editsOf(paste, WORDS));
  fc.assert(
    fc.property(edited, (text) => {
      try {
        const lines = text.split(/\r\n?|\n/).length;
        const isSound = ({ line, runs = [], picoseconds = 0 }) =>
          line >= 1 && line <= lines && picoseconds >= 0 && runs.every(([byte]) => byte === (byte & 0xff));
        expect(readSource(text, { file: 'f.c' }).statements.filter((statement) => !isSound(statement))).toEqual([]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^f\.c(:\d+)?: /);
      }
    }),
    { seed: 18, numRuns: Number(process.env.FUZZ_RUNS ?? 100) },
  );
});
