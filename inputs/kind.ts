import { startsAsScript } from '../sim/script/parse.js';
import { decodeText } from '../sim/text/decoding.js';
import { isByteTable } from './byte-table/byte-table.js';
import { type ByteSource, readBytes } from './capture/capture.js';
import { detectFormat, isInstrumentTable } from './capture/detect.js';

export type InputKind = 'script' | 'source' | 'byte-table' | 'capture';

const HEAD_BYTES = 2 ** 16;
const LINE_LOOKED_AT = 400;

/** Lines that no capture and no table has. */
const SURELY_CODE =
  /\) ?;\s*(\/[/*].*|[{}]\s*)?$|[\w\]] ?= ?(\{|\[|\($|b['"]|(bytes|bytearray|const)\()|^\W*\d*\s*(#define \w|def \w+\(|for \w+ in )|\bU8X8_\w+\(|^[\d\s]*[\w.]+\(0x[\da-f]+\)/i;
/** Lines that are code unless the file is something else. */
const MAYBE_CODE = /^[^#]*(\w ?[(（].*[)）]|0[x×][\da-f]{1,3} ?,|\w = )/i;
/** A row of a table with semicolons. Its headings may end like a statement, as in `Time (s);CH1 (V);`. */
const SEMICOLON_ROW = /^"?[+-]?\d[\d.,e+-]*"?; ?"?[+-]?\d/i;

/** Tells what a file is by what it holds. */
export function kindOfInput(source: ByteSource): InputKind {
  const text = decodeText(readBytes(source, 0, HEAD_BYTES));
  const lines = text.split('\n').map((line) => line.trim().slice(0, LINE_LOOKED_AT));
  const isText = !text.includes('\0');
  if (isText && !startsAsScript(lines) && !lines.some((line) => /^\$(var|timescale|enddefinitions)\b/.test(line))) {
    if (!isInstrumentTable(lines) && isByteTable(text)) return 'byte-table';
    const isScriptLine = (line: string): boolean => /^(chip \w+|cmd( [\da-f]{2})+)$/i.test(line);
    const code = lines.filter((line) => !/^(# |;|\/\/)/.test(line));
    const isTable = code.filter((line) => SEMICOLON_ROW.test(line)).length > code.filter(Boolean).length / 2;
    if (!isTable && code.some((line) => SURELY_CODE.test(line)) && !lines.some(isScriptLine)) return 'source';
    if (
      detectFormat(source) === 'script' &&
      code.some((line) => MAYBE_CODE.test(line)) &&
      !lines.some((line) => startsAsScript([line]))
    )
      return 'source';
  }
  return detectFormat(source) === 'script' ? 'script' : 'capture';
}
