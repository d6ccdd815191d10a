import { InputError } from '../../../sim/text/input-error.js';
import { MAX_EXPANDED_TOKENS, MAX_MACRO_DEPTH } from '../limits.js';
import { isTableMacro, roleOf } from '../names.js';
import { type SourceToken, tokenise } from './tokens.js';

interface Macro {
  readonly parameters?: readonly string[];
  readonly body: readonly SourceToken[];
}

/** What the preprocessor needs from its caller. */
export interface MacroContext {
  /** Values from the user. They beat the paste's own. */
  readonly given: ReadonlyMap<string, number>;
  /** Names whose role the user gave. They are never expanded. */
  readonly taken: ReadonlyMap<string, unknown>;
  /** The value of a condition, or undefined if it cannot be read. */
  evaluate(tokens: readonly SourceToken[]): number | undefined;
}

const tokensAt = (code: string, at: SourceToken): SourceToken[] =>
  tokenise(code, 'c').map((token) => ({ ...token, line: at.line }));

/** C's preprocessor, without `#include`. */
export class Preprocessor {
  readonly macros = new Map<string, Macro>();
  /** The names that conditions ask about and the paste does not define, each with its first line. */
  readonly undefinedNames = new Map<string, number>();
  readonly unreadLines: number[] = [];
  private readonly output: SourceToken[] = [];
  /** For each open `#if`: whether its present branch is read, and whether any of its branches has been. */
  private readonly conditions: { isOn: boolean; isDone: boolean }[] = [];
  private made = 0;

  /** People paste the header after the code, so `later` has the macros that an earlier pass ended with. */
  constructor(
    private readonly context: MacroContext,
    private readonly later: ReadonlyMap<string, Macro> = new Map(),
  ) {}

  run(tokens: readonly SourceToken[]): SourceToken[] {
    let code: SourceToken[] = [];
    const flush = (): void => {
      for (const token of this.expand(code, [], 0)) this.output.push(token);
      code = [];
    };
    for (let from = 0, to = 0; from < tokens.length; from = ++to) {
      while (to < tokens.length && tokens[to].kind !== 'newline') to++;
      if (tokens[from].text === '#') {
        flush();
        this.directive(tokens.slice(from + 1, to));
      } else if (this.isOn) for (let at = from; at < to; at++) code.push(tokens[at]);
    }
    flush();
    return this.output;
  }

  private get isOn(): boolean {
    return this.conditions.at(-1)?.isOn ?? true;
  }

  private directive([word, ...rest]: SourceToken[]): void {
    const text = word?.text ?? '';
    if (/^if(n?def)?$/.test(text)) this.conditions.push({ isOn: false, isDone: !this.isOn });
    // A fragment may start inside a branch whose `#if` was not pasted.
    if (/^el(se|if)$/.test(text) && this.conditions.length === 0) this.conditions.push({ isOn: true, isDone: true });
    const open = this.conditions.at(-1);
    if (open && /^(if(n?def)?|el(se|if))$/.test(text)) {
      open.isOn = !open.isDone && (text === 'else' || this.holds(word, rest));
      open.isDone ||= open.isOn;
    } else if (text === 'endif') this.conditions.pop();
    else if (this.isOn && text === 'undef') this.macros.delete(rest[0]?.text);
    else if (this.isOn && text === 'define' && rest.length > 0) this.define(rest);
  }

  private holds(word: SourceToken, rest: SourceToken[]): boolean {
    const isDefined = ({ text, line }: SourceToken): boolean => {
      const isKnown = this.macros.has(text) || this.context.given.has(text);
      if (!isKnown && !this.undefinedNames.has(text)) this.undefinedNames.set(text, line);
      return isKnown;
    };
    if (word.text.endsWith('def')) return rest.length > 0 && isDefined(rest[0]) === (word.text === 'ifdef');
    const asked: SourceToken[] = [];
    for (let at = 0; at < rest.length; at++) {
      const isBracketed = rest[at + 1]?.text === '(';
      const name = rest[at].text === 'defined' && rest[at + (isBracketed ? 2 : 1)];
      asked.push(name ? { ...name, kind: 'number', text: isDefined(name) ? '1' : '0' } : rest[at]);
      if (name) at += isBracketed ? 3 : 1;
    }
    const value = this.context.evaluate(
      this.expand(asked, [], 0).map((token) => {
        if (token.kind !== 'name') return token;
        const known = this.context.given.get(token.text) ?? ['false', 'true'].indexOf(token.text);
        return { ...token, kind: 'number', text: String(known >= 0 ? known : Number(isDefined(token))) };
      }),
    );
    if (value === undefined) this.unreadLines.push(word.line);
    return Boolean(value);
  }

  private define([name, ...rest]: SourceToken[]): void {
    // A name that is defined just after it is tested is an include guard or a default, so the user need not hear of it.
    const testedAt = this.undefinedNames.get(name.text);
    if (testedAt !== undefined && testedAt >= name.line - 2) this.undefinedNames.delete(name.text);
    if (isTableMacro(name.text) || this.context.taken.has(name.text)) return;
    if (rest[0]?.text !== '(' || rest[0].column !== name.column + name.text.length) {
      this.macros.set(name.text, { body: rest });
      return;
    }
    const close = rest.findIndex(({ text }) => text === ')');
    const parameters = rest
      .slice(1, Math.max(close, 0))
      .flatMap(({ text }) => (text === ',' ? [] : text === '...' ? '__VA_ARGS__' : text));
    const body = rest.slice(close + 1);
    const acts = body.some(
      ({ kind, text }, at) => text === '=' || (kind === 'name' && body[at + 1]?.text === '(' && roleOf(text)),
    );
    const role = roleOf(name.text);
    // A macro that sends a byte is followed as a function, so that its name counts.
    if (
      (role === 'command' || role === 'data') &&
      acts &&
      parameters.length > 0 &&
      !parameters.includes('__VA_ARGS__')
    ) {
      const heading = `void ${name.text}(${parameters.map((parameter) => `int ${parameter}`).join()}) {`;
      for (const token of [...tokensAt(heading, name), ...this.expand(body, [], 0), ...tokensAt(';}', name)])
        this.output.push(token);
    } else this.macros.set(name.text, { parameters, body });
  }

  private macroNamed(token: SourceToken): Macro | undefined {
    const macro = this.macros.get(token.text) ?? this.later.get(token.text);
    const given = this.context.given.get(token.text);
    return macro && given !== undefined ? { body: tokensAt(`(${given})`, token) } : macro;
  }

  private expand(tokens: readonly SourceToken[], active: readonly string[], depth: number): SourceToken[] {
    if (depth > MAX_MACRO_DEPTH)
      throw new InputError(`macros nest deeper than the limit of ${MAX_MACRO_DEPTH}.`, { line: tokens[0]?.line });
    const output: SourceToken[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const macro = token.kind === 'name' && !active.includes(token.text) ? this.macroNamed(token) : undefined;
      if (!macro || (macro.parameters && tokens[at + 1]?.text !== '(')) {
        output.push(token);
        continue;
      }
      const args: SourceToken[][] = [[]];
      if (macro.parameters) {
        const last = macro.parameters.indexOf('__VA_ARGS__');
        at += 2;
        for (let open = 0; at < tokens.length && (open > 0 || tokens[at].text !== ')'); at++) {
          const { text } = tokens[at];
          open += Number(text === '(') - Number(text === ')');
          if (text === ',' && open === 0 && args.length - 1 !== last) args.push([]);
          else args[args.length - 1].push(tokens[at]);
        }
      }
      const filled = this.fill(macro, token, args, (arg) => this.expand(arg, active, depth + 1));
      this.made += filled.length + 1;
      if (this.made > MAX_EXPANDED_TOKENS)
        throw new InputError(`macros make more than the limit of ${MAX_EXPANDED_TOKENS} tokens.`, { line: token.line });
      for (const made of this.expand(filled, [...active, token.text], depth + 1)) output.push(made);
    }
    return output;
  }

  /** A macro's body with its arguments in place, on the line that uses it. */
  private fill(
    macro: Macro,
    use: SourceToken,
    args: SourceToken[][],
    expand: (arg: SourceToken[]) => SourceToken[],
  ): SourceToken[] {
    const via = [...(use.via ?? []), use.text];
    const filled: SourceToken[] = [];
    for (const [at, token] of macro.body.entries()) {
      if (token.text === '##') continue;
      const arg = args[macro.parameters?.indexOf(token.text) ?? -1];
      const [joinsLeft, joinsRight] = [-1, 1].map((side) => macro.body[at + side]?.text === '##');
      const piece = !arg ? [{ ...token, line: use.line, via }] : joinsLeft || joinsRight ? [...arg] : expand(arg);
      const left = joinsLeft && piece.length > 0 && filled.pop();
      if (left) piece.splice(0, 1, ...tokensAt(left.text + piece[0].text, use));
      for (const made of piece) if (filled.length <= MAX_EXPANDED_TOKENS) filled.push(made);
    }
    return filled;
  }
}
