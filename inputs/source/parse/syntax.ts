// One tree serves both languages.

/** The names that a piece of code was written with, those of macros included. */
export type Labels = readonly string[];

export interface CallNode {
  readonly is: 'call';
  readonly line: number;
  readonly name: string;
  /** What stands before the dot, and the names in it. */
  readonly receiver?: CodeTerm;
  readonly owner: Labels;
  /** The macros that the call came out of. */
  readonly via: Labels;
  readonly args: readonly CodeTerm[];
  /** For each argument: its keyword if it has one, and its names. */
  readonly keys: readonly (string | undefined)[];
  readonly labels: readonly Labels[];
}

export interface AssignNode {
  readonly is: 'assign';
  readonly line: number;
  /** Empty for a plain `=`. */
  readonly operator: string;
  readonly target: CodeTerm;
  readonly value: CodeTerm;
  readonly targetLabels: Labels;
  readonly valueLabels: Labels;
}

export type CodeTerm =
  | CallNode
  | AssignNode
  | ({ readonly line: number } & (
      | { readonly is: 'number'; readonly value: number; readonly isReal?: boolean }
      | { readonly is: 'text'; readonly text: string; readonly lines: readonly number[] }
      | { readonly is: 'name'; readonly name: string }
      | { readonly is: 'member'; readonly of: CodeTerm; readonly name: string }
      | { readonly is: 'index'; readonly of: CodeTerm; readonly at: CodeTerm }
      | { readonly is: 'slice'; readonly of: CodeTerm; readonly from?: CodeTerm; readonly to?: CodeTerm }
      | { readonly is: 'unary'; readonly operator: string; readonly of: CodeTerm }
      | { readonly is: 'step'; readonly by: number; readonly of: CodeTerm; readonly isPrefix: boolean }
      | { readonly is: 'binary'; readonly operator: string; readonly left: CodeTerm; readonly right: CodeTerm }
      | { readonly is: 'choice'; readonly test: CodeTerm; readonly yes: CodeTerm; readonly no: CodeTerm }
      | { readonly is: 'cast'; readonly type: string; readonly of: CodeTerm }
      | { readonly is: 'list'; readonly items: readonly CodeTerm[]; readonly keys?: readonly (string | undefined)[] }
      | { readonly is: 'gather'; readonly item: CodeTerm; readonly target: CodeTerm; readonly over: CodeTerm }
    ));

export interface DeclareNode {
  readonly is: 'declare';
  readonly name: string;
  readonly line: number;
  /** The words of its type, or `*` for a pointer. */
  readonly type: string;
  /** An entry for each pair of square brackets. */
  readonly sizes: readonly (CodeTerm | undefined)[];
  readonly value?: CodeTerm;
}

export type CodeClause =
  | DeclareNode
  | ({ readonly line: number } & (
      | { readonly is: 'do'; readonly term: CodeTerm }
      | { readonly is: 'block'; readonly body: readonly CodeClause[]; readonly isScope?: boolean }
      | { readonly is: 'if'; readonly test: CodeTerm; readonly yes: CodeClause; readonly no?: CodeClause }
      | {
          readonly is: 'loop';
          readonly test?: CodeTerm;
          readonly next?: CodeTerm;
          readonly body: CodeClause;
          readonly testsLast?: boolean;
        }
      | { readonly is: 'each'; readonly target: CodeTerm; readonly over: CodeTerm; readonly body: CodeClause }
      | { readonly is: 'switch'; readonly test: CodeTerm; readonly body: readonly CodeClause[] }
      | { readonly is: 'case'; readonly value?: CodeTerm }
      | { readonly is: 'jump'; readonly how: 'return' | 'break' | 'continue'; readonly value?: CodeTerm }
      | { readonly is: 'table'; readonly items: readonly CodeTerm[] }
    ));

/** A function, or a table of a graphics library's macros, which is followed like one. */
export interface Routine {
  readonly name: string;
  readonly line: number;
  /** The class, if this is its constructor. */
  readonly builds?: string;
  readonly parameters: readonly DeclareNode[];
  /** The last parameter takes all further arguments. */
  readonly hasRest?: boolean;
  readonly body: CodeClause;
}

export interface ParsedPaste {
  readonly top: CodeClause[];
  readonly routines: Routine[];
  /** The place of each field in its struct. */
  readonly fields: Map<string, number>;
  readonly unreadLines: Set<number>;
  /** Python headings under which nothing is indented. */
  readonly flatLines?: Set<number>;
}

type Branch = CodeTerm | CodeClause;

/** Whether `test` holds for a node or for any inside it. */
export function contains(node: Branch | undefined, test: (node: Branch) => boolean): boolean {
  if (!node) return false;
  const isInside = (part: unknown): boolean =>
    Array.isArray(part) ? part.some(isInside) : typeof part === 'object' && contains(part as Branch, test);
  return test(node) || Object.values(node).some(isInside);
}

export const blockOf = (body: readonly CodeClause[], line: number): CodeClause => ({ is: 'block', body, line });
