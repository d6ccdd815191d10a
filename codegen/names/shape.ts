// What spec/schema.json says of the value at a path.
import schema from '../../spec/schema.json' with { type: 'json' };
import type { KeyPath } from '../load/paths.js';

interface SchemaPart {
  readonly $ref?: string;
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly items?: SchemaPart;
  readonly properties?: Readonly<Record<string, SchemaPart>>;
  readonly additionalProperties?: SchemaPart | boolean;
  readonly definitions?: Readonly<Record<string, SchemaPart>>;
}

interface Shape {
  readonly description?: string;
  /** The schema's name for it, or for the entries of its list, such as `expression` or `transfers`. */
  readonly definition?: string;
  /** The keys that the language fixes here. */
  readonly keys: readonly string[];
  readonly choices: readonly string[];
  readonly isOnlyMap: boolean;
}

const ROOT: SchemaPart = schema;
const definitionOf = (part: SchemaPart | undefined): string | undefined => part?.$ref?.split('/').at(-1);
const resolved = (part: SchemaPart): SchemaPart => ({ ...ROOT.definitions?.[definitionOf(part) ?? ''], ...part });

function partAt(path: KeyPath): SchemaPart | undefined {
  let part = ROOT;
  for (const key of path) {
    if (definitionOf(part) === 'transfers') break;
    const { properties = {}, additionalProperties } = part;
    const next = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (typeof next !== 'object') return undefined;
    part = resolved(next);
  }
  return part;
}

export function shapeAt(path: KeyPath): Shape {
  const part = partAt(path) ?? {};
  const types = [part.type ?? []].flat().filter((type) => type !== 'null');
  return {
    description: part.description,
    definition: definitionOf(part.items) ?? definitionOf(part),
    keys: Object.keys(part.properties ?? {}),
    choices: types[0] === 'boolean' ? ['true', 'false'] : [...new Set(part.enum?.map(String))],
    isOnlyMap: types.join() === 'object',
  };
}
