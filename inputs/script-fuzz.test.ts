import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chip } from '../generated/ks0741/index.js';
import { Board } from '../sim/board/board.js';
import { byteCount, parseScript } from '../sim/script/parse.js';
import { boardOptionsOf, Player } from '../sim/script/player.js';
import { InputError } from '../sim/text/input-error.js';
import { editsOf } from './edits.test-helper.js';

const SCRIPT = `chip ks0741
bus 8080
set vdd=2.8 glass-seg=127..32 column-end=lock
reset
cmd 48 80, 0xb1 10h 00  # a comment
wait 2 µs
data ff 55*3
jitter 5ns seed=3
read 2
status
pin CSB=0 DB=z
pin CSB=1
expect page=1 V0=0V±0.1 read=0x20
`;
const WORDS =
  `chip bus set slave right select both cmd data wait read pin expect jitter spi3 spi4 = * , # .. ± -1 0 1e309 NaN
  0x 9000s ms x z DB= ra=0 fosc=0 glass-com= __proto__ constructor= toString=1`.split(/\s+/);
/** Longer scripts are parsed, and only take too long to play here. */
const MOST_BYTES_PLAYED = 5000;

it('an edited bus script plays, or fails with its file and line', () => {
  fc.assert(
    fc.property(editsOf(SCRIPT, WORDS), (text) => {
      try {
        const script = parseScript(text, 'f.lcd');
        if (script.statements.some((statement) => byteCount(statement) > MOST_BYTES_PLAYED)) return;
        const board = new Board(chip, boardOptionsOf(script, chip.description));
        new Player(board).play(script);
        expect(Number.isSafeInteger(board.now)).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^f\.lcd:\d+: /);
      }
    }),
    { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});
