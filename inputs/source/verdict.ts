// Playing and judging traffic of which only the bytes are known: pasted source, or a table of bytes.
import type { Board } from '../../sim/board/board.js';
import type { Finding } from '../../sim/findings/findings.js';
import type { Script } from '../../sim/script/parse.js';
import { Player } from '../../sim/script/player.js';
import { conclude, type Outcome } from '../../sim/verdict/outcome.js';
import { withTestCard } from './test-card.js';

/** The time between two statements is not in the source, so a finding that quotes a time has nothing to rest on. */
const restsOnTime = ({ rule, message }: Finding): boolean =>
  !rule.startsWith('source-') && /\d (ns|µs|ms)\b/.test(message);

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
        'No picture data is sent, so the glass shows a test card: a line along the top and the left, an F, and chequers.',
      fix: '',
      source: '',
    }));
  const outcome = needsCard ? withTestCard(board, () => conclude(board)) : conclude(board);
  return {
    ...outcome,
    findings: outcome.findings.filter((finding) => finding.line === undefined || !restsOnTime(finding)),
  };
}
