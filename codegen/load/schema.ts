import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import schema from '../../spec/schema.json' with { type: 'json' };
import type { Problems } from '../diagnostics/problems.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { Node } from './tree.js';

const TYPE_WORDS: Readonly<Record<string, string>> = {
  object: 'a map of keys',
  array: 'a list',
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
};

let validator: ValidateFunction | undefined;

function find(tree: Node, pointer: string): Node {
  let node = tree;
  for (const escaped of pointer.split('/').slice(1)) {
    const step = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
    if (node.kind === 'mapping') node = node.entries.get(step)?.value ?? node;
    else if (node.kind === 'list') node = node.items[Number(step)];
  }
  return node;
}

/** What is wrong with a value that has the right type. */
function brokenBound({ keyword, params: { limit }, message }: ErrorObject, node: Node): string {
  const length = node.kind === 'list' ? node.items.length : 0;
  const list = length === 0 ? 'this list is empty' : `this list has ${length} ${length === 1 ? 'entry' : 'entries'}`;
  const text = node.kind === 'text' ? node.text : '';
  const wordings: Readonly<Record<string, string>> = {
    maxItems: `${list}, and can have at most ${limit}`,
    minItems: `${list}, and needs at least ${limit}`,
    maximum: `${text} is more than ${limit}, which is the most that it can be`,
    minimum: `${text} is less than ${limit}, which is the least that it can be`,
    pattern: `'${text}' cannot be a name here`,
  };
  return wordings[keyword] ?? `this value ${message}`;
}

function report(error: ErrorObject, tree: Node, problems: Problems): void {
  const node = find(tree, error.instancePath);
  const keyAt = (name: string) => (node.kind === 'mapping' ? node.entries.get(name)?.key.at : undefined) ?? node.at;
  const { params, parentSchema } = error;
  if (error.keyword === 'additionalProperties') {
    const key: string = params.additionalProperty;
    const hint = parentSchema?.patternProperties
      ? "A map of transfers has the keys 'if …', 'else if …' and 'else'."
      : didYouMean(key, Object.keys(parentSchema?.properties ?? {}));
    problems.add(keyAt(key), `unknown key '${key}'`, hint);
  } else if (error.propertyName !== undefined) {
    problems.add(
      keyAt(error.propertyName),
      `'${error.propertyName}' cannot be a name here`,
      `${parentSchema?.description}.`,
    );
  } else if (error.instancePath === '/format' || error.keyword === 'required') {
    problems.add(
      node.at,
      "a spec file needs 'format: 1'",
      'That is the only spec format that this version of stnsim reads.',
    );
  } else if (error.keyword === 'type') {
    const wanted = [params.type].flat().flatMap((type: string) => TYPE_WORDS[type] ?? []);
    problems.add(node.at, `expected ${wanted.join(' or ')}`, parentSchema?.description);
  } else if (error.keyword === 'enum') {
    const word = node.kind === 'text' ? node.text : '';
    problems.add(
      node.at,
      `'${word}' is not allowed here`,
      didYouMean(word, new Set<string>(params.allowedValues.map(String))),
    );
  } else if (error.keyword !== 'propertyNames') {
    problems.add(node.at, brokenBound(error, node), parentSchema?.description);
  }
}

/** Checks the shape of one file against spec/schema.json. */
export function checkShape(tree: Node, plain: unknown, problems: Problems): void {
  validator ??= new Ajv({ allErrors: true, verbose: true, strict: false, validateSchema: false }).compile(schema);
  if (validator(plain)) return;
  for (const error of validator.errors ?? []) report(error, tree, problems);
}
