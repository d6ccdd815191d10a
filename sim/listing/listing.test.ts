import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chip } from '../../generated/s6b0756/index.js';
import { Board } from '../board/board.js';
import { parseScript } from '../script/parse.js';
import { boardOptionsOf, Player } from '../script/player.js';
import { startListing } from './listing.js';
import { ScriptWriter } from './script-writer.js';

/** Plays a script, and returns its listing, the script that is saved from it, and what the chip received. */
function record(text: string) {
  const script = parseScript(text, 'test.lcd');
  const board = new Board(chip, boardOptionsOf(script, chip.description));
  const result = { listing: '', saved: '', received: [] as string[] };
  const finishListing = startListing(board, (line) => {
    result.listing += line;
  });
  const writer = new ScriptWriter(board, 's6b0756', (line) => {
    result.saved += line;
  });
  board.listeners.push({ transfer: ({ kind, byte }) => result.received.push(`${kind} ${byte}`) });
  new Player(board).play(script);
  finishListing();
  writer.finish();
  return result;
}

describe('the listing', () => {
  it('names instructions and folds runs, each with its time', () => {
    const { listing } = record(
      'bus 8080\nwait 2ms\nreset\ncmd 81 20 ff b0\ndata 01 02*299\nread 2\ncmd 81\ndata 07\ncmd 21\n',
    );
    const lines = listing.trimEnd().split('\n').slice(1);
    expect(lines[0]).toBe('      2.000000  reset');
    expect(lines.slice(1).map((line) => line.slice(16))).toEqual([
      expect.stringMatching(/^cmd {5}81 20 {2}set-volume \w+=32$/),
      'cmd     ff     test',
      expect.stringMatching(/^cmd {5}b0 {5}set-page \w+=0$/),
      'data    01 02 02 02 02 02 02 02 … 300 bytes',
      'read    ?? 02',
      'cmd     81     set-volume',
      'data    07',
      'cmd     21     second byte of set-volume',
    ]);
  });
});

describe('a saved script', () => {
  it('keeps settings, waits and other pins, and writes repeats as such', () => {
    const { saved } = record('set vdd=2.8\nreset\nwait 3ms\ndata 12 00*5 34 34\npin OTPG=1\n');
    expect(saved).toMatch(
      /^chip s6b0756\nbus spi4\nset vdd=2.8\nreset\nwait 300\dus\ndata 12 00\*5 34 34\nwait 1us\npin OTPG=1\n$/,
    );
  });

  it.each(['spi4', 'spi3', '8080', '6800'])('sends the same bytes again on %s', (bus) => {
    const byte = fc.nat(255).map((value) => value.toString(16));
    const statement = fc.oneof(
      fc.constantFrom(
        'reset',
        'wait 20ms',
        'cmd b1 10 00',
        'cmd 81 05',
        'cmd db',
        ...(bus[0] === 's' ? [] : ['read 40', 'status']),
      ),
      fc.tuple(byte, byte, fc.integer({ min: 1, max: 300 })).map(([a, b, count]) => `data ${a} ${b}*${count}`),
    );
    fc.assert(
      fc.property(fc.array(statement, { maxLength: 6 }), (statements) => {
        const { saved, received } = record(`bus ${bus}\nreset\n${statements.join('\n')}\n`);
        expect(record(saved).received.join()).toBe(received.join());
      }),
      { seed: 6, numRuns: 15 },
    );
  });
});
