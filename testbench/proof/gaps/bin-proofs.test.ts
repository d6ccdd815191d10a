import { describe, expect, test } from 'vitest';
import { smallChip } from '../../../files/small-chip.test-helper.js';
import { checkSpecFile } from '../../../files/specs.js';
import { look } from '../../../sim/glass/sight.js';
import { Coverage } from '../../coverage.js';
import { pictureScenarios, scenarios } from '../../stimulus/arbitraries.js';
import { playScenario } from '../../stimulus/scenario.js';
import { compileSubject } from '../../subject.js';
import { real } from '../smt/reals.js';
import { boolean, FALSE, TRUE } from '../smt/term.js';
import { inquiryOn } from '../solver.test-helper.js';
import { attempt, goalsOf, harderAttempt, proofOf } from './bin-proofs.js';
import { relationsOf } from './glass.js';
import { refreshingOf, steadinessOf } from './repeating-scan.js';
import { sample } from './tries.js';

/** The proof that a bin is unreachable, if there is one. No script is tried first, so none can hide a false proof. */
function proofFor(text, inquiry) {
  const bin = new Coverage(inquiry.form, inquiry.subject).bins.find(({ name }) => name.includes(text));
  const quick = goalsOf(bin, () => undefined, inquiry).map((goal) => attempt(goal, inquiry.prover));
  return proofOf(
    bin,
    quick.map((earlier) => harderAttempt(earlier, bin, inquiry, Infinity)),
  );
}

describe('helpers are learnt', async () => {
  const inquiry = await inquiryOn(
    smallChip(`registers: { armed: { width: 1 }, stage: { width: 2 }, warned: { width: 1 } }
instructions:
  arm: { bits: [0100 000a], do: [armed <= a, stage <= 0] }
  advance: { bits: [0100 0010], do: [if armed: stage <= stage + 1] }
  look:
    bits: [0100 0011]
    do:
      - if stage == 2 and not armed: level <= 1
      - if stage == 3 and level == 13: address <= 2
      - if not warned: report once
      - warned <= 1
  split:
    bits: [0100 0100]
    do:
      - if extended: report either
        else: report either
rules:
  once: { severity: note, message: Once. }
  either: { severity: note, message: Either. }`),
  );

  test('that tie two registers together', () => {
    expect(proofFor('stage == 2 and not armed is true', inquiry).helpers).toEqual(['armed != 0 or stage != 2']);
  });

  test('that hold only until a rule is reported', () => {
    expect(proofFor("only 'not warned'", inquiry).helpers).toEqual(['warned != 1, until once is reported']);
  });

  test('but not against a state that only random runs miss', () => {
    expect(proofFor('stage == 3 and level == 13 is true', inquiry)).toBeUndefined();
  });

  test('and none is needed for a term whose two branches report the same rule', () => {
    expect(proofFor("only 'extended'", inquiry)).toMatchObject({ verdict: 'unreachable', helpers: [] });
  });
});

describe('each pixel is proved fully on or fully off', () => {
  const seg = (text) => `outputs: { SEG: { ${text} } }`;
  const withStart = (next) => `registers: { start: { width: 4 } }
scan: { next-frame: { on: fall CL, do: [if line == 15: start <= ${next}] } }
${seg('latch: next-line, data: "ram[0, n][(start + line)[2:0]]"')}`;

  test.each([
    ['with one bit a pixel', true, ''],
    ['with a latch, and a start line that each frame takes', true, withStart('level')],
    ['unless the picture scrolls by itself', false, withStart('start + 1')],
    ['unless the data changes from frame to frame', false, seg('data: "ram[0, n][line[2:0]] and M"')],
    ['unless the data lasts half a line', false, seg('data: "ram[0, n][line[2:0]] and CL"')],
  ])('%s', async (_, isSteady, changes) => {
    const { prover } = await inquiryOn(smallChip(changes));
    expect(steadinessOf(prover) !== undefined).toBe(isSteady);
  });
});

test('a latch that the scan never loads may keep old data on the glass', async () => {
  const { prover } = await inquiryOn(
    smallChip('oscillator: { hz: 0 }\nscan: { load: { on: rise OSC, do: [] } }\noutputs: { SEG: { latch: load } }'),
  );
  expect(refreshingOf(prover)).toBeUndefined();
});

describe('what a proof assumes of the glass', () => {
  const relations = (facts, isScanned, isSteady) =>
    relationsOf(Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, real(value)])), {
      isScanning: boolean(isScanned),
      mayShowUndefined: TRUE,
      isSteady,
    });

  test.each([
    ['uc1701', true],
    ['s6b0729', false],
  ])('is true of random pictures on the %s', async (name, isSteady) => {
    const subject = await compileSubject(checkSpecFile(`spec/${name}.yaml`));
    const glasses = [{}, { 'glass-v0': 7 }, { 'glass-v0': 14, 'glass-bias': 5 }, { 'glass-seg': '40..9' }];
    const runs = [...sample(pictureScenarios(subject), 12), ...sample(scenarios(subject, { maxSteps: 8 }), 12)];
    const scanned = runs.map(({ bus, settings, steps, slave }, at) => {
      const board = playScenario(subject.chip, { bus, steps, slave, settings: { ...settings, ...glasses[at % 4] } });
      const isScanned = board.scan.period > 0 && !board.primary.core.isInPowerSave;
      const [{ facts }] = look(board).panes;
      expect(relations(facts, isScanned, isSteady), JSON.stringify(facts)).toBe(TRUE);
      return isScanned;
    });
    expect(scanned).toContain(true);
    expect(scanned).toContain(false);
  });

  test('is false of a gray pixel on a steady glass, and of a frame rate with no scan', () => {
    expect(relations({ lightest: 0.5 }, true, true)).toBe(FALSE);
    expect(relations({ frame_hz: 70 }, false, false)).toBe(FALSE);
  });
});
