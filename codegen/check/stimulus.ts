import type { Declarations, Stimulus, TableRow } from '../declarations.js';
import type { Text } from '../load/tree.js';
import { checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { needConstant } from './operands.js';
import type { Scope } from './scope.js';

/** What the lines of a corner can name. */
export interface Playable extends Pick<Declarations, 'pins' | 'buses'> {
  readonly instructions: readonly TableRow[];
  readonly selects: readonly string[];
}

/** Returns the reason why a script line cannot be played on a chip, or nothing if it can be. */
export type FaultInLine = (line: string, chip: Playable) => string | undefined;

export function checkStimulus(
  spec: Item,
  chip: Omit<Playable, 'selects'>,
  faultInLine: FaultInLine,
  scope: Scope,
): Stimulus {
  const item = spec.child('stimulus');
  if (!item) return { column: [], modifyRead: [], corners: {} };
  const known = spec.names('instructions');
  const instructions = (key: string): string[] => item.list(key).map((name) => item.oneOf(name, known, 'instruction'));
  const withConstants = (line: Text): string =>
    line.text.replace(/\{[^{}]*\}/g, (braces, offset: number) =>
      String(needConstant(checkExpression(line, scope, offset + 1, offset + braces.length - 1), scope.problems)),
    );
  const playable = { ...chip, selects: (spec.child('module')?.list('selects') ?? []).map(({ text }) => text) };
  // A corner that cannot be played would fail every property that uses it, so it is left out.
  const corners = item.items('corners').flatMap(({ name }) => {
    const texts = item.need('corners').list(name);
    const lines = texts.map(withConstants);
    for (const [index, line] of lines.entries()) {
      const fault = faultInLine(line, playable);
      if (fault === undefined) continue;
      const [cause, hint] = fault.split(/\.(?: |$)(.*)/s);
      const removal = spec.child('instructions')?.removalOf(/^\s*send\s+(\S+)/i.exec(line)?.[1] ?? '') ?? [];
      const advice = `The testbench leaves it out. Give it other lines under stimulus.corners, or '${name}: null'.`;
      const fix = hint && removal.length === 0 ? `${hint} ${advice}` : advice;
      spec.problems.warn(texts[index].at, `the corner ${name} cannot play: ${cause}`, fix, removal);
      return [];
    }
    return [[name, lines]];
  });
  return {
    page: instructions('page')[0],
    column: instructions('column'),
    modifyRead: instructions('modify-read'),
    corners: Object.fromEntries(corners),
  };
}
