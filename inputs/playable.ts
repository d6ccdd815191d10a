// What every kind of input is turned into. Only a script's way is here, so that running one loads no other reader.
import type { Board } from '../sim/board/board.js';
import type { FindingText } from '../sim/findings/findings.js';
import type { Referee } from '../sim/script/expect.js';
import type { Script } from '../sim/script/parse.js';
import { Player } from '../sim/script/player.js';
import { conclude, type Outcome } from '../sim/verdict/outcome.js';

interface PlayOptions {
  /** Judges the invariants and properties that a script claims. */
  readonly referee?: Referee;
  /** Hears, before a long replay starts, that its result cannot be trusted. */
  readonly warnEarly?: (finding: FindingText) => void;
}

export interface PlayableInput {
  /** What the input says of its board. */
  readonly script: Script;
  /** The bus that a capture was found to be on. */
  readonly bus?: string;
  play(board: Board, options?: PlayOptions): void;
  /** Judges the end of the run, as far as this kind of input allows. */
  conclude(board: Board): Outcome;
}

export function playableScript(script: Script): PlayableInput {
  return { script, conclude, play: (board, { referee } = {}) => new Player(board, referee).play(script) };
}
