import { openChip } from '../../files/chips.js';
import { Board } from '../board/board.js';
import { parseScript } from '../script/parse.js';
import { boardOptionsOf, Player } from '../script/player.js';
import { History } from './compare/history.js';
import { conclude } from './outcome.js';
import { resultOf } from './result.js';

/** Plays these lines on a new board that has a history. */
export async function played(name, ...lines) {
  const chip = await openChip(name, () => {});
  const script = parseScript(lines.join('\n'), 'script');
  const history = new History(new Board(chip, boardOptionsOf(script, chip.description)));
  new Player(history.board).play(script);
  return { history };
}

export async function resultAfter(name, ...lines) {
  const { board } = (await played(name, ...lines)).history;
  return resultOf(board, conclude(board));
}

export const commandOf = (bytes) => `cmd ${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join(' ')}`;
export const findingOf = ({ findings }, wanted) => findings.find(({ rule }) => rule === wanted);
