import { comPinsOf } from '../../declarations.js';
import type { Netlist } from '../../lower/netlist.js';
import { commentText, type OutputFile, Writer } from '../writer.js';
import { writeClockConstants, writeClocking } from './clocking.js';
import { importConstants } from './constants.js';
import { ExpressionSpeller } from './expression.js';
import { Members } from './members.js';
import { writeReadouts } from './readouts.js';
import { memberAccess, startFile, stringLiteral, variable } from './syntax.js';
import { type ModelContext, writeTransferMethods } from './transfers.js';

function writeStateTypes({ netlist, spell, out }: ModelContext): void {
  out.gap();
  out.block('function powerUpRegisters() {', () =>
    out.block(
      'return {',
      () => {
        for (const { name, reset, width, doc } of netlist.registers) {
          const note = commentText(
            [width ? `${width} ${width > 1 ? 'bits' : 'bit'}` : 'picoseconds', doc].filter(Boolean).join(': '),
          );
          out.line(`${name}: ${reset ? spell.fitted(reset, width) : 0}, // ${note}`);
        }
      },
      '};',
    ),
  );
  const settingsObject = (name: string, value: (setting: Netlist['settings'][number]) => string): void => {
    out.gap();
    out.block(`function ${name}(wiring: Wiring) {`, () =>
      out.block(
        'return {',
        () => out.line(...netlist.settings.map((setting) => `${variable(setting.name)}: ${value(setting)},`)),
        '};',
      ),
    );
  };
  settingsObject(
    'readSettings',
    ({ name, choices }) => `${choices ? 'String' : 'Number'}(wiring.values${memberAccess(name)})`,
  );
  settingsObject('readGiven', ({ name }) => `wiring.given.has(${stringLiteral(name)}) ? 1 : 0`);
}

function writeConstruction({ netlist, spell, out }: ModelContext): void {
  const { pages, columns } = netlist.ram;
  out.line(
    'now = 0;',
    'driverChanges = 0;',
    `readonly latch = new Uint8Array(${netlist.seg.latch.length > 0 ? netlist.seg.count : 0});`,
    `readonly ram = new Uint8Array(${pages} * ${columns});`,
    `readonly written = new Uint8Array(${pages} * ${columns});`,
    '// Transfers read `reg` and write `next`. Between edges the two are equal.',
    'private readonly reg = powerUpRegisters();',
    'private readonly next = powerUpRegisters();',
    'private readonly observer: Observer;',
    'private readonly bus: string;',
    'private settings: ReturnType<typeof readSettings>;',
    'private given: ReturnType<typeof readGiven>;',
    ...['pins', 'unknownPins', 'clocks', 'dirty', 'storeCount'].map((name) => `private ${name} = 0;`),
    'private readonly clockPins: number;',
    '// When the pins that moved last move back, as a strobe does, the same clocks flip back. -1 forgets that move.',
    'private lastUnknown = -1;',
    'private lastMoved = 0;',
    'private lastFlips = 0;',
    '// The RAM writes of this edge, each as its address and then its byte.',
    `private readonly stores = new Int32Array(${netlist.ramPorts});`,
  );
  const connect = ['this.settings = readSettings(wiring);', 'this.given = readGiven(wiring);'];
  const initial = netlist.registers.flatMap(({ name, initial: value, width }) =>
    value ? `${name}: ${spell.fitted(value, width)}` : [],
  );
  out.gap();
  out.block('constructor(wiring: Wiring, observer: Observer) {', () =>
    out.line(
      'this.observer = observer;',
      'this.bus = wiring.bus;',
      'this.clockPins = clockPinsOn[wiring.bus] ?? -1;',
      ...connect,
      `this.load(${initial.length > 0 ? `{ ${initial.join(', ')} }` : '{}'});`,
    ),
  );
  out.gap();
  out.block('connect(wiring: Wiring): void {', () => out.line(...connect, 'this.lastUnknown = -1;'));
  out.gap();
  out.block('get registers(): Readonly<Record<string, number>> {', () => out.line('return this.reg;'));
}

/** Call it last: it is written only if some member reads RAM at an address that may be outside it. */
function writeAddressOf({ netlist, out }: ModelContext): void {
  const { pages, columns } = netlist.ram;
  if (!out.toString().includes('this.addressOf(')) return;
  out.gap();
  out.block('private addressOf(page: number, column: number): number {', () =>
    out.line(
      `return page >= 0 && page < ${pages} && column >= 0 && column < ${columns} ? page * ${columns} + column : -1;`,
    ),
  );
}

/** The chip's state machines and decoder, as one class in which a pin change allocates nothing. */
export function emitModel(netlist: Netlist): OutputFile {
  const members = new Members(netlist);
  const context: ModelContext = {
    netlist,
    members,
    spell: new ExpressionSpeller(members.spelling()),
    out: new Writer(),
  };
  writeClockConstants(context);
  writeStateTypes(context);
  context.out.gap();
  context.out.block('export class Model implements Core {', () => {
    writeConstruction(context);
    writeClocking(context);
    writeTransferMethods(context);
    writeReadouts(context);
    writeAddressOf(context);
  });
  const code = context.out.toString();

  const head = startFile(netlist, netlist.title || 'the register-transfer model.');
  head.line('//');
  for (const kind of ['input', 'output', 'strap'] as const) {
    const names = netlist.pins
      .filter((pin) => pin.kind === kind)
      .map(({ name, width }) => (width > 1 ? `${name}0..${width - 1}` : name));
    if (names.length > 0) head.comment(`${kind[0].toUpperCase()}${kind.slice(1)}s: ${names.join(', ')}`);
  }
  head.comment(`Drivers: SEG0..${netlist.seg.count - 1}, ${comPinsOf(netlist)}`);
  if (netlist.notModelled.length > 0) head.line('//', '// Not modelled:');
  for (const text of netlist.notModelled) head.comment(`- ${text}`);
  head.gap();
  head.line("import type { Core, Observer, PictureFacts, Wiring } from 'stnsim/contract';");
  importConstants(head, netlist, code);
  return { path: 'model.ts', text: `${head}\n${code}` };
}
