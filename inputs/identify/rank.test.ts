import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalogue, dialects } from '../../generated/catalogue.js';
import { chip as ks0741 } from '../../generated/ks0741/index.js';
import { Board } from '../../sim/board/board.js';
import { parseScript } from '../../sim/script/parse.js';
import { Player } from '../../sim/script/player.js';
import { adviseOtherChip, guessChip, verdictOf } from './guess.js';
import { rankChips } from './rank.js';
import { addressOf, setUpOf } from './set-ups.test-helper.js';
import { trafficOfScript } from './traffic.js';

const known = dialects();
const rank = (text: string) => rankChips(trafficOfScript(parseScript(text, 'a.lcd')), known);
const first = (text: string) => rank(text).flatMap(({ chip, rank }) => (rank === 1 ? chip : []));
const COG = 'cmd a2 a0 c8 25 81 20 2f af';
const GRAY = 'cmd 48 80 ab 25 81 20 54 2f af';
const PAGE = '\ncmd b0 10 00\ndata 00*128';

describe('the ranking', () => {
  it.each(catalogue.map(({ name }) => name))('puts the %s first for its own set-up and a full page', (name) => {
    const { columns, bytesPerColumn, chips } = known.find((each) => each.name === name).hardware;
    const runs = [{ commands: [...setUpOf(name), ...addressOf(name, 0)], data: columns * bytesPerColumn }];
    const leaders = rankChips({ runs, chips }, known).filter((each) => each.rank === 1);
    expect(leaders.map(({ chip }) => chip)).toContain(name);
    expect(leaders.length).toBeLessThanOrEqual(4);
  });

  it.each([
    [COG + PAGE, ['st7565r', 'st7567', 'st7567s', 'uc1701']],
    [`chip ks0741\n${COG} fa 90${PAGE}`, ['uc1701']],
    [`${COG} ac f8 00${PAGE}`, ['st7565r', 'uc1701']],
    [`bus i2c\n${COG}${PAGE}`, ['st7567s']],
    ['i2c 3f 80 a2 00 25 81 20 2f af', ['st7567s']],
    [`${GRAY} d9`, ['s6b0756']],
    [`${GRAY} 38 b8`, ['st7571', 'st7541', 'st7528']],
    [`${GRAY} 38 b8 7b 11 00`, ['st7571']],
    [`${GRAY} 38 b8 f7 1a f3 0d`, ['st7541']],
    [`${GRAY} 38 75 80 00 9f 3c 38 74`, ['st7528']],
    [`${GRAY} f1 00 f7 02 f6 0a`, ['nt7508']],
    [`${GRAY} 60 00 63 7f b0 03 10 00\ndata 00`, ['ssd1854']],
    ['cmd ae d5 80 a8 3f 8d 14 a1 c8 81 cf af', ['ssd1306']],
    ['select 3\ncmd 3f c0 b8 40', ['ks0108-192x64']],
  ])('takes %j for %j', (text, chips) => {
    expect(first(text)).toEqual(chips);
  });

  it('gives reasons, and names a part with no spec only for opcodes of its own', () => {
    const reasonsOf = (chip: string) => rank(`${COG} fa 90${PAGE}`).find((each) => each.chip === chip).reasons;
    expect(reasonsOf('st7567')).toContain('It has no instruction fa, 90.');
    expect(reasonsOf('s6b0717')).toContain('Writes reach 128 columns, and it has 100.');
    expect(rank(GRAY).filter(({ modelled }) => !modelled)).toEqual([]);
  });

  it('ranks any bytes, with a reason for every chip', () => {
    const run = fc.record({ commands: fc.array(fc.nat(255), { minLength: 1 }), data: fc.nat(300) });
    const property = fc.property(fc.array(run, { minLength: 1 }), (runs) => {
      const candidates = rankChips({ runs }, known);
      expect(candidates.filter(({ modelled, reasons }) => modelled && reasons.length > 0)).toHaveLength(
        catalogue.length,
      );
      expect(JSON.stringify(candidates)).not.toMatch(/NaN|undefined/);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

describe('a guess', () => {
  it('says that it is one, and which chips fit as well', () => {
    expect(guessChip(rank(COG + PAGE)).note.message).toBe(
      'No chip was named, so the st7565r is a guess. The traffic fits the st7565r, st7567, st7567s and uc1701 alike.',
    );
  });

  it('is the nearest model for a part that has none', () => {
    expect(guessChip(rank(`${GRAY} 7b 11 00`)).chip).toBe('ks0741');
  });

  it('is not made for junk, or for no commands', () => {
    expect(guessChip(rank('cmd 31 32 33 34 35 36 2f'))).toBeUndefined();
    expect(verdictOf(rank('data 00'))).toBe('There are no command bytes to tell a chip by.');
  });

  it.each([
    [`${GRAY} 7b 11 00`, 'The traffic fits the st7571 best. That part is known only by its opcodes'],
    [`${GRAY} 93 3a`, 'No other known chip fits the traffic better'],
  ])('is added to unknown-instruction for %s', (text, advice) => {
    const board = new Board(ks0741);
    new Player(board).play(parseScript(`reset\n${text}`, 'a.lcd'));
    adviseOtherChip(board, known);
    expect(board.findings.all.find(({ rule }) => rule === 'unknown-instruction').message).toContain(advice);
  });
});
