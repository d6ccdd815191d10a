// The statements and expressions that make up a chip's behaviour, and where each of them is worked out.
import type { Action, Form, Instruction, Process, Statement } from '../codegen/form.js';
import type { Expr } from '../codegen/language/expression.js';
import { partsOf, subexpressions } from '../codegen/language/walk.js';
import { expressionsOf, substatements } from '../codegen/walk.js';

/** Where an expression is evaluated. That decides when it counts for coverage, and which local names it can use. */
export type Owner =
  | { readonly kind: 'process'; readonly process: Process }
  | { readonly kind: 'action'; readonly action: Action }
  /** `legal` and `when` are judged before the instruction's body runs. */
  | { readonly kind: 'instruction' | 'legal' | 'when'; readonly instruction: Instruction }
  | { readonly kind: 'decoder'; readonly part: 'unknown' | 'illegal' | 'ignoredBits' }
  /** These are worked out from the state as it stands. An output's expression can use that output's `let` names. */
  | { readonly kind: 'wire' | 'output' | 'rule'; readonly name: string };

/** A condition, and the outcome that is needed of it. */
export interface Guard {
  readonly condition: Expr;
  readonly wanted: boolean;
}

/**
 * A point in the behaviour. It is reached when its place is evaluated and every guard, from the outermost in, has the
 * outcome that leads to it.
 */
export interface Site {
  readonly place: Owner;
  readonly guards: readonly Guard[];
}

function bodiesOf(form: Form): [Owner, readonly Statement[]][] {
  const canBeIllegal = form.instructions.some(({ legal, fixed }) => legal || fixed.slice(1).some(({ mask }) => mask));
  const parts = (['unknown', 'illegal', 'ignoredBits'] as const).filter((part) => part !== 'illegal' || canBeIllegal);
  const places: [Owner, readonly Statement[]][] = [];
  for (const process of form.processes) places.push([{ kind: 'process', process }, process.body]);
  for (const action of form.actions) places.push([{ kind: 'action', action }, action.body]);
  for (const instruction of form.instructions) places.push([{ kind: 'instruction', instruction }, instruction.body]);
  for (const part of parts) places.push([{ kind: 'decoder', part }, form.decoder[part]]);
  return places;
}

/** The expressions that are no part of a statement. */
function formulasOf(form: Form): [Owner, Expr][] {
  const at = (place: Owner, exprs: readonly (Expr | undefined)[]): [Owner, Expr][] =>
    exprs.flatMap((expr): [Owner, Expr][] => (expr ? [[place, expr]] : []));
  const output = (name: string, exprs: readonly Expr[]) => at({ kind: 'output', name }, exprs);
  return [
    ...form.instructions.flatMap((instruction) =>
      (['legal', 'when'] as const).flatMap((kind) => at({ kind, instruction }, [instruction[kind]])),
    ),
    ...form.wires.flatMap(({ name, value }) => at({ kind: 'wire', name }, [value])),
    ...[form.seg, form.com].flatMap(({ name, data, defined, level }) =>
      output(name, [data, defined, level].flatMap(partsOf)),
    ),
    ...output('DB', Object.values(form.dataOut)),
    ...form.busDrives.flatMap(({ bus, when, level, defined }) => output(bus, [when, level, defined])),
    ...output('oscillator', [form.oscillator.hz]),
  ];
}

/** Every statement that the chip can run, with those in branches. */
export function statementsOf(form: Form): Statement[] {
  return [...substatements(bodiesOf(form).flatMap(([, body]) => body))];
}

/** Every part of every expression that makes up the chip's behaviour. */
export function behaviourOf(form: Form): Expr[] {
  return [...statementsOf(form).flatMap(expressionsOf), ...formulasOf(form).map(([, expr]) => expr)].flatMap((expr) => [
    ...subexpressions(expr),
  ]);
}

const under = ({ place, guards }: Site, condition: Expr, wanted: boolean): Site => ({
  place,
  guards: [...guards, { condition, wanted }],
});

/** Every statement that the chip can run, with the way to it. */
export function statementSites(form: Form): (Site & { readonly statement: Statement })[] {
  const within = (body: readonly Statement[], site: Site): (Site & { statement: Statement })[] =>
    body.flatMap((statement) => [
      { ...site, statement },
      ...(statement.op === 'if'
        ? [
            ...within(statement.whenTrue, under(site, statement.condition, true)),
            ...within(statement.whenFalse, under(site, statement.condition, false)),
          ]
        : []),
    ]);
  return bodiesOf(form).flatMap(([place, body]) => within(body, { place, guards: [] }));
}

/** A condition that chooses between two branches, with the guards that lead to it. */
export type Fork = Site & { readonly condition: Expr };

function forksIn(expr: Expr, site: Site): Fork[] {
  const choices = [...subexpressions(expr)].filter((part) => part.op === 'if');
  const holds = (outer: Expr, inner: Expr): boolean => [...subexpressions(outer)].includes(inner);
  return choices.map((choice) => ({
    condition: choice.condition,
    ...choices.reduce((way, { condition, whenTrue, whenFalse }) => {
      const isInside = holds(whenTrue, choice) || holds(whenFalse, choice);
      return isInside ? under(way, condition, holds(whenTrue, choice)) : way;
    }, site),
  }));
}

/** The conditions of every `if`, in statements and in expressions, and of every `legal`. */
export function forksOf(form: Form): Fork[] {
  const statements = statementSites(form);
  const formulas = formulasOf(form);
  return [
    ...statements.flatMap(({ statement, ...site }) =>
      statement.op === 'if' ? { ...site, condition: statement.condition } : [],
    ),
    ...statements.flatMap(({ statement, ...site }) => expressionsOf(statement).flatMap((expr) => forksIn(expr, site))),
    ...formulas.flatMap(([place, expr]) => forksIn(expr, { place, guards: [] })),
    ...formulas.flatMap(([place, condition]) => (place.kind === 'legal' ? { place, guards: [], condition } : [])),
  ];
}
