import { Board } from '../board/board.js';
import type { Chip } from '../contract.js';
import { parseScript } from '../script/parse.js';
import { boardOptionsOf, Player } from '../script/player.js';

/** Builds a script's board, lets `attach` listen to it, and plays the script. */
export function playWith<T>(chip: Chip, text: string, attach: (board: Board) => T): [Board, T] {
  const script = parseScript(text, 'test.lcd');
  const board = new Board(chip, boardOptionsOf(script, chip.description));
  const attached = attach(board);
  new Player(board).play(script);
  return [board, attached];
}
