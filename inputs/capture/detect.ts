import { decodeText } from '../../sim/text/decoding.js';
import { InputError } from '../../sim/text/input-error.js';
import { hex } from '../../sim/text/quantities.js';
import { type ByteSource, readBytes } from './capture.js';

type InputFormat = 'script' | 'vcd' | 'csv' | 'zip';

const HEAD_BYTES = 2 ** 16;

export const CAPTURE_FORMS = 'VCD, CSV, sigrok .sr or DSView .dsl';
/** These match the first bytes of a file as `magicOf` writes them. */
export const GZIP_MAGIC = /^1f8b/;
export const ZIP_MAGIC = /^504b(0304|0506)/;

const FOREIGN_BYTES: readonly (readonly [magic: RegExp, reason: string])[] = [
  // An FST file begins with its header block, or with a block that holds all the rest packed with gzip.
  [/^(000000000000000149|fe000000.{26}1f8b)/, 'this is an FST file. Convert it with fst2vcd, or dump VCD instead.'],
  [/^(fd377a585a00|28b52ffd|425a683.314159|377abcaf271c)/, 'this file is packed, and not with gzip. Unpack it first.'],
];

const EXPORT_PINS =
  'Save the capture itself instead: in PulseView, save the session as .sr; with sigrok-cli, give -o capture.sr and no -P.';
/** These match the start of a file's text. */
const FOREIGN_TEXT: readonly (readonly [start: RegExp, reason: string])[] = [
  [/^<SALEAE>/, "this is Saleae's binary export. Export the digital channels as CSV instead."],
  [/^GHDLwave/, 'this is a GHW file. Have GHDL write VCD instead, with --vcd.'],
  [/^libsigrok \S+\nAcquisition with/, `this is sigrok-cli's text for the terminal. ${EXPORT_PINS}`],
];
/** A line of sigrok-cli's decoders, such as `spi-1: A2`, or of PulseView's, such as `80-96 SPI: MOSI data: A2`. */
const ANNOTATION = /^((\d+-\d+ )?[a-z]\w{1,30}-\d{1,2}|\d+-\d+ [a-z\u00c0-\uffff][^:]{0,40}): /i;
/** A row of a time and some volts, in a table that has no header. */
const VOLTS_ROW = /^[+-]?\d[\d.]*(e[+-]?\d+)?([,;\t] ?[+-]?\d+[.,]\d+(e[+-]?\d+)?){2,}$/i;
const LINES_JUDGED = 20;

/** Lines that only one format has. The first pattern that any line matches decides. */
const SIGNS: readonly (readonly [RegExp, InputFormat])[] = [
  [/^\$(date|version|timescale|scope|var|comment|enddefinitions)\b/i, 'vcd'],
  [/^(chip\s+\w|cmd\s+(0x)?[\da-f]{2}|wait\s+\d)/i, 'script'],
  [
    /^"?(; (csv generated|channels|samplerate)|logic\W+logic|(time|samples?) ?[,;\t])|^[^#]{0,200}\b(start_time|time ?[[(].?s[\])])/i,
    'csv',
  ],
  [/^"?[+-]?\d[\d.,:+etz-]{0,40}"?( ?[,;\t|] ?"?[\dxz]"?){2}/i, 'csv'],
];

/** The headers of logic analysers inside FPGAs, of WaveForms, and of oscilloscopes. */
const INSTRUMENT_LINES = [
  /^"?(sample in buffer"?[,;\t]|time unit: ?\w+"?[,;\t]|#digilent waveforms|record length"?[,;\t])/i,
  /^"?(x-axis"?[,;\t]|x"?[,;\t]"?ch\d|(seconds?|sequence)"?[,;\t]"?(volt|value)|ch\d ?\(?m?v\)?"?[,;\t])/i,
];

/** Whether these first lines of a file show that an instrument wrote it, whatever its channels are called. */
export function isInstrumentTable(lines: readonly string[]): boolean {
  return lines.some((line) => INSTRUMENT_LINES.some((sign) => sign.test(line)));
}

/** A Chinese or Japanese keyboard types wide brackets, and a heading's unit must still be found in them. */
export function withPlainBrackets(text: string): string {
  return text.replace(/[（）［］]/g, (bracket) => bracket.normalize('NFKC'));
}

/** A file's first bytes in hex. */
export function magicOf(source: ByteSource): string {
  return Array.from(readBytes(source, 0, 20), hex).join('');
}

/** Tells a file's format by what it holds. Only when that says nothing does its name count. */
export function detectFormat(source: ByteSource): InputFormat {
  const magic = magicOf(source);
  if (ZIP_MAGIC.test(magic)) return 'zip';
  const refuse = (reason: string): never => {
    throw new InputError(reason, { file: source.name });
  };
  for (const [start, reason] of FOREIGN_BYTES) if (start.test(magic)) refuse(reason);

  const text = decodeText(readBytes(source, 0, HEAD_BYTES));
  for (const [start, reason] of FOREIGN_TEXT) if (start.test(text)) refuse(reason);
  const lines = withPlainBrackets(text)
    .split('\n')
    .map((line) => line.trim());
  const first = lines.filter(Boolean).slice(0, LINES_JUDGED);
  if (first.filter((line) => ANNOTATION.test(line)).length > first.length / 2)
    refuse(`this is the decoded text of sigrok or PulseView, and it has no pin data. ${EXPORT_PINS}`);
  for (const [sign, format] of SIGNS) if (lines.some((line) => sign.test(line))) return format;
  if (isInstrumentTable(lines)) return 'csv';
  if (first.length > 1 && first.slice(0, -1).every((line) => VOLTS_ROW.test(line))) return 'csv';

  const extension = /\.(vcd|csv|sr|dsl)(\.gz)?$/i.exec(source.name)?.[1].toLowerCase();
  if (extension && !text.trim()) refuse('the file is empty.');
  if (extension === 'sr' || extension === 'dsl')
    refuse(`this is not a ${extension === 'sr' ? 'sigrok' : 'DSView'} session, which is a zip file.`);
  if (text.includes('\0')) refuse(`this is not a bus script, or a capture in ${CAPTURE_FORMS} form.`);
  return extension === 'vcd' || extension === 'csv' ? extension : 'script';
}
