import type { Board } from '../../sim/board/board.js';
import type { Finding } from '../../sim/findings/findings.js';
import { fullMessage } from '../../sim/findings/wording.js';
import { printable } from '../../sim/text/decoding.js';
import { formatTime, hex, round } from '../../sim/text/quantities.js';
import { wordDrive } from '../../sim/verdict/drive-words.js';
import { contrastLadder } from '../../sim/verdict/ladder.js';
import type { Outcome } from '../../sim/verdict/outcome.js';
import { VOLTAGES } from '../../sim/verdict/outcome.js';
import { fitted, paragraph } from '../layout.js';
import { columns, plural, styled } from '../terminal.js';
import { fastestRate } from './fastest-rate.js';
import { showGlass } from './picture.js';

const COLOURS = { error: 'red', warning: 'yellow', note: 'cyan' } as const;
const LADDER_COLUMNS = 3;

function driveState(board: Board, { pictures: [picture] }: Outcome): string[] {
  const {
    transfers,
    primary: { core },
  } = board;
  const { scan, indicators } = wordDrive(board, picture);
  return [
    `${styled('bold', board.chip.description.name.toUpperCase())} on ${board.pins.bus.name}: ${plural(transfers.commands, 'command byte')}, ` +
      `${plural(transfers.data, 'data byte')}, ${plural(transfers.reads, 'read')} in ${formatTime(board.now)}`,
    VOLTAGES.map((name) => `${name} ${round(core.value(name))} V`).join(', '),
    scan.join(', '),
    ...indicators.map((words) => printable(words)),
  ];
}

/** Where the glass's voltage is known, the findings already give the right bytes. */
function ladder(board: Board, { pictures: [{ lines }], panes: [{ response }] }: Outcome): string[] {
  const rungs = response.bestV0 > 0 ? [] : contrastLadder(board, lines);
  if (rungs.length === 0) return [];
  const cells = rungs.map(({ bytes, offRms, present, withinRatings }) => {
    const mark = present ? (withinRatings ? ' <- now' : ' <- now, outside the ratings') : '';
    return `${offRms.toFixed(2)} V: ${bytes.map(hex).join(' ')}${mark}`;
  });
  const height = Math.ceil(cells.length / LADDER_COLUMNS);
  const rows = Array.from({ length: height }, (_, row) => cells.filter((_cell, index) => index % height === row));
  return [
    'If the real glass is faint or dark, try these bytes. Each has its RMS on an off pixel; higher is darker.',
    ...columns(rows, '    '),
    '',
  ];
}

export function describeFinding(finding: Finding, endNs: number): string[] {
  const { rule, parameter, severity, count, timeNs, line, fix, source } = finding;
  const message = fullMessage(finding);
  const place =
    line !== undefined ? `line ${line}` : timeNs === endNs ? 'at the end' : `at ${formatTime(timeNs * 1000)}`;
  const heading = [place, count > 1 && `${count} times`].filter(Boolean).join(', ');
  return [
    `${styled([COLOURS[severity], 'bold'], severity)} ${styled('bold', parameter ? `${rule} ${parameter}` : rule)} (${heading})`,
    ...paragraph(source ? `${message} [${source}]` : message),
    ...(fix ? paragraph(`Fix: ${fix}`) : []),
  ];
}

function summary(board: Board, findings: readonly Finding[]): string[] {
  const counts = Object.keys(COLOURS).flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 ? plural(count, severity) : [];
  });
  return [counts.length > 0 ? `${counts.join(', ')}.` : 'No findings.', ...fastestRate(board, findings)];
}

/** The picture, the drive state, and then the findings by severity. */
export function report(board: Board, outcome: Outcome, withPicture: boolean): string[] {
  const { glass, findings } = outcome;
  return [
    ...(withPicture ? [...showGlass(glass), ''] : []),
    ...fitted([
      ...driveState(board, outcome),
      '',
      ...ladder(board, outcome),
      ...findings.flatMap((finding) => [...describeFinding(finding, board.now / 1000), '']),
      ...summary(board, findings),
    ]),
  ];
}
