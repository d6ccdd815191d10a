import type { TableRow } from '../declarations.js';
import type { Expr } from '../language/expression.js';
import { constantOf, literal } from '../language/types.js';
import { subexpressions } from '../language/walk.js';
import type { Text } from '../load/tree.js';
import { checkCondition } from './expressions.js';
import type { Scope } from './scope.js';

/** Every combination of the mode registers' values is tried, so they may have only this many bits in all. */
const MAX_MODE_BITS = 8;

type Mode = Readonly<Record<string, number>>;

/** Checks the `when` of instructions, and says which of them can hold together. */
export class Modes {
  private readonly texts = new Map<Expr, Text>();
  private readonly holdsIn = new Map<Expr, readonly Mode[]>();

  constructor(private readonly scope: Scope) {}

  check(text: Text): Expr {
    const { problems } = this.scope;
    const when = checkCondition(text, this.scope);
    const stranger = [...subexpressions(when)].find((part) =>
      part.op === 'name'
        ? part.role !== 'param' && (part.role !== 'register' || part.type.kind !== 'whole')
        : !['number', 'not', 'binary', 'if'].includes(part.op),
    );
    if (stranger)
      problems.fail(
        stranger.at,
        'a mode can only compare whole registers and params',
        'Keep the mode in a register of its own.',
      );
    this.texts.set(when, text);
    const modes = this.modesOf([when]).filter((mode) => this.holds(when, mode));
    this.holdsIn.set(when, modes);
    if (modes.length === 0) problems.fail(text.at, 'this is never true, so the instruction could never run');
    return when;
  }

  /**
   * Describes a mode in which both instructions exist. Returns an empty text if both always exist, and undefined if
   * they never do together.
   */
  shared(a: TableRow, b: TableRow): string | undefined {
    const conditions = [a.when, b.when].filter((when) => when !== undefined);
    if (a.when && b.when && this.areApart(a.when, b.when)) return undefined;
    const mode = this.modesOf(conditions).find((each) => conditions.every((when) => this.holds(when, each)));
    return (
      mode &&
      Object.entries(mode)
        .map(([name, value]) => `${name} is ${value}`)
        .join(' and ')
    );
  }

  /** Whether the two never hold together, going by the values that each needs of the registers that both read. */
  private areApart(a: Expr, b: Expr): boolean {
    const [first, second] = [a, b].map((when) => this.holdsIn.get(when) ?? []);
    const common = Object.keys(first[0]).filter((name) => name in second[0]);
    const keyOf = (mode: Mode): string => common.map((name) => mode[name]).join();
    const keys = new Set(first.map(keyOf));
    return !second.some((mode) => keys.has(keyOf(mode)));
  }

  private modesOf(conditions: readonly Expr[]): Mode[] {
    const widths = new Map(
      conditions
        .flatMap((when) => [...subexpressions(when)])
        .flatMap((part) =>
          part.op === 'name' && part.role === 'register' && part.type.kind === 'whole'
            ? [[part.name, part.type.width] as const]
            : [],
        ),
    );
    if ([...widths.values()].reduce((sum, width) => sum + width, 0) > MAX_MODE_BITS)
      this.scope.problems.fail(conditions[0].at, `a mode can depend on at most ${MAX_MODE_BITS} bits of registers`);
    return [...widths].reduce<Mode[]>(
      (modes, [name, width]) =>
        modes.flatMap((mode) => Array.from({ length: 2 ** width }, (_, value) => ({ ...mode, [name]: value }))),
      [{}],
    );
  }

  /**
   * Evaluates `when` by checking it again with constants in place of its registers, since the checker folds constants.
   */
  private holds(when: Expr, mode: Mode): boolean {
    const scope = this.scope.inner();
    for (const [name, value] of Object.entries(mode)) scope.declare(name, when.at, (at) => literal(value, at));
    return constantOf(checkCondition(this.texts.get(when) as Text, scope)) === 1;
  }
}
