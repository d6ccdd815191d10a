import { printable } from '../../sim/text/decoding.js';
import {
  type ClaimSummary,
  gapReports,
  type ProofResults,
  type ProvedChip,
  resultsIn,
  tally,
} from '../../viewer/proof-results.js';
import { columns, styled } from '../terminal.js';
import { describeCauses } from '../test/results.js';
import type { ProveFlags } from './flags.js';

const COLOURS = {
  proved: 'green',
  broken: 'red',
  vacuous: 'red',
  unknown: 'yellow',
  'tested-only': 'dim',
  unreachable: 'green',
  equivalent: 'green',
  reached: 'cyan',
  distinguished: 'cyan',
} as const;

function details({ message, script, isShortest, ...claim }: ClaimSummary): string[] {
  const steps =
    script &&
    `${isShortest ? 'A shortest script' : 'A script'}: ${script.join('; ') || 'none is needed, as it is so at power-up'}`;
  return [
    ...columns(
      [message, steps].flatMap((text) => (text ? [[text]] : [])),
      '    ',
    ),
    ...describeCauses(claim),
  ];
}

export function describeProof(proved: ProvedChip): string[] {
  const { chip, claims } = proved;
  const helpers = [...new Set(resultsIn(proved).flatMap((claim) => claim.helpers))];
  const width = Math.max(0, ...claims.map(({ name }) => name.length));
  const basisOf = ({ assumptions, helpers: own }: ClaimSummary): string =>
    [
      assumptions.join(', '),
      own
        .map((helper) => helpers.indexOf(helper) + 1)
        .sort((a, b) => a - b)
        .join(' '),
    ]
      .filter(Boolean)
      .join('; helpers ');
  const isQuiet = ({ verdict }: ClaimSummary): boolean => verdict === 'proved' || verdict === 'tested-only';
  const countsOf = (some: readonly ClaimSummary[]): string[] =>
    tally(some).map(([verdict, count]) => styled(COLOURS[verdict], `${count} ${verdict}`));
  const describeGap = (gap: ClaimSummary): string[] => [
    `  ${styled(COLOURS[gap.verdict], gap.verdict.padEnd(13))}  ${printable(gap.name)}`,
    ...details(gap),
    ...(basisOf(gap) ? [`    ${styled('dim', basisOf(gap))}`] : []),
  ];
  return [
    `${styled('bold', chip)}: ${countsOf(claims).join(', ')}`,
    ...[...claims.filter(isQuiet), ...claims.filter((claim) => !isQuiet(claim))].flatMap((claim) => {
      const { verdict, name } = claim;
      const basis = verdict === 'tested-only' ? 'about whole frames' : basisOf(claim);
      const row = `  ${styled(COLOURS[verdict], verdict.padEnd(11))}  ${basis ? `${name.padEnd(width)}  ${styled('dim', basis)}` : name}`;
      return verdict === 'tested-only' ? row : [row, ...details(claim)];
    }),
    ...gapReports(proved).flatMap(({ heading, gaps, skipReason, warning = skipReason }) => [
      `  ${[styled('bold', heading), ...countsOf(gaps)].join(', ')}`,
      ...columns(warning ? [[warning]] : [], '    '),
      ...gaps.flatMap(describeGap),
    ]),
    ...(helpers.length > 0 ? ['  Helpers, each proved by induction on the buses that need it:'] : []),
    ...columns(
      helpers.map((helper, index) => [String(index + 1), helper]),
      '    ',
    ),
  ];
}

export function describeAssumptions({ assumptions }: ProofResults): string[] {
  return [
    'The assumptions:',
    ...columns(
      assumptions.map(({ name, meaning }) => [name, meaning]),
      '  ',
    ),
  ];
}

/** Silence about bins and mutants must not read as a verdict on them. */
export function notAsked({ coverage, mutate }: ProveFlags): string[] {
  const left = [
    ...(coverage ? [] : [['missed coverage bins', '--coverage']]),
    ...(mutate ? [] : [['surviving mutants', '--mutate']]),
  ];
  const [things, flags] = [0, 1].map((at) => left.map((words) => words[at]).join(' and '));
  return left.length > 0 ? [`The testbench's ${things} were not looked at. Add ${flags} for those.`] : [];
}
