import { catalogue } from '../../generated/catalogue.js';
import { chip as ks0741 } from '../../generated/ks0741/index.js';
import { chip as s6b0717 } from '../../generated/s6b0717/index.js';
import { chip as s6b0729 } from '../../generated/s6b0729/index.js';
import { chip as s6b0756 } from '../../generated/s6b0756/index.js';
import { chip as s6b1741 } from '../../generated/s6b1741/index.js';
import { Board } from '../../sim/board/board.js';
import { parseScript } from '../../sim/script/parse.js';
import { boardOptionsOf, Player } from '../../sim/script/player.js';
import { conclude } from '../../sim/verdict/outcome.js';
import { resultOf } from '../../sim/verdict/result.js';

export const CHIPS = { ks0741, s6b1741, s6b0729, s6b0756, s6b0717 };
/** Every built-in chip. CHIPS has the five whose datasheets share their figures. */
export const ALL_CHIPS = Object.fromEntries(
  await Promise.all(catalogue.map(async ({ name }) => [name, (await import(`../../generated/${name}/index.ts`)).chip])),
);
export const GRAY_CHIPS = ['s6b0741', 'ks0741', 's6b1741', 's6b0729'];

/** Plays the lines of a bus script on a new board. */
export function play(name, ...lines) {
  const script = parseScript(lines.join('\n'), 'test');
  const board = new Board(ALL_CHIPS[name], boardOptionsOf(script, ALL_CHIPS[name].description));
  new Player(board).play(script);
  return board;
}

/** What `stnsim run --json` would print for these lines, and the glass. */
export function run(name, ...lines) {
  const board = play(name, ...lines);
  const outcome = conclude(board);
  return { ...resultOf(board, outcome), glass: outcome.glass };
}

export const upTo = (count) => Array.from({ length: count }, (_, index) => index);

export const bytes = (values) => values.map((value) => value.toString(16)).join(' ');

/** The statements that set a page and a column. */
export const address = (page, column) => `cmd ${bytes([0xb0 + page, 0x10 + (column >> 4), column & 15])}`;

/** The first lines of a script that drives the glass from an outside 8 V, at 15 PWM if the chip has gray levels. */
export function lit(name) {
  const clock = name === 's6b0717' ? '' : GRAY_CHIPS.includes(name) ? 'ab 93' : 'ab';
  return `set v0=8\nreset\ncmd ${clock} 29 af`;
}

/** The level that one SEG pin and one COM pin put out now. */
export function levelsOf({ primary: { core, description } }, seg, com) {
  const names = ['V0', 'V1', 'V2', 'V3', 'V4', 'VSS'];
  const segs = new Uint8Array(description.segCount);
  const coms = new Uint8Array(description.comCount);
  core.segData(segs);
  core.comData(coms);
  return { seg: names[core.segLevel(segs[seg])], com: names[core.comLevel(coms[com])] };
}

/** Lets time pass until a signal has this value. */
export function waitFor(board, signal, value) {
  for (let steps = 0; board.primary.core.value(signal) !== value; steps++) {
    if (steps > 100_000) throw new Error(`${signal} never became ${value}`);
    board.advance(board.scan.nextAt);
  }
}
