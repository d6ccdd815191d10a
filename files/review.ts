import { Board } from '../sim/board/board.js';
import type { Chip } from '../sim/contract.js';
import { isForReferee } from '../sim/script/expect.js';
import { parseScript, type ScriptStatement } from '../sim/script/parse.js';
import { boardOptionsOf, Player } from '../sim/script/player.js';
import { Probes, pathOf } from '../sim/trace/probes.js';
import { conclude } from '../sim/verdict/outcome.js';
import type { Outputs } from './outputs.js';
import { type PageSubject, startPage } from './page-file.js';
import { startVcd } from './vcd-file.js';

interface ScriptReview extends PageSubject {
  readonly chip: Chip;
  readonly script: string;
}

/** Only the testbench can judge an invariant or a property, and the banner already says which one broke. */
function withoutProperties(statement: ScriptStatement): ScriptStatement {
  if (statement.kind !== 'expect') return statement;
  return { ...statement, claims: statement.claims.filter((claim) => !isForReferee(claim)) };
}

/** The paths of the first chip's signals that have these names or paths. Other names are not signals, and are left out. */
function pathsOf(board: Board, names: readonly string[]): string[] {
  const { all } = new Probes(board);
  const found = names.flatMap((name) => all.find((probe) => probe.name === name || pathOf(probe) === name) ?? []);
  return [...new Set(found.map(pathOf))];
}

/** Plays a script, and writes its waveforms as `basePath` with .vcd, .gtkw and .html. */
export async function writeReview(review: ScriptReview, basePath: string, outputs: Outputs): Promise<void> {
  const script = parseScript(review.script, review.name);
  const board = new Board(review.chip, boardOptionsOf(script, review.chip.description));
  const signals = pathsOf(board, review.signals ?? []);
  const traces = [
    startVcd(board, `${basePath}.vcd`, outputs, { signals: ['default', ...signals] }),
    await startPage(board, `${basePath}.html`, outputs, { ...review, signals }),
  ];
  new Player(board).play({ ...script, statements: script.statements.map(withoutProperties) });
  const { findings } = conclude(board);
  for (const finish of traces) finish(findings);
}
