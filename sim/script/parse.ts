import type { Placement } from '../board/plan.js';
import { COMMON_ROLES } from '../buses/roles.js';
import type { FindingText } from '../findings/findings.js';
import type { PinLevel } from '../host/levels.js';
import { atPlace, InputError, quote, suggest } from '../text/input-error.js';
import { hex, parseDuration, parseQuantity } from '../text/quantities.js';

export type Pair = readonly [key: string, value: string];
/** A byte and how many times it is sent. */
export type Repeat = readonly [byte: number, count: number];

type Operation =
  | { readonly kind: 'reset' | 'status' }
  | { readonly kind: 'cmd' | 'data'; readonly runs: readonly Repeat[] }
  | { readonly kind: 'i2c'; readonly address: number; readonly runs: readonly Repeat[] }
  | { readonly kind: 'send'; readonly instruction: string; readonly fields: Readonly<Record<string, number>> }
  | { readonly kind: 'wait'; readonly picoseconds: number }
  | { readonly kind: 'read'; readonly count: number }
  | { readonly kind: 'pin'; readonly levels: readonly (readonly [name: string, level: PinLevel])[] }
  | { readonly kind: 'expect'; readonly claims: readonly Pair[] }
  | { readonly kind: 'select'; readonly addressee: string }
  | { readonly kind: 'jitter'; readonly picoseconds: number; readonly seed: number };

export type ScriptStatement = Operation & { readonly line: number };

interface OnLine<T> {
  readonly value: T;
  readonly line: number;
}

/** A finding about how an input was read. */
export type Remark = Pick<FindingText, 'rule' | 'severity' | 'message' | 'fix'> & { readonly line: number };

export interface Script {
  readonly file: string;
  chip?: OnLine<string>;
  bus?: OnLine<string>;
  slave?: OnLine<{ readonly place: Placement; readonly settings: readonly Pair[] }>;
  readonly settings: OnLine<Pair>[];
  readonly statements: ScriptStatement[];
  readonly remarks?: Remark[];
}

const MAX_LINE_LENGTH = 1 << 20;
/** Bytes written and read by one script: over 4000 full frames of the largest chip. */
export const MAX_BYTES = 1 << 24;
const BOARD_WORDS = ['chip', 'bus', 'set', 'slave'];

function parseByte(text: string): number {
  const [, prefixed, suffixed] = /^(?:0x0*([0-9a-f]{1,2})|0?([0-9a-f]{1,2})h)$/i.exec(text) ?? [];
  const digits = prefixed ?? suffixed ?? /^[0-9a-f]{1,2}$/i.exec(text)?.[0];
  if (digits === undefined)
    throw new InputError(`${quote(text)} is not a byte. Write it in hex, like 2c, 0x2c or 2ch.`);
  return Number.parseInt(digits, 16);
}

function parseCount(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) === 0)
    throw new InputError(`${quote(text)} is not a count. Write a decimal number from 1.`);
  return Number(text);
}

/** `48, 0x80 ff*3` */
export function parseRuns(text: string): Repeat[] {
  const words = text
    .split('*')
    .map((part) => part.trim())
    .join('*')
    .split(/[\s,]+/)
    .filter(Boolean);
  if (words.length === 0) throw new InputError('there are no bytes.');
  return words.map((word) => {
    const [byte, ...counts] = word.split('*');
    return [parseByte(byte), counts.length > 0 ? parseCount(counts.join('*')) : 1];
  });
}

/** `a=1 b = 2, c=3` */
export function parsePairs(text: string): Pair[] {
  const words = text
    .replace(/\s+/g, ' ')
    .replace(/ ?(=|±|\+\/?-) ?/g, '$1')
    .replace(/, (?=[^\s=]+(?: |$))/g, ',')
    .split(/,? |,(?=[^,\s=]+=)/)
    .filter(Boolean);
  if (words.length === 0) throw new InputError('expected NAME=VALUE.');
  return words.map((word) => {
    const [, key, value] = /^([^=]+)=(.+)$/s.exec(word) ?? [];
    if (!key) throw new InputError(`expected NAME=VALUE, found ${quote(word)}.`);
    return [key, value];
  });
}

function parseLevel(name: string, text: string): PinLevel {
  const lower = text.toLowerCase();
  if (lower === 'x' || lower === 'z') return lower;
  // A bus is written in hex, like every other byte in a script.
  if (/^[01]$/.test(text) || COMMON_ROLES.data.usual.split(' ').includes(name.toLowerCase())) return parseByte(text);
  return parseQuantity(text);
}

function oneOf<Word extends string>(text: string, words: readonly Word[]): Word {
  const word = words.find((known) => known === text.toLowerCase());
  if (!word) throw new InputError(`expected ${words.join(' or ')}, found ${quote(text)}.`);
  return word;
}

function alone(kind: 'reset' | 'status', rest: string): Operation {
  if (rest) throw new InputError(`'${kind}' takes nothing after it, found ${quote(rest)}.`);
  return { kind };
}

function parseSend(rest: string): Operation {
  const [instruction, ...pairs] = rest.toLowerCase().split(/\s+/);
  if (!instruction) throw new InputError("'send' needs the name of an instruction.");
  const fields =
    pairs.length > 0 ? parsePairs(pairs.join(' ')).map(([name, value]) => [name, parseQuantity(value)]) : [];
  return { kind: 'send', instruction, fields: Object.fromEntries(fields) };
}

function parseI2c(rest: string): Operation {
  if (!rest) throw new InputError("'i2c' needs an address, and then any bytes.");
  const [[address, count], ...runs] = parseRuns(rest);
  if (count > 1) throw new InputError('an address cannot be repeated.');
  if (address > 0x7f)
    throw new InputError(`${hex(address)} is not a 7-bit address. Without its R/W bit, it is ${hex(address >> 1)}.`);
  return { kind: 'i2c', address, runs };
}

const ACTIONS = new Map<string, (rest: string) => Operation>([
  ['reset', (rest) => alone('reset', rest)],
  ['cmd', (rest) => ({ kind: 'cmd', runs: parseRuns(rest) })],
  ['send', parseSend],
  ['data', (rest) => ({ kind: 'data', runs: parseRuns(rest) })],
  ['i2c', parseI2c],
  ['wait', (rest) => ({ kind: 'wait', picoseconds: parseDuration(rest) })],
  ['read', (rest) => ({ kind: 'read', count: rest ? parseCount(rest) : 1 })],
  ['status', (rest) => alone('status', rest)],
  [
    'pin',
    (rest) => ({ kind: 'pin', levels: parsePairs(rest).map(([name, level]) => [name, parseLevel(name, level)]) }),
  ],
  ['expect', (rest) => ({ kind: 'expect', claims: parsePairs(rest) })],
  ['select', (rest) => ({ kind: 'select', addressee: rest })],
  [
    'jitter',
    (rest) => {
      const [, time, seed = '1'] = /^(.*?)(?:\sseed=(\S+))?$/is.exec(rest) ?? [];
      return { kind: 'jitter', picoseconds: parseDuration(time), seed: parseCount(seed) };
    },
  ],
]);

function parseBoardLine(script: Script, word: string, rest: string, line: number): void {
  if (script.statements.some(({ kind }) => kind !== 'wait'))
    throw new InputError(`'${word}' describes the board, so it must come before the first bus statement.`);
  if (word === 'set') {
    for (const value of parsePairs(rest)) script.settings.push({ value, line });
    return;
  }
  const key = word as 'chip' | 'bus' | 'slave';
  if (script[key]) throw new InputError(`'${word}' was already given on line ${script[key].line}.`);
  if (!rest) throw new InputError(`'${word}' needs ${key === 'slave' ? 'right or below' : 'a name'} after it.`);
  const [place, ...settings] = rest.split(/\s+/);
  if (key !== 'slave') script[key] = { value: rest, line };
  else
    script.slave = {
      value: {
        place: oneOf(place, ['right', 'below']),
        settings: settings.length > 0 ? parsePairs(settings.join(' ')) : [],
      },
      line,
    };
}

export function byteCount(action: Operation): number {
  if (action.kind === 'read') return action.count;
  return 'runs' in action ? action.runs.reduce((sum, [, count]) => sum + count, 0) : 0;
}

/** A spec's path may hold two slashes, so on a `chip` line they start a comment only after a space. */
function withoutComment(line: string): string {
  return line.split(/^\s*chip\s/i.test(line) ? /#|\s\/\// : /#|\/\//, 1)[0].trim();
}

/** Whether the first of these lines that holds anything is a statement. `data = 1` and `reset ();` are not. */
export function startsAsScript(lines: readonly string[]): boolean {
  const code = lines.map(withoutComment).find(Boolean) ?? '';
  const word = code.split(/\s/, 1)[0].toLowerCase();
  return (BOARD_WORDS.includes(word) || ACTIONS.has(word)) && !/^\w+\s+[=(]|[;{:]$/.test(code);
}

/**
 * Warns of a line that mixes `0x` bytes with bare digits. It was probably copied from C, where a bare `30` is decimal,
 * but here that is hex.
 */
function mixedRadix(bytes: string, line: number): Remark | undefined {
  const words = bytes.replace(/\*\s*\d+/g, '').split(/[\s,]+/);
  const bare = words.find((word) => /^[1-9]\d$/.test(word));
  if (!bare || !words.some((word) => /^0x/i.test(word))) return undefined;
  return {
    rule: 'mixed-radix',
    severity: 'warning',
    message: `This line has bytes with 0x, and also ${bare}. A script reads that as hex, which is ${parseByte(bare)}, but in C it is decimal.`,
    fix: `Write 0x${hex(Number(bare))} if you mean ${bare} in decimal, or else 0x${bare}.`,
    line,
  };
}

/** Reads a bus script. What depends on the chip, such as pin names, is checked when it is played. */
export function parseScript(text: string, file: string): Script {
  const remarks: Remark[] = [];
  const script: Script = { file, settings: [], statements: [] };
  let bytes = 0;
  for (const [index, source] of text.split('\n').entries()) {
    const line = index + 1;
    atPlace({ file, line }, () => {
      if (source.length > MAX_LINE_LENGTH) throw new InputError('the line is longer than the limit of 1 MB.');
      const code = withoutComment(source);
      if (!code) return;
      const [first] = code.split(/\s/, 1);
      const [word, rest] = [first.toLowerCase(), code.slice(first.length).trim()];
      if (BOARD_WORDS.includes(word)) return parseBoardLine(script, word, rest, line);
      const action = ACTIONS.get(word)?.(rest);
      if (!action)
        throw new InputError(
          /^[\da-f]{2}h?,?$/.test(word)
            ? `${quote(first)} looks like a byte. Start the line with cmd or data, to say which kind it is.`
            : `unknown statement ${quote(first)}. ${suggest(first, [...BOARD_WORDS, ...ACTIONS.keys()])}`,
        );
      bytes += byteCount(action);
      if (bytes > MAX_BYTES) throw new InputError(`the script moves more than the limit of ${MAX_BYTES} bytes.`);
      script.statements.push({ ...action, line });
      // An I2C address is often written with 0x before bytes that are not.
      const remark = 'runs' in action && mixedRadix(action.kind === 'i2c' ? rest.replace(/^[^\s,]+/, '') : rest, line);
      if (remark) remarks.push(remark);
    });
  }
  return remarks.length > 0 ? { ...script, remarks } : script;
}
