import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { detectFormat } from './detect.js';
import {
  captureOf,
  instantsOf,
  sourceOf,
  spiRecording,
  toSaleaeCsv,
  toSession,
  toSigrokCsv,
  toVcd,
} from './fixtures.test-helper.js';

const recording = spiRecording([{ rs: 1, bytes: [0xa5, 0x3c] }]);
const texts = { VCD: toVcd(recording), 'Saleae CSV': toSaleaeCsv(recording), 'sigrok CSV': toSigrokCsv(recording) };
const expected = instantsOf(captureOf(texts.VCD));
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

describe('one recording', () => {
  it('starts with its reset pulse', () => {
    expect(expected.slice(0, 3)).toEqual(['0 1 0 1 0 0', '20000 1 0 0 0 0', '40000 1 0 1 0 0']);
  });

  it('reads the same from a sigrok session', () => {
    expect(instantsOf(captureOf(toSession(recording)))).toEqual(expected);
  });

  const savings: Record<string, (text: string) => string | Uint8Array> = {
    'as written': (text) => text,
    'with a byte-order mark': (text) => `\ufeff${text}`,
    'in UTF-16': (text) => utf16(`\ufeff${text}`),
    'in big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
    'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
    'with CR': (text) => text.replaceAll('\n', '\r'),
    'with blank rows': (text) => text.replaceAll('\n', '\n\n'),
    'with no last line end': (text) => text.trimEnd(),
    'packed with gzip': (text) => gzipSync(strToU8(text)),
    'in capitals': (text) => text.toUpperCase(),
    'under a title': (text) => `Display test 2, 5 March\n\n${text}`,
  };
  describe.each(Object.entries(texts))('as %s', (_, text) => {
    it.each(Object.entries(savings))('reads the same %s', (_, save) => {
      const capture = captureOf(save(text));
      expect(capture.signals.map(({ name }) => name.replace(/^top\./i, ''))).toEqual(recording.names);
      expect(instantsOf(capture)).toEqual(expected);
    });
  });

  it('reads the same when it is much longer than the read buffer', () => {
    const long = spiRecording([{ rs: 1, bytes: Array.from({ length: 700 }, (_, i) => i & 0xff) }]);
    const fromSession = instantsOf(captureOf(toSession(long)));
    expect(fromSession.length).toBeGreaterThan(700 * 16);
    for (const content of [toVcd(long), utf16(toVcd(long)), toSaleaeCsv(long)])
      expect(instantsOf(captureOf(content)).join()).toBe(fromSession.join());
  });
});

describe('telling formats apart', () => {
  it.each([
    ['# $var in a comment\ncmd 48,80,10,00\n', 'capture.csv', 'script'],
    ['data 01,01,01\n', '-', 'script'],
    ['', 'empty.lcd', 'script'],
    [texts.VCD, 'capture.lcd', 'vcd'],
    ['a,b,c\n0,1,0\n', '-', 'csv'],
  ])('goes by content: %j', (text, name, format) => {
    expect(detectFormat(sourceOf(text, name))).toBe(format);
  });

  it.each([
    [Uint8Array.of(0xfe, ...Array(7).fill(0), 99, ...Array(7).fill(0), 200, 0x1f, 0x8b, 8), 'fst2vcd'],
    ['spi-1: AE\nspi-1: A2\n', 'decoded text of sigrok or PulseView'],
    ['80-96 spi-1: AE\n', 'save the session as .sr'],
    ['80-96 SPI: MOSI data: AE\n96-112 I²C: Address/Data: Start\n', 'save the session as .sr'],
    ['libsigrok 0.5.2\nAcquisition with 2/8 channels at 1 MHz\nD0:0101\n', '-o capture.sr'],
    [zipSync({ 'meta.json': strToU8('{}') }), 'Saleae .sal file'],
    [zipSync({ 'capture.vcd': strToU8(texts.VCD) }), 'unpack it first'],
    [Uint8Array.of(1, 2, 3, 0, 0, 200), 'not a bus script, or a capture'],
    ['chip example\n', 'not a capture'],
  ])('says what a foreign file is (%#)', (content, message) => {
    expect(() => captureOf(content)).toThrow(message);
  });
});
