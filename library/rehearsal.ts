import { Board } from '../sim/board/board.js';
import { Host } from '../sim/host/host.js';
import type { Script, ScriptStatement } from '../sim/script/parse.js';
import { Player } from '../sim/script/player.js';
import { MAX_TIME_PS, pastTimeLimit } from '../sim/text/quantities.js';

/** These statements were checked in full when they were parsed. The rest can be wrong for the chip or its state. */
const ALWAYS_PLAY: readonly ScriptStatement['kind'][] = ['cmd', 'data', 'reset', 'wait', 'jitter'];

/** A second board with the same registers and pins. RAM is left out, as no statement is refused for what it holds. */
function copyOf(board: Board): Board {
  const copy = new Board(board.chip, board.options);
  copy.advance(board.now);
  copy.preset(board.levels, board.unknown, board.floating);
  for (const { core, index } of copy.devices) core.load(board.devices[index].core.registers);
  copy.controlChanged();
  copy.lastRead = board.lastRead;
  return copy;
}

/** Throws any error that this host would meet in playing the script, and leaves its board untouched. */
export function rehearse({ file, statements }: Script, { board, addressed }: Host): void {
  let time = board.now;
  for (const statement of statements) {
    if (statement.kind === 'wait') time += statement.picoseconds;
    if (time > MAX_TIME_PS) throw pastTimeLimit({ file, line: statement.line });
  }
  const doubtful = statements.slice(0, statements.findLastIndex(({ kind }) => !ALWAYS_PLAY.includes(kind)) + 1);
  if (doubtful.length === 0) return;
  const copy = new Host(copyOf(board));
  copy.select(addressed.map(({ index }) => index + 1).join());
  // Pins may end a read that began before the copy was made, and that it knows nothing of.
  if (doubtful.some(({ kind }) => kind === 'pin')) copy.board.lastRead ??= null;
  // Data takes most of the time, and can matter only by deciding which later bytes set a mode.
  const hasModes = board.chip.instructions.some(({ mode }) => mode);
  const needsData = hasModes && doubtful.some(({ kind }) => kind === 'send');
  new Player(copy.board, undefined, copy).play({
    file,
    statements: doubtful.filter(({ kind }) => needsData || kind !== 'data'),
  });
}
