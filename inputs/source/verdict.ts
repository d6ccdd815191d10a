// Playing and judging traffic of which only the bytes are known: pasted source, or a table of bytes.
import type { Board } from '../../sim/board/board.js';
import type { Rule } from '../../sim/contract.js';
import type { Finding } from '../../sim/findings/findings.js';
import type { Script } from '../../sim/script/parse.js';
import { Player } from '../../sim/script/player.js';
import { conclude, type Outcome } from '../../sim/verdict/outcome.js';
import { withTestCard } from './test-card.js';

/** The cases of a chip's rules that measure a time in the traffic. */
const measuresTime = ({ at, message }: Rule): boolean => at !== 'end' && /\{\d+:time\}/.test(message);

const isFrom = (finding: Finding, rule: Rule): boolean => finding.rule === rule.name && finding.case === rule.case;

/** The time between two statements is not in the source, so findings about it have nothing to rest on. */
function withoutTiming(findings: readonly Finding[], rules: readonly Rule[]): Finding[] {
  const timed = rules.filter(measuresTime);
  return findings.filter((finding) => finding.rule !== 'timing' && !timed.some((rule) => isFrom(finding, rule)));
}

export function playBytes(board: Board, script: Script): void {
  const { line } = script.statements[0];
  if (!board.chip.description.module) {
    new Player(board).play(script);
    return;
  }
  const message = 'Chip selects are not followed, so every chip of the module gets every byte.';
  const fix = "To address them one by one, give --save-script and add 'select' lines.";
  new Player(board).play({
    file: script.file,
    statements: [{ kind: 'select', addressee: 'all', line }, ...script.statements],
    remarks: [...(script.remarks ?? []), { rule: 'selects-assumed', severity: 'note', message, fix, line }],
  });
}

/** Like `conclude`, but with a test card if no picture was sent, and with no findings on timing. */
export function concludeBytes(board: Board): Outcome {
  const needsCard = board.transfers.data === 0;
  if (needsCard)
    board.findings.add('test-card', () => ({
      rule: 'test-card',
      severity: 'note',
      message:
        'No picture data is sent, so a test card stands in for it: a line along the top and the left, an F, and chequers.',
      fix: '',
      source: '',
    }));
  const outcome = needsCard ? withTestCard(board, () => conclude(board)) : conclude(board);
  return { ...outcome, findings: withoutTiming(outcome.findings, board.chip.description.rules) };
}
