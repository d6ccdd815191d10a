import { Board } from '../sim/board/board.js';
import type { Chip } from '../sim/contract.js';
import { parseScript, type ScriptStatement } from '../sim/script/parse.js';
import { boardOptionsOf, Player } from '../sim/script/player.js';
import { conclude } from '../sim/verdict/outcome.js';
import type { Outputs } from './files.js';
import { type PageSubject, startPage } from './page-file.js';
import { startVcd } from './vcd-file.js';

export interface ScriptReview extends PageSubject {
  readonly chip: Chip;
  readonly script: string;
}

/** Only the testbench can judge an invariant, and the banner already says which one broke. */
function withoutInvariants(statement: ScriptStatement): ScriptStatement {
  if (statement.kind !== 'expect') return statement;
  return { ...statement, claims: statement.claims.filter(([key]) => key.toLowerCase() !== 'invariant') };
}

/** Plays a script, and writes its waveforms as `basePath` with .vcd, .gtkw and .html. */
export async function writeReview(review: ScriptReview, basePath: string, outputs: Outputs): Promise<void> {
  const script = parseScript(review.script, review.name);
  const board = new Board(review.chip, boardOptionsOf(script, review.chip.description));
  const traces = [
    startVcd(board, `${basePath}.vcd`, outputs),
    await startPage(board, `${basePath}.html`, outputs, review),
  ];
  new Player(board).play({ ...script, statements: script.statements.map(withoutInvariants) });
  const { findings } = conclude(board);
  for (const finish of traces) finish(findings);
}
