import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { emitVerilog } from '../../codegen/emit/verilog/module.js';
import { lower } from '../../codegen/lower/lower.js';
import { checkText } from '../../files/spec-text.test-helper.js';
import { builtInSpecs, checkSpecFile, compileChip } from '../../files/specs.js';
import { chip as s6b0717 } from '../../generated/s6b0717/index.js';
import { randomSpecs } from '../reference/random-specs.test-helper.js';
import { pictureScenarios, scenarios } from '../stimulus/arbitraries.js';
import { directedScenarios } from '../stimulus/directed.js';
import { playScenario } from '../stimulus/scenario.js';
import { compileSubject } from '../subject.js';
import { isLeftToThorough, isThorough, ONLY_THOROUGH } from '../thorough.test-helper.js';
import { cosimulate } from './cosim.js';
import { lacks } from './tools.test-helper.js';

const numRuns = Number(process.env.COSIM_RUNS ?? (isThorough ? 12 : 3));
const seed = Number(process.env.COSIM_SEED ?? 1);
const isLong = numRuns > 3;
const forms = new Map(
  builtInSpecs()
    .map(checkSpecFile)
    .map((form) => [form.name, form]),
);

describe.skipIf(lacks('iverilog'))('Icarus, running the exported Verilog,', () => {
  it.concurrent.for([...forms])(
    'agrees with the %s after every pin change and oscillator cycle',
    async ([name, form], { skip }) => {
      skip(isLeftToThorough(name) && !isLong, ONLY_THOROUGH);
      const subject = await compileSubject(form);
      const directed = directedScenarios(subject);
      const pictures = fc.sample(pictureScenarios(subject), { numRuns: Math.ceil(numRuns / 6), seed });
      const { events, differences } = await cosimulate(form, subject.chip, emitVerilog(lower(form)), [
        ...(isLong ? directed : directed.filter(({ bus }) => bus === '8080').slice(0, 3)),
        ...form.busDrives.map(({ bus }) => ({
          bus,
          settings: {},
          steps: ['reset', 'data 5a', 'cmd 00', 'read 2', 'status'],
        })),
        ...fc.sample(scenarios(subject, { maxSteps: isLong ? 40 : 20 }), { numRuns, seed }),
        ...pictures.map((picture) => ({ ...picture, steps: [...picture.steps, `wait ${isLong ? 50 : 3}ms`] })),
      ]);
      expect(differences).toEqual([]);
      expect(events).toBeGreaterThan(500);
    },
  );

  it.concurrent('agrees with small random specs', async () => {
    for (const { text, scenarios: played } of fc.sample(randomSpecs, { numRuns: 2 * numRuns, seed })) {
      const form = checkText(text);
      const { differences } = await cosimulate(form, await compileChip(form), emitVerilog(lower(form)), played);
      expect(differences, text).toEqual([]);
    }
  });

  it.concurrent.each([
    ['8080', '/WR=0', '/WR=1'],
    ['6800', 'E=1', 'E=0'],
  ])('takes the old data on the %s bus when there is no hold time, as the simulator does', async (bus, start, end) => {
    const form = forms.get('s6b0717') ?? expect.unreachable();
    const write = (before, after) => [`pin CS1B=0 ${before}`, `pin ${start}`, `pin ${end} ${after}`];
    const pins = [...write('RS=1 DB=5a', 'DB=c3'), ...write('', 'RS=0 DB=b2'), ...write('', 'CS1B=1 DB=b5')];
    const scenario = { bus, settings: {}, steps: ['reset', ...pins.flatMap((line) => [line, 'wait 1us'])] };
    const { ram, registers } = playScenario(s6b0717, scenario).primary.core;
    expect([ram[0], ram[1], registers.page]).toEqual([0x5a, 0xc3, 2]);
    expect((await cosimulate(form, s6b0717, emitVerilog(lower(form)), [scenario])).differences).toEqual([]);
  });

  it.concurrent.each([
    ['a register', 'start_line <= s;', 'start_line <= ~s;', /^start_line is 5 in stnsim and 58 in Icarus/],
    ['a read', '? out_byte :', '? ~out_byte :', /^DB is St/],
    ['RAM', ': byte_;', ': ~byte_;', /^RAM page 1 is 5a--.* and a5--/],
    ['an output', 'M ? V2 : V3', 'M ? V3 : V2', /^SEG is/],
    [
      'a clock edge',
      'fell[CLOCK_CL]) begin scan_next_line',
      'rose[CLOCK_CL]) begin scan_next_line',
      /^line is 0 in stnsim and 1/,
    ],
  ])('shows a mistake planted in %s', async (_, right, wrong, report) => {
    const form = forms.get('s6b0717') ?? expect.unreachable();
    const module = emitVerilog(lower(form));
    const scenario = { bus: '8080', settings: {}, steps: ['reset', 'cmd 45 b1', 'data 5a', 'status', 'wait 300us'] };
    const { differences } = await cosimulate(form, s6b0717, { ...module, text: module.text.replace(right, wrong) }, [
      scenario,
    ]);
    expect(differences).toEqual([expect.stringMatching(report)]);
  });
});
