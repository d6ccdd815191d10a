import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../sim/text/input-error.js';
import { memorySource } from '../capture/capture.js';
import { editsOf } from '../edits.test-helper.js';
import { kindOfInput } from '../kind.js';
import { trafficOf, warningsOf } from '../source/traffic.test-helper.js';
import { readByteTable } from './byte-table.js';

const kindOf = (text) => kindOfInput(memorySource('t.txt', new TextEncoder().encode(text)));

test.each([
  'RS DB7 DB6 DB5 DB4 DB3 DB2 DB1 DB0\n0 1 0 1 0 0 0 1 0\n0 1 0 0 0 0 0 0 1\n1 0 0 0 1 1 1 1 0',
  'D0,D1,D2,D3,D4,D5,D6,D7,A0\n0,1,0,0,0,1,0,1,0\n1,0,0,0,0,0,0,1,0\n0,1,1,1,1,0,0,0,1\n',
  'My display\n\nTime [s];D/C;Data;Comment\n0,1;0;0xA2;bias\n0,2;0;0x81;\n\n0,3;1;0x1E;',
  '| RS | Byte |\n|---|---|\n| L | A2 |\n| L | 81 |\n| H | 1Eh |',
  '"dc","value"\n"0","162"\n"0","129"\n"1","30"',
  'A0\tdata\n0\t10100010\n0\t1000 0001\n1\t00011110',
  'RS,data\n0.0,162.0\n０,129.0\n1.0,30.0',
  'C a2\nC 81\nD 1e',
])('%j is a table of bytes', (text) => {
  expect(kindOf(text)).toBe('byte-table');
  const script = readByteTable(text, 't');
  expect([trafficOf(script), warningsOf(script)]).toEqual(['cmd a2 81 data 1e', []]);
});

test('bytes that could be decimal are hex, with a warning, unless the heading says', () => {
  const assumed = readByteTable('RS,data\n0,81\n0,30', 't');
  expect([trafficOf(assumed), warningsOf(assumed)]).toEqual(['cmd 81 30', [expect.stringContaining('taken for hex')]]);
  expect(trafficOf(readByteTable('RS,data (decimal)\n0,81\n0,30', 't'))).toBe('cmd 51 1e');
});

test('a row that is wrong is named', () => {
  expect(() => readByteTable('RS,data\n0,a2\n#N/A,81', 't')).toThrow('t:3: RS is');
  expect(() => readByteTable('RS,data\n0,a2\n2,81', 't')).toThrow("t:3: RS is '2'");
  expect(() => readByteTable('RS,data\n0,a2\n0,1a2', 't')).toThrow("t:3: '1a2' is not a byte");
});

test.each([
  ['RS,WR,data\n0,1,a2\n0,0,a2\n0,1,a2\n0,1,a2', /^(?!byte-table)/],
  ['Time(s),CS(V),SCK(V),MOSI(V),DC(V)\n0,1,0,0,0\n1,0,0,0,0\n2,0,1,0,0', /capture/],
  ['name,type,start_time,mosi\nSPI,enable,1.0,\nSPI,result,1.1,0xa2\nSPI,result,1.2,0x2f', /capture/],
  ['// From lcd_init();\ncmd 0xa2, 0x2f // set(1);', /script/],
  ['rest\ncmd a2 (bias)', /script/],
  ['data = [0xa2, 0x2f]', /source/],
])('%j is told from a table', (text, kind) => expect(kindOf(text)).toMatch(kind));

test('an edited table gives bytes, or a clear error', () => {
  const words = ['\t', ',', '|', '"', '-1', '1e309', '0x', 'RS', 'D7', 'x', '999'];
  fc.assert(
    fc.property(editsOf('No,RS,Data\n1,0,0xA2\n2,0,81\n3,1,1e\n', words), (text) => {
      try {
        expect(trafficOf(readByteTable(text, 't'))).toMatch(/^(cmd|data)( (cmd|data|[\da-f]{2}(\*\d+)?))+$/);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^t(:\d+)?: /);
      }
    }),
    { seed: 18, numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});
