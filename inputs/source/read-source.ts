import type { Remark, Script } from '../../sim/script/parse.js';
import { decodeText } from '../../sim/text/decoding.js';
import { InputError } from '../../sim/text/input-error.js';
import { PasteFollower } from './follow/follower.js';
import { Routines, type TakenRole } from './follow/routines.js';
import { MAX_SOURCE_LENGTH } from './limits.js';
import { cleanPaste, languageOf } from './parse/clean.js';
import { blockOf } from './parse/syntax.js';
import { isOctal, numberOf, tokenise } from './parse/tokens.js';
import { parsePaste } from './parse-paste.js';
import { doubtText, listed, remarksOn } from './remarks.js';
import { followPaste } from './starting-point.js';
import { type OpcodeTable, statementsOf } from './statements.js';

export interface SourceOptions {
  /** What errors call the paste. */
  readonly file?: string;
  /** The functions or arrays to follow, in order. Without them the reader chooses, and says which. */
  readonly functions?: readonly string[];
  /** Values for macros, variables and parameters. */
  readonly values?: Readonly<Record<string, number>>;
  /** What functions do, where their names mislead. */
  readonly roles?: Readonly<Record<string, TakenRole>>;
  /** The chip's instructions, if it is known. They tell which opcode to leave out with an unknown operand. */
  readonly instructions?: OpcodeTable;
}

interface Attempt {
  readonly script: Script & { readonly remarks: Remark[] };
  readonly sends: boolean;
  /** What might make a paste send that does not: a name to define, or a function to take for commands. */
  readonly undefinedNames: readonly string[];
  readonly busiestCall?: string;
}

const MAX_NAMES_TRIED = 4;

function attempt(code: string, options: SourceOptions, budget: { steps: number }): Attempt {
  const { file = 'source', functions = [], values = {}, roles = {} } = options;
  const [given, taken] = [new Map(Object.entries(values)), new Map(Object.entries(roles))];
  const language = languageOf(code);
  const tokens = tokenise(code, language);
  const paste = parsePaste(tokens, language, { given, taken });
  const routines = new Routines(paste.routines, taken);
  const begin = (): PasteFollower => {
    const follower = new PasteFollower(
      { isPython: language === 'python', given, fields: paste.fields, budget },
      routines,
    );
    // Each statement is followed by itself, as a fragment may hold the `return` of a function whose heading is missing.
    for (const clause of paste.top) follower.follow(blockOf([clause], clause.line));
    return follower;
  };
  const followed = followPaste(begin, paste.top, routines, functions);
  const { record } = followed.follower;
  const statements = statementsOf(record, options.instructions);

  doubtText(record, tokens, paste, [...given.keys(), ...taken.keys()]);
  const sendingLines = new Set(statements.map(({ line }) => line));
  const octal = tokens.find(
    ({ text, line }) => language === 'c' && isOctal(text) && numberOf(text, 'c') > 7 && sendingLines.has(line),
  );
  const remarks = remarksOn(followed, { ...paste, language, octal, line: statements[0].line });
  const [busiest] = [...record.passedOver].sort((a, b) => b[1] - a[1]);
  return {
    script: { file, settings: [], statements, remarks },
    sends: statements.some((statement) => 'runs' in statement),
    undefinedNames: [...paste.undefinedNames.keys()].filter((name) => name !== '__cplusplus'),
    busiestCall: busiest?.[1] >= 3 ? busiest[0] : undefined,
  };
}

/** A paste that sends nothing as it stands may lie under an `#ifdef`, or use a function whose name says nothing. */
function withGuess(
  code: string,
  options: SourceOptions,
  plain: Attempt,
  budget: { steps: number },
): Script | undefined {
  const { busiestCall: call, undefinedNames } = plain;
  const guesses = [
    ...undefinedNames.slice(0, MAX_NAMES_TRIED).map((name) => ({
      change: { values: { ...options.values, [name]: 1 } },
      what: `${name} is taken to be defined`,
      flag: `--define ${name}=1`,
    })),
    ...(call
      ? [
          {
            change: { roles: { ...options.roles, [call]: 'command' as const } },
            what: `${call} is taken to send commands`,
            flag: `--take ${call}=command`,
          },
        ]
      : []),
  ];
  for (const { change, what, flag } of guesses) {
    const { script, sends } = attempt(code, { ...options, ...change }, budget);
    const message = `The paste sends nothing as it stands, so ${what}.`;
    script.remarks.push({
      rule: 'source-unclear',
      severity: 'warning',
      message,
      fix: `Give ${flag} if that is right.`,
      line: script.statements[0].line,
    });
    if (sends) return script;
  }
  return undefined;
}

/**
 * Works out what pasted C, C++, Arduino or Python code would send, without running it. The script's `remarks` say how
 * the paste was read and what it leaves open. It throws an InputError if no byte can be worked out.
 */
export function readSource(paste: string | Uint8Array, options: SourceOptions = {}): Script {
  try {
    if (paste.length > MAX_SOURCE_LENGTH)
      throw new InputError(`it is larger than the limit of ${MAX_SOURCE_LENGTH / 2 ** 20} MB for source code.`);
    const code = cleanPaste(typeof paste === 'string' ? paste : decodeText(paste));
    const budget = { steps: 0 };
    const plain = attempt(code, options, budget);
    const script = plain.sends ? plain.script : withGuess(code, options, plain, budget);
    if (script) return script;
    const said = plain.script.remarks.map(({ line, severity, message, fix }) =>
      severity === 'note' ? message : `Line ${line}: ${message} ${fix}`,
    );
    const advice = 'Paste the set-up function with its #define lines, or name what sends with --take NAME=command.';
    throw new InputError(
      `it looks like source code, but no byte that it sends could be worked out. ${advice}\n${listed(said, '\n')}`,
    );
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.reason, { ...error.place, file: options.file ?? 'source' })
      : error;
  }
}
