// Small chips made from nothing, with shapes that no real chip has.
import fc from 'fast-check';
import { stringify } from 'yaml';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/**
 * A whole chip of 4 x 3 pixels with `parts` merged into its sections. Its line has four ticks, and CL is high for the
 * last two. A and B are spare pins. The ladder is uneven, so that a mistaken level shows in every sum.
 */
export function tinySpec(parts) {
  const chip = {
    settings: { vdd: { default: 3 } },
    pins: {
      RESETB: { kind: 'input', role: 'reset' },
      CSB: { kind: 'input', role: 'select', active: 0 },
      RS: { kind: 'input', role: 'address' },
      SCLK: { kind: 'input' },
      SID: { kind: 'input', role: 'data', drive: { when: 0, level: 0, defined: 0 } },
      A: { kind: 'input' },
      B: { kind: 'input' },
    },
    ram: { pages: 2, columns: 4 },
    registers: {
      shift: { width: 7 },
      bit_count: { width: 3 },
      tick: { width: 2 },
      line: { width: 2 },
      M: { width: 1 },
    },
    wires: { power_save: 0, CL: 'tick[1]', FR: 'M' },
    analog: { VOUT: 12, V0: 10, V1: 8.5, V2: 8, V3: 3, V4: 0.5 },
    oscillator: { hz: 100_000 },
    buses: {
      spi4: {
        protocol: 'serial',
        roles: { SCLK: 'SCLK', SID: 'SID' },
        processes: {
          'shift-in': {
            on: 'rise SCLK',
            do: [
              'shift <= cat(shift[5:0], SID)',
              'bit_count <= bit_count + 1',
              { 'if bit_count == 7': 'decode(cat(shift, SID))' },
            ],
          },
        },
      },
    },
    instructions: { nop: { bits: ['1111 1111'] } },
    scan: {
      divide: { on: 'rise OSC', do: 'tick <= tick + 1' },
      'next-line': {
        on: 'fall CL',
        do: ['line <= if line >= 2 then 0 else line + 1', { 'if line >= 2': 'M <= not M' }],
      },
    },
  };
  for (const [section, items] of Object.entries(parts)) chip[section] = { ...chip[section], ...items };
  const outputs = {
    SEG: {
      count: 4,
      data: 0,
      level: "if data != 0 then (if M then 'V0' else 'VSS') else (if M then 'V2' else 'V3')",
      ...parts.outputs?.SEG,
    },
    COM: {
      count: 3,
      data: 'n == line',
      level: "if data then (if M then 'VSS' else 'V0') else (if M then 'V1' else 'V4')",
      ...parts.outputs?.COM,
    },
  };
  return stringify({ format: 1, chip: 'tiny', ...chip, outputs }, { aliasDuplicateObjects: false, lineWidth: 0 });
}

/** Random text in the spec language. `names` are those that it may read, and `ram` among them allows RAM. */
class Grammar {
  constructor(readonly below) {}

  oneOf(options) {
    return options[this.below(options.length)];
  }

  /** A whole number that is not negative. The mask and the modulus keep it far below 31 bits. */
  number(names, depth = 2) {
    const plain = names.filter((name) => name !== 'ram');
    if (depth === 0) return this.below(5) === 0 ? String(this.below(9)) : this.oneOf(plain);
    const part = () => this.number(names, depth - 1);
    const forms = [
      part,
      () => `(${part()} ${this.oneOf(['+', '^', '|', '&'])} ${part()})`,
      () => `((${part()} ${this.oneOf(['-', '*'])} ${part()}) & 255)`,
      () => `(${part()} % max(${part()}, 1))`,
      () => `(${part()} ${this.oneOf(['<<', '>>'])} (${part()} & 3))`,
      () => `${this.oneOf(['min', 'max'])}(${part()}, ${part()})`,
      () => `pick(${part()} & 1, ${part()}, ${part()})`,
      () => `cat(${part()} & 3, ${this.bit(names, depth - 1)})`,
      () => `(if ${this.bit(names, depth - 1)} then ${part()} else ${part()})`,
    ];
    return this.oneOf(names.includes('ram') ? [...forms, () => `ram[${this.address(names)}]`] : forms)();
  }

  bit(names, depth = 1) {
    const number = () => this.number(names, depth);
    const leaves = [
      () => `(${number()} & 1)`,
      () => `(${number()} ${this.oneOf(['==', '!=', '<', '<=', '>', '>='])} ${number()})`,
    ];
    const joined = [
      () => `(not ${this.bit(names, 0)})`,
      () => `(${this.bit(names, 0)} ${this.oneOf(['and', 'or'])} ${this.bit(names, 0)})`,
    ];
    return this.oneOf(depth > 0 ? [...leaves, ...joined] : leaves)();
  }

  /** One column in five is outside the RAM. */
  address(names) {
    return `${this.number(names, 0)} & 1, ${this.number(names, 0)} % 5`;
  }

  /** A write to each target, which is `ram` or a register's name and width. Some are guarded. */
  transfers(targets, names) {
    return targets.map((target) => {
      const write = () =>
        target === 'ram'
          ? `ram[${this.address(names)}] <= ${this.number(names)} & 255`
          : `${target[0]} <= ${this.number(names)} & ${2 ** target[1] - 1}`;
      const guard = `if ${this.bit(names)}`;
      return this.oneOf([write, write, () => ({ [guard]: write() }), () => ({ [guard]: write(), else: write() })])();
    });
  }

  edge(signals) {
    return `${this.oneOf(['rise', 'fall'])} ${this.oneOf(signals)}`;
  }
}

/**
 * The host's side. `first` is clocked by pins, and `second` by clocks that come from `first`, so nothing can loop.
 * A and not_a have their edges in the same instant, and the processes on them share registers and RAM.
 */
function hostSide(random) {
  const [first, second, mode] = ['first', 'second', 'mode'].map((name) => [name, 1 + random.below(8)]);
  const state = ['first', 'second', 'mode', 'A', 'B'];
  const names = [...state, 'mixed', 'ram'];
  const body = (register) => random.transfers(random.oneOf([['ram'], [register], ['ram', register]]), names);
  const processes = Object.fromEntries(
    [
      [first, ['rise A', 'fall A', 'rise not_a', 'fall not_a', 'rise B', 'fall from_pins', 'fall SID']],
      [second, ['rise from_first', 'fall from_first', 'rise from_both', 'fall from_both']],
    ].flatMap(([register, edges]) =>
      edges
        .filter(() => random.below(3) > 0)
        .map((on) => [on.replace(/[ _]/g, '-').toLowerCase(), { on, do: body(register) }]),
    ),
  );
  return {
    registers: Object.fromEntries(
      [first, second, mode].map(([name, width]) => [name, { width, reset: random.below(2 ** width) }]),
    ),
    wires: {
      mixed: `${random.number(state)} & 255`,
      not_a: 'not A',
      from_pins: random.bit(['A', 'B']),
      from_first: 'first[0]',
      from_both: random.bit(['first', 'mode', 'A', 'B']),
    },
    actions: { act: { inputs: { given: 4 }, do: random.transfers(['ram', first], [...names, 'given']) } },
    processes: { reset: { on: 'fall RESETB', do: 'hard_reset()' }, ...processes },
    instructions: {
      'set-mode': { bits: ['0000 vvvv'], do: `mode <= v & ${2 ** mode[1] - 1}` },
      act: { bits: ['0001 vvvv'], legal: 'v != 3', do: 'act(v)' },
      store: { bits: ['0010 0pcc', 'dddd dddd'], do: 'ram[p, c] <= d' },
    },
  };
}

/** The display side. `early` and `late` change on any edge of the line's clocks, so the drivers' data can too. */
function scanSide(random) {
  const [early, late] = ['early', 'late'].map((name) => [name, 1 + random.below(2)]);
  const steady = ['early', 'late', 'early', 'late', 'line', 'M', 'mode', 'second', 'A', 'ram'];
  const moving = [...steady, 'tick'];
  const level = () => `'${random.oneOf(['V0', 'V1', 'V2', 'V3', 'V4', 'VSS'])}'`;
  const anyLevel = (usual) => `if ${random.bit([...moving, 'data'])} then ${level()} else ${usual}`;
  const latch = random.oneOf([[], [], [], ['next-line'], ['early'], ['late', 'next-line'], ['divide']]);
  return {
    registers: Object.fromEntries([early, late].map(([name, width]) => [name, { width }])),
    wires: { odd_tick: 'tick[0]', from_early: 'early[0]' },
    scan: {
      early: { on: random.edge(['CL', 'CL', 'odd_tick', 'M']), do: random.transfers([early], moving) },
      late: {
        on: [random.edge(['CL', 'odd_tick']), random.edge(['from_early', 'B'])],
        do: random.transfers([late], moving),
      },
    },
    outputs: {
      SEG: {
        data: `(${random.number([...steady, 'n'])} ^ ram[line & 1, n] ^ late) & ${random.oneOf([1, 3, 15])}`,
        defined: random.oneOf([1, 'written(line & 1, n)', random.bit([...moving, 'n'])]),
        level: anyLevel("if data > tick then (if M then 'V0' else 'VSS') else (if M then 'V2' else 'V3')"),
        ...(latch.length > 0 && { latch }),
      },
      COM: {
        data: random.oneOf(['n == line', `n == line ${random.oneOf(['and', 'or'])} ${random.bit([...steady, 'n'])}`]),
        level: anyLevel("if data then (if M then 'VSS' else 'V0') else (if M then 'V1' else 'V4')"),
      },
    },
  };
}

function randomStep(random) {
  const hex = (byte) => byte.toString(16).padStart(2, '0');
  const pins = () => `pin A=${random.below(2)} B=${random.below(2)}`;
  return random.oneOf([
    pins,
    pins,
    pins,
    () => `cmd ${hex(random.below(32))}`,
    () => `cmd ${hex(0x20 + random.below(8))} ${hex(random.below(256))}`,
    () => `wait ${1 + random.below(90)}us`,
    () => (random.below(4) > 0 ? pins() : 'reset'),
  ])();
}

/** The text of a spec that the compiler accepts, and scenarios to play on it. */
export const randomSpecs = fc.noShrink(fc.noBias(fc.infiniteStream(fc.nat()))).map((numbers) => {
  const random = new Grammar((limit) => numbers.next().value % limit);
  const [host, scan] = [hostSide(random), scanSide(random)];
  const sections = Object.keys({ ...host, ...scan }).map((name) => [name, { ...host[name], ...scan[name] }]);
  return {
    text: tinySpec(Object.fromEntries(sections)),
    scenarios: upTo(4).map(() => ({ bus: 'spi4', settings: {}, steps: upTo(25).map(() => randomStep(random)) })),
  };
});
