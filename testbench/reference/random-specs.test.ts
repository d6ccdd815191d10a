import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkText } from '../../files/spec-text.test-helper.js';
import { compileChip } from '../../files/specs.js';
import { measurePictures } from '../../sim/glass/picture.js';
import { conclude } from '../../sim/verdict/outcome.js';
import { resultOf } from '../../sim/verdict/result.js';
import { playScenario, scriptOf } from '../stimulus/scenario.js';
import { agrees, interpreted } from './comparison.js';
import { randomSpecs, tinySpec } from './random-specs.test-helper.js';

const numRuns = Number(process.env.SPEC_RUNS ?? 40);
const seed = Number(process.env.SPEC_SEED ?? 1);

/** Each pixel's share, RMS and DC, and whether it is undefined, from its two pins at every tick of a cycle. */
function plainPicture(board) {
  const { core, description } = board.primary;
  const { segCount, comCount } = description;
  const volts = [...['V0', 'V1', 'V2', 'V3', 'V4'].map((name) => core.value(name)), 0];
  const [segs, defined, coms] = [segCount, segCount, comCount].map((count) => new Uint8Array(count));
  const pixels = Array.from({ length: segCount * comCount }, () => []);
  const { steps } = board.scan.findCycle().cycle;
  for (let step = 0; step < steps; step++, board.scan.step()) {
    core.segData(segs);
    core.segDefined(defined);
    core.comData(coms);
    for (const [pixel, ticks] of pixels.entries()) {
      const [com, seg] = [Math.floor(pixel / segCount), pixel % segCount];
      const across = volts[core.segLevel(segs[seg])] - volts[core.comLevel(coms[com])];
      ticks.push({ across, isSelected: coms[com], isDefined: defined[seg] });
    }
  }
  const mean = (ticks, value) => ticks.reduce((sum, { across }) => sum + value(across), 0) / (ticks.length || 1);
  const selected = pixels.map((ticks) => ticks.filter(({ isSelected }) => isSelected));
  return {
    share: selected.map((ticks) => mean(ticks, (across) => Number(Math.abs(across) === volts[0]))),
    rms: pixels.map((ticks) => Math.sqrt(mean(ticks, (across) => across ** 2))),
    dc: pixels.map((ticks) => mean(ticks, (across) => across)),
    undefinedRam: selected.map((ticks) => Number(ticks.some(({ isDefined }) => !isDefined))),
  };
}

test('on random specs the generated code equals the interpreter, and the picture a plain sum over every tick', async () => {
  for (const { text, scenarios } of fc.sample(randomSpecs, { seed, numRuns })) {
    const form = checkText(text);
    const chip = await compileChip(form);
    const reference = interpreted(chip, form);
    for (const scenario of scenarios) {
      const story = `${text}\n${scriptOf(scenario, 'tiny.yaml')}`;
      expect(agrees(chip, reference)(scenario)?.message, story).toBeUndefined();
      const [picture] = measurePictures(playScenario(chip, scenario));
      for (const [name, values] of Object.entries(plainPicture(playScenario(reference, scenario))))
        expect([...picture[name]], `${name} of\n${story}`).toEqual(values.map((value) => expect.closeTo(value, 6)));
    }
  }
});

async function resultAfter(parts, ...steps) {
  const board = playScenario(await compileChip(checkText(tinySpec(parts))), { bus: 'spi4', settings: {}, steps });
  return resultOf(board, conclude(board));
}

describe('RAM writes in one instant', () => {
  const storing = (...writes) => ({
    wires: { not_a: 'not A', both: 'A and B' },
    processes: Object.fromEntries(
      writes.map((write, index) => [`store-${index}`, { on: ['rise A', 'fall not_a', 'rise both'][index], do: write }]),
    ),
  });

  test('all take effect', async () => {
    const spec = storing('ram[0, 0] <= 0xa1', 'ram[0, 3] <= 0xb2', 'ram[1, 1] <= 0xc3');
    expect((await resultAfter(spec, 'pin A=1 B=1')).ram).toEqual(['a1????b2', '??c3????']);
  });

  test('read the old bytes, so two can swap', async () => {
    const spec = storing('ram[0, 0] <= ram[0, 1] + 1', 'ram[0, 1] <= ram[0, 0] + 16');
    const { ram } = await resultAfter(spec, 'pin A=1', 'pin A=0', 'pin A=1');
    expect(ram[0]).toBe('1111????');
  });

  test('leave the later byte at an address that they share', async () => {
    expect((await resultAfter(storing('ram[1, 0] <= 1', 'ram[1, 0] <= 2'), 'pin A=1')).ram[1]).toBe('02??????');
  });
});

describe('SEG data that is on for the second half of each line', () => {
  const halfLine = (latch) => ({
    registers: { second_half: { width: 1 } },
    scan: {
      middle: { on: 'rise CL', do: 'second_half <= 1' },
      start: { on: 'fall CL', do: 'second_half <= 0' },
    },
    outputs: { SEG: { data: 'second_half and n < 2', ...(latch && { latch }) } },
  });

  test.each([
    ['no latch', undefined, 0.5],
    ['a latch loaded as the line starts', 'start', 0],
    ['a latch loaded in the middle', 'middle', 1],
    ['a latch loaded at both times', ['start', 'middle'], 0.5],
  ])('shows through %s', async (_, latch, share) => {
    expect((await resultAfter(halfLine(latch), 'wait 1ms')).panel).toEqual(Array(3).fill([share, share, 0, 0]));
  });
});
