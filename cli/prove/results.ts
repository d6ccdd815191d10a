import { type ClaimSummary, type ProofResults, type ProvedChip, tally } from '../../viewer/proof-page.js';
import { columns, styled } from '../terminal.js';
import { describeCauses } from '../test/results.js';

const COLOURS = { proved: 'green', broken: 'red', vacuous: 'red', unknown: 'yellow', 'tested-only': 'dim' } as const;

function details({ message, script, isShortest, ...claim }: ClaimSummary): string[] {
  const steps =
    script &&
    `${isShortest ? 'A shortest script' : 'A script'}: ${script.join('; ') || 'none is needed, as it fails at power-up'}`;
  return [
    ...columns(
      [message, steps].flatMap((text) => (text ? [[text]] : [])),
      '    ',
    ),
    ...describeCauses(claim),
  ];
}

export function describeProof({ chip, claims }: ProvedChip): string[] {
  const helpers = [...new Set(claims.flatMap((claim) => claim.helpers))];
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
  const counts = tally(claims).map(([verdict, count]) => styled(COLOURS[verdict], `${count} ${verdict}`));
  return [
    `${styled('bold', chip)}: ${counts.join(', ')}`,
    ...[...claims.filter(isQuiet), ...claims.filter((claim) => !isQuiet(claim))].flatMap((claim) => {
      const { verdict, name } = claim;
      const basis = verdict === 'tested-only' ? 'about whole frames' : basisOf(claim);
      const row = `  ${styled(COLOURS[verdict], verdict.padEnd(11))}  ${basis ? `${name.padEnd(width)}  ${styled('dim', basis)}` : name}`;
      return verdict === 'tested-only' ? row : [row, ...details(claim)];
    }),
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
