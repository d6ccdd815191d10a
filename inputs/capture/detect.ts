import { decodeText } from '../../sim/text/decoding.js';
import { InputError } from '../../sim/text/input-error.js';
import { type ByteSource, readBytes } from './capture.js';

type InputFormat = 'script' | 'vcd' | 'csv' | 'sr';

const HEAD_BYTES = 2 ** 16;

const FOREIGN: readonly (readonly [magic: string, reason: string])[] = [
  ['\x1f\x8b', 'this file is compressed with gzip. Unpack it, or pipe it through zcat and give - as the file.'],
  ['<SALEAE>', "this is Saleae's binary export. Export the digital channels as CSV instead."],
  ['GHDLwave', 'this is a GHW file. Have GHDL write VCD instead, with --vcd.'],
  ['\0\0\0\0\0\0\0\x01\x49', 'this is an FST file. Convert it with fst2vcd.'],
];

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

/** Tells a file's format by what it holds. Only when that says nothing does its name count. */
export function detectFormat(source: ByteSource): InputFormat {
  const head = readBytes(source, 0, HEAD_BYTES);
  const magic = String.fromCharCode(...head.subarray(0, 16));
  if (magic.startsWith('PK\x03\x04') || magic.startsWith('PK\x05\x06')) return 'sr';
  const refuse = (reason: string): never => {
    throw new InputError(reason, { file: source.name });
  };
  for (const [start, reason] of FOREIGN) if (magic.startsWith(start)) refuse(reason);

  const text = decodeText(head);
  const lines = text.split('\n').map((line) => line.trim());
  for (const [sign, format] of SIGNS) if (lines.some((line) => sign.test(line))) return format;

  const extension = /\.(vcd|csv|sr)$/i.exec(source.name)?.[1].toLowerCase();
  if (extension && !text.trim()) refuse('the file is empty.');
  if (extension === 'sr') refuse('this is not a sigrok session, which is a zip file.');
  if (text.includes('\0')) refuse('this is not a bus script, or a capture in VCD, CSV or sigrok .sr form.');
  return extension === 'vcd' || extension === 'csv' ? extension : 'script';
}
