import { basename } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lower } from '../../../codegen/lower/lower.js';
import { checkText } from '../../../files/spec-text.test-helper.js';
import { builtInSpecs, checkSpecFile, compileChip } from '../../../files/specs.js';
import { Watch } from '../../properties/watch.js';
import { Interpreter } from '../../reference/interpreter.js';
import { randomSpecs } from '../../reference/random-specs.test-helper.js';
import { setUp } from '../../stimulus/scenario.js';
import { isThorough, ONLY_THOROUGH } from '../../thorough.test-helper.js';
import { real } from '../smt/reals.js';
import { not, TRUE } from '../smt/term.js';
import { isValue, whole } from '../smt/wholes.js';
import { sharedSolver } from '../solver.test-helper.js';
import { OpenBus } from './bus.js';
import { Machine } from './machine.js';
import { moveOf } from './moves.js';
import { isEqual } from './operators.js';

const seed = Number(process.env.PROOF_SEED ?? 1);
const scale = Number(process.env.PROOF_RUNS ?? 1);
const DEAF = { command() {}, data() {}, ramWritten() {}, report() {}, controlChanged() {} };

function randomNumbers() {
  const [stream] = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), { seed, numRuns: 1 });
  return (limit) => stream.next().value % limit;
}

const has = (term, value) => isEqual(term, (term.sort === 'real' ? real : whole)(value));
const wordHas = (word, value) => word.map((term, bit) => ((value >> bit) & 1 ? term : not(term)));

/** Settings at their defaults, but for whole ones, which are random. */
function randomBoard(machine, random) {
  const [values, given, facts] = [{}, new Set(), [machine.settings.areValid]];
  for (const { setting, isGiven, value } of machine.settings.byName.values()) {
    const { name, whole: isWhole, min, max, sameAs } = setting;
    values[name] = isWhole ? min + random(max - min + 1) : (values[sameAs] ?? setting.default ?? 0);
    if (isWhole) given.add(name);
    facts.push(...(isWhole ? [isGiven, has(value, values[name])] : [not(isGiven)]));
  }
  return { wiring: { bus: machine.bus, values, given }, facts };
}

/** Takes one random step from each of some random states, in the interpreter and in the solver. */
async function compareSteps(form, bus, count, random) {
  const machine = new Machine(lower(form), bus);
  const [before, pins] = [machine.anyState(), machine.anyPins('next ')];
  const start = { ...before, startedEmpty: true };
  const steps = [machine.step(start, pins), machine.step(start, {}, TRUE)];
  const anyWord = () => random(2 ** machine.pinNames.length);
  (await sharedSolver()).session((session) => {
    for (let run = 0; run < count; run++) {
      const { wiring, facts } = randomBoard(machine, random);
      const core = new Interpreter(form, wiring, DEAF);
      // Registers are often 0 or full, as a byte is then complete or an instruction can start.
      const valueFor = ({ width }) => (width === 0 ? random(2000) : [0, 2 ** width - 1, random(2 ** width)][random(3)]);
      const registers = Object.fromEntries(
        form.registers.map((each) => [each.name, each.isDecoders ? 0 : valueFor(each)]),
      );
      const [levels, next, ticks] = [anyWord(), anyWord(), run % 4 === 3];
      core.now = 1000;
      core.preset(levels, 0);
      core.load(registers);
      if (ticks) core.tick();
      else core.apply(next, 0);
      facts.push(has(before.now, 1000), ...wordHas(before.levels, levels), ...wordHas(pins.levels, next));
      facts.push(...[...before.unknown, ...pins.unknown].map(not));
      facts.push(...Object.entries(registers).map(([name, value]) => has(before.registers.get(name), value)));
      const view = machine.view(steps[Number(ticks)].state);
      const [segs, address] = [new Uint8Array(form.seg.count), Math.max(0, core.written.indexOf(1))];
      core.segData(segs);
      const seg = random(segs.length);
      const expected = [
        ...[...form.registers, ...form.wires.filter(({ name }) => /^(V\w+|CL|M|FR)$/.test(name))].map(({ name }) => [
          name,
          view.valueNamed(name),
          core.value(name),
        ]),
        ['data out', view.dataOut, core.dataOut],
        ['SEG data', view.segData(whole(seg)), segs[seg]],
        [
          'RAM',
          view.cell(whole(Math.floor(address / form.ram.columns)), whole(address % form.ram.columns)).byte,
          core.ram[address],
        ],
      ];
      session.define(expected.map(([, term]) => term));
      expect(session.check(...facts)).toBe('sat');
      const values = session.values(expected.map(([, term]) => term));
      expect(
        expected.map(([name], at) => [name, values[at]]),
        `${form.name} on ${bus}`,
      ).toEqual(expected.map(([name, , value]) => [name, expect.closeTo(value, 6)]));
    }
  });
}

const SAMPLE = /s6b0756|pcd8544/;

test.for(builtInSpecs().map((path) => basename(path)))(
  "the prover's step equals the interpreter's on %s, from random states",
  async (file, { skip }) => {
    skip(!isThorough && !SAMPLE.test(file), ONLY_THOROUGH);
    const [form, random] = [checkSpecFile(`spec/${file}`), randomNumbers()];
    for (const { name } of form.buses) await compareSteps(form, name, 12 * scale, random);
  },
);

test('and on random specs', async () => {
  const random = randomNumbers();
  for (const { text } of fc.sample(randomSpecs, { seed, numRuns: 6 * scale }))
    await compareSteps(checkText(text), 'spi4', 8, random);
});

test('a transfer on terms does what the script host does on the simulator, on every kind of bus', async () => {
  const form = checkSpecFile('spec/st7567s.yaml');
  const [netlist, chip] = [lower(form), await compileChip(form)];
  for (const { name } of form.buses) {
    const bus = new OpenBus(netlist, chip, name);
    const { board, play } = setUp(chip, { bus: name, settings: {}, steps: [] });
    const watch = new Watch(board);
    const facts = [...bus.machine.settings.byName.values()].map(({ isGiven }) => not(isGiven));
    const [asked, expected] = [[], []];
    let state = bus.machine.powerUp(bus.firstPins);
    const script = [
      ['reset-pulse'],
      ['set-volume', 0x81, 0x2a],
      ['data-write', 0xa5],
      ['set-column-low', 0],
      ['data-read'],
      ['data-read'],
      ['status-read'],
    ];
    for (const [index, [event, ...bytes]] of script.entries()) {
      const move = moveOf(bus, state, event, `statement ${index}`);
      facts.push(move.when, ...move.choices.map((choice, at) => isValue(choice, bytes[at])));
      watch.before('');
      play(move.statement(bytes));
      state = move.state;
      asked.push(move.byte, ...['volume', 'column'].map((register) => state.registers.get(register)));
      expected.push(watch.byte, board.primary.core.registers.volume, board.primary.core.registers.column);
    }
    expect(expected).toContain(0xa5);
    (await sharedSolver()).session((session) => {
      session.define(asked);
      expect(session.check(bus.machine.settings.areValid, ...facts)).toBe('sat');
      expect(session.values(asked), name).toEqual(expected);
    });
  }
});
