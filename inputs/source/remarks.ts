import type { Remark } from '../../sim/script/parse.js';
import type { PasteRecord } from './follow/record.js';
import { roleOf } from './names.js';
import type { SourceLanguage } from './parse/clean.js';
import type { ParsedPaste } from './parse/syntax.js';
import { numberOf, type SourceToken } from './parse/tokens.js';
import type { Followed } from './starting-point.js';

interface Reading {
  readonly language: SourceLanguage;
  /** Where the traffic starts. */
  readonly line: number;
  readonly unreadLines: ReadonlySet<number>;
  readonly undefinedNames: ReadonlyMap<string, number>;
  readonly octal?: SourceToken;
}

const MAX_LISTED = 12;
const MAX_DOUBTS = 30;

export function listed(items: Iterable<string | number>, separator = ', '): string {
  const all = [...items];
  const more = all.length - MAX_LISTED;
  return [...all.slice(0, MAX_LISTED), ...(more > 0 ? [`and ${more} more`] : [])].join(separator);
}

/** Records what is doubtful in the text itself: names that the user gave in vain, unread lines and lost indentation. */
export function doubtText(
  record: PasteRecord,
  tokens: readonly SourceToken[],
  paste: ParsedPaste,
  namesGiven: readonly string[],
): void {
  const names = new Set(tokens.map(({ text }) => text));
  for (const name of namesGiven)
    if (!names.has(name.replace(/.*\./, '')))
      record.doubt(1, `The paste has no name ${name}, so what was given for it has no effect.`);
  const maySend = new Set(
    tokens
      .filter(
        ({ text }, at) =>
          (tokens[at + 1]?.text === '(' && /command|data|send/.test(roleOf(text) ?? '')) || /^0x/i.test(text),
      )
      .map(({ line }) => line),
  );
  for (const line of paste.unreadLines)
    if (maySend.has(line))
      record.doubt(line, `Line ${line} could not be read, and may send something.`, 'Mend the line, or take it out.');
  const [flatLine] = paste.flatLines ?? [];
  if (flatLine)
    record.doubt(
      flatLine,
      'The indentation is lost, so each loop or test is taken to govern one statement.',
      'Paste the code with its indentation.',
    );
}

/** One note on how the paste was read, and a warning for each thing that it leaves open. */
export function remarksOn({ follower: { record }, from, others }: Followed, reading: Reading): Remark[] {
  const { language, line, unreadLines, undefinedNames, octal } = reading;
  const sentences = [
    `Read as ${language === 'c' ? 'C' : 'Python'}${from && `, from ${from}`}.`,
    ...[...record.taken].map(([meaning, names]) => `Taken for ${meaning}: ${listed(names)}.`),
    record.passedOver.size > 0 && `Calls passed over: ${listed(record.passedOver.keys())}.`,
    others.length > 0 && `Not followed: ${listed(others)}.`,
    undefinedNames.size > 0 &&
      `Taken to be undefined in #if: ${listed([...undefinedNames].map(([name, at]) => `${name} (line ${at})`))}.`,
    unreadLines.size > 0 && `Lines that are not code that stnsim reads: ${listed(unreadLines)}.`,
    octal && `${octal.text} on line ${octal.line} is octal in C, and so is ${numberOf(octal.text, 'c')}.`,
    'Source shows no pins, so a reset at power-up is assumed and timing is not judged.',
  ];
  const fix = 'If any of that is wrong, give --take NAME=ROLE, --function NAME or --define NAME=VALUE.';
  const doubts = [...record.doubts.values()];
  const rest = doubts.slice(MAX_DOUBTS);
  const more = {
    line: rest[0]?.line,
    message: `More is left open on lines ${listed(new Set(rest.map((doubt) => doubt.line)))}.`,
    fix: '',
  };
  return [
    { rule: 'source-read', severity: 'note', message: sentences.filter(Boolean).join(' '), fix, line },
    ...[...doubts.slice(0, MAX_DOUBTS), ...(rest.length > 0 ? [more] : [])].map((doubt) => ({
      rule: 'source-unclear',
      severity: 'warning' as const,
      ...doubt,
    })),
  ];
}
