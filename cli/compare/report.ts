import type { ChipDescription } from '../../sim/contract.js';
import type { Finding } from '../../sim/findings/findings.js';
import { printable } from '../../sim/text/decoding.js';
import { round } from '../../sim/text/quantities.js';
import type { RunComparison } from '../../sim/verdict/compare/compare.js';
import { type DifferenceText, wordDifferences } from '../../sim/verdict/compare/wording.js';
import type { Outcome } from '../../sim/verdict/outcome.js';
import { fitted, paragraph } from '../layout.js';
import { showGlass } from '../run/picture.js';
import { describeFinding } from '../run/report.js';
import { columns, plural, styled } from '../terminal.js';

/** What the report says of an input besides its outcome. */
export interface Played {
  readonly name: string;
  readonly endNs: number;
}

type Both = readonly [working: Played, other: Played];

function describe({ effect, heading, message, causes, fix }: DifferenceText, [working, other]: Both): string[] {
  const lines = causes && [
    [`${working.name}:`, causes.working],
    [`${other.name}:`, causes.other],
  ];
  return [
    `${styled(['cyan', 'bold'], effect)} ${styled('bold', `(${heading})`)}`,
    ...paragraph(message),
    ...columns(lines ?? [], '    '),
    ...(fix ? paragraph(`Fix: ${fix}`) : []),
    '',
  ];
}

function driveOf({ pictures: [picture], panes: [{ response }] }: Outcome): string[] {
  const { v0, bias, lines } = response.inUse;
  const rms = picture.driven ? `RMS ${round(picture.onRms)} V on, ${round(picture.offRms)} V off` : 'not driven';
  return [`V0 ${round(v0)} V`, bias > 0 ? `bias 1/${round(bias, 1)}` : '', lines > 0 ? `duty 1/${lines}` : '', rms];
}

/** A broken rule that the working input has too cannot be why the other fails, so it is only named, unless it is an error. */
function findingsOf({ rules }: ChipDescription, { working, other }: RunComparison, inputs: Both): string[] {
  // A finding that is no rule of the chip's, such as a guess about the input, is always shown in full.
  const isOfChip = ({ rule }: Finding): boolean => rules.some(({ name }) => name === rule);
  const isShared = (finding: Finding): boolean =>
    isOfChip(finding) &&
    finding.severity !== 'error' &&
    working.findings.some(({ rule, message }) => rule === finding.rule && message === finding.message);
  const section = ({ name, endNs }: Played, findings: readonly Finding[]): string[] =>
    findings.length > 0
      ? [styled('bold', `Findings of ${name}:`), '', ...findings.flatMap((one) => [...describeFinding(one, endNs), ''])]
      : [];
  const rulesOf = (findings: readonly Finding[]): string => [...new Set(findings.map(({ rule }) => rule))].join(', ');
  const shared = rulesOf(other.findings.filter(isShared));
  const doubts = rulesOf(working.findings.filter((finding) => isOfChip(finding) && finding.severity !== 'note'));
  return [
    ...section(
      inputs[1],
      other.findings.filter((finding) => !isShared(finding)),
    ),
    ...section(
      inputs[0],
      working.findings.filter((finding) => !isOfChip(finding)),
    ),
    ...(shared ? [`Both inputs have ${printable(shared)}.`] : []),
    ...(doubts ? [`${printable(inputs[0].name)} itself has ${doubts}. 'stnsim run' says more.`] : []),
  ];
}

/** Both pictures, both drives, the differences, and then the findings. */
export function report(
  chip: ChipDescription,
  comparison: RunComparison,
  inputs: Both,
  withPictures: boolean,
): string[] {
  const { differences, working } = comparison;
  const outcomes = [working, comparison.other];
  const groups = wordDifferences(differences);
  const glass = working.pictures[0].driven
    ? `on glass that suits ${inputs[0].name}`
    : `but ${inputs[0].name} does not drive the glass, so the contrast is not judged`;
  return [
    ...outcomes.flatMap((outcome, side) =>
      withPictures ? [styled('bold', inputs[side].name), ...showGlass(outcome.glass), ''] : [],
    ),
    ...fitted([
      styled('bold', `Both were played on the ${chip.name.toUpperCase()}, ${glass}.`),
      ...columns(
        outcomes.map((outcome, side) => [`${inputs[side].name}:`, ...driveOf(outcome)]),
        '    ',
      ),
      '',
      ...groups.flatMap((group) => describe(group, inputs)),
      ...findingsOf(chip, comparison, inputs),
      groups.length > 0 ? `${plural(groups.length, 'difference')}.` : 'No differences.',
      ...(differences.some(({ kind }) => kind !== 'ram')
        ? []
        : ['Both set the chip up alike. If only one works, look at the data, the wiring, the reset and the timing.']),
    ]),
  ];
}
