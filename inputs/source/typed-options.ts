import { parsePairs } from '../../sim/script/parse.js';
import { InputError, quote, suggest } from '../../sim/text/input-error.js';
import { TAKEN_ROLES, type TakenRole } from './follow/routines.js';
import type { SourceOptions } from './read-source.js';

/** Corrections to how pasted source is read, as a user types them. */
export interface SourceFlags {
  readonly function?: readonly string[];
  readonly define?: readonly string[];
  readonly take?: readonly string[];
}

function parseValue(text: string): number {
  const truth = ['false', 'true'].indexOf(text.toLowerCase());
  const value = truth >= 0 ? truth : Number(text);
  if (!Number.isFinite(value))
    throw new InputError(`--define: ${quote(text)} is not a number. Write it like 30 or 0x1e.`);
  return value;
}

function parseRole(text: string): TakenRole {
  const role = TAKEN_ROLES.find((known) => known === text.toLowerCase());
  if (!role) throw new InputError(`--take: there is no role ${quote(text)}. ${suggest(text, TAKEN_ROLES)}`);
  return role;
}

export function sourceOptionsOf({ function: functions, define = [], take = [] }: SourceFlags): SourceOptions {
  // As with a C compiler, a name alone is defined as 1.
  const values = define.flatMap((pair) => parsePairs(pair.includes('=') ? pair : `${pair}=1`));
  return {
    functions,
    values: Object.fromEntries(values.map(([name, value]) => [name, parseValue(value)])),
    roles: Object.fromEntries(take.flatMap(parsePairs).map(([name, role]) => [name, parseRole(role)])),
  };
}
