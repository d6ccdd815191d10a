import { hex, round } from '../../text/quantities.js';
import { type LastWrite, placeOf } from './cause.js';
import type { Difference } from './differences.js';

/** Differences that have one fix, in words. */
export interface DifferenceText {
  readonly effect: string;
  readonly heading: string;
  readonly message: string;
  /** The command behind each input's value, and the line of the other input's. */
  readonly causes?: { readonly working: string; readonly other: string };
  readonly line?: number;
  readonly fix?: string;
}

function values({ name, working, other, kind }: Difference): string {
  const [theirs, mine] = [working, other].map((value) =>
    typeof value === 'number' ? round(value) : (value ?? 'not given'),
  );
  return kind === 'ram' ? 'the RAM differs' : `${name} is ${mine}, not ${theirs}`;
}

function wordCause(cause: LastWrite | null): string {
  if (!cause) return 'never set, so it has its reset value';
  const undone = cause.undone ? ', but a reset pulse came later' : '';
  return `${cause.bytes.map(hex).join(' ')} (${cause.instruction}) ${placeOf(cause)}${undone}`;
}

/** The registers that one change of bytes puts right are told together. */
function groupsOf(differences: readonly Difference[]): Difference[][] {
  const groups = new Map<string, Difference[]>();
  for (const difference of differences.filter(({ kind }) => kind !== 'wire' && kind !== 'voltage')) {
    const key = `${difference.chip} ${difference.fix || difference.name}`;
    groups.set(key, [...(groups.get(key) ?? []), difference]);
  }
  return [...groups.values()];
}

export function wordDifferences(differences: readonly Difference[]): DifferenceText[] {
  return groupsOf(differences).map((group) => {
    const [{ chip, effect, kind, message = '', causes, fix }] = group;
    const meanings = differences.filter(
      (wire) => wire.kind === 'wire' && wire.chip === chip && group.some(({ name }) => wire.follows?.includes(name)),
    );
    return {
      effect: effect === 'none' ? 'no effect' : (effect ?? kind),
      heading: `${chip ? `chip ${chip}: ` : ''}${[...meanings, ...group].map(values).join('; ')}`,
      message,
      causes: causes && { working: wordCause(causes.working), other: wordCause(causes.other) },
      line: causes?.other?.line,
      fix,
    };
  });
}
