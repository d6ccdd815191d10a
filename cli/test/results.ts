import type { PropertyResult } from '../../testbench/properties/property.js';
import type { ChipResults } from '../../viewer/results-page.js';
import type { SavedFailure } from '../../viewer/results-parts.js';
import { columns, plural, styled } from '../terminal.js';
import { DEFAULT_MUTANTS } from './flags.js';

const MAX_LISTED = 12;
const MAX_CAUSES = 8;
const MAX_CAUSES_OF_WARNING = 2;

const share = (part: number, total: number): string =>
  `${part} of ${total} (${total > 0 ? Math.floor((1000 * part) / total) / 10 : 0}%)`;

/** A table of the first `limit` rows, and a count of the rest. */
function firstRows(rows: readonly (readonly string[])[], indent: string, limit: number): string[] {
  const rest = rows.length > limit ? [`${indent}and ${rows.length - limit} more, listed by --json`] : [];
  return [...columns(rows.slice(0, limit), indent), ...rest];
}

function listed(heading: string, items: readonly string[], limit = Infinity): string[] {
  const rows = items.map((item) => [heading, item]);
  return firstRows(rows, '    ', limit);
}

/** The lines of the spec behind a failure, and where its counterexample is. */
export function describeCauses({ causes = [], counterexample, page }: SavedFailure, limit = MAX_CAUSES): string[] {
  const rows = causes.map(({ origin, text }) => [origin, text]);
  return [
    ...firstRows(rows, '      ', limit),
    ...columns(counterexample ? [[`${counterexample}${page ? ', with .vcd and .html beside it' : ''}`]] : [], '    '),
  ];
}

/** How the last run's counterexamples fare now. */
export function describeReplay(chip: string, results: readonly PropertyResult[]): string[] {
  return [
    `${styled('bold', chip)}: the last failures first`,
    ...results.flatMap(({ name, message }) =>
      message === undefined
        ? `  ${styled('green', 'NOW PASSES')} ${styled('bold', name)}`
        : [`  ${styled('red', 'STILL FAILS')} ${styled('bold', name)}`, ...columns([[message]], '    ')],
    ),
  ];
}

/** `prove` is the command that would settle what this run left open, without its last flag. */
export function describeResults(
  { chip, properties, skipped, coverage, mutation }: ChipResults,
  prove = `stnsim prove ${chip}`,
  mutants?: number,
): string[] {
  const failed = properties.filter(({ passed }) => !passed);
  const examples = properties.filter(({ name }) => name.startsWith('example/')).length;
  const lapsed = properties.filter(({ noLongerHolds }) => noLongerHolds);
  const draw = mutants === undefined || mutants === DEFAULT_MUTANTS ? '' : ` --mutants ${mutants}`;
  const advice = (gaps: readonly string[], flag: string, what: string): string[] =>
    columns(gaps.length > 0 ? [[`\`${prove} ${flag}\` ${what}, where it can.`]] : [], '    ');
  const verdicts = [
    ...(failed.length > 0 ? [styled('red', `${failed.length} failed`)] : []),
    ...(lapsed.length > 0 ? [styled('yellow', `${plural(lapsed.length, 'inherited check')} no longer true`)] : []),
  ];
  const verdict = [
    verdicts.join(', ') || styled('green', skipped.length > 0 ? 'none failed' : 'all passed'),
    ...(skipped.length > 0 ? [styled('yellow', `${skipped.length} skipped`)] : []),
  ].join(', ');
  return [
    `${styled('bold', chip)}: ${properties.length - examples} properties and ${plural(examples, 'example')}, ${verdict}`,
    ...[...failed, ...lapsed].flatMap(({ passed, message = '', ...fault }) => [
      `  ${passed ? styled('yellow', 'WARN') : styled('red', 'FAIL')} ${styled('bold', fault.name)}`,
      ...columns([[message]], '    '),
      ...describeCauses(fault, passed ? MAX_CAUSES_OF_WARNING : MAX_CAUSES),
    ]),
    ...skipped.flatMap(({ name, reason }) => [
      `  ${styled('yellow', 'SKIP')} ${styled('bold', name)}`,
      ...columns([[reason]], '    '),
    ]),
    `  Coverage: ${share(coverage.hit, coverage.total)}`,
    ...(failed.length > 0 ? [] : listed('missed', coverage.missed, MAX_LISTED)),
    ...advice(failed.length > 0 ? [] : coverage.missed, '--coverage', 'reaches each bin or proves it unreachable'),
    ...(mutation
      ? [
          `  Mutants killed: ${share(mutation.killed, mutation.total)}; ${mutation.invalid} more did not compile and do not count`,
          ...listed('survived', mutation.survived),
          ...advice(mutation.survived, `--mutate${draw}`, 'tells each apart or proves it equivalent'),
        ]
      : []),
  ];
}
