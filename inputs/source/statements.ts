// From what a paste was found to do, to the statements of a bus script.
import type { Instruction } from '../../sim/contract.js';
import type { Repeat, ScriptStatement } from '../../sim/script/parse.js';
import { matchOpcode } from '../../sim/text/instructions.js';
import { hex } from '../../sim/text/quantities.js';
import type { PasteEvent, PasteRecord, SentByte } from './follow/record.js';
import { adviceFor, Unknown } from './follow/values.js';

export type OpcodeTable = readonly Pick<Instruction, 'mask' | 'opcode' | 'bits'>[];

/** The volume instruction has an operand on nearly every chip of this kind. */
const USUAL_OPCODES: OpcodeTable = [{ mask: 0xff, opcode: 0x81, bits: ['', ''] }];
const MAX_WAITS_PS = 600e12;

/** Of a helper's two arguments, the flag is the one that is only ever 0 or 1, or an I2C control byte. */
function withFlagsRead(record: PasteRecord): PasteEvent[] {
  const calls = new Map<string, NonNullable<SentByte['pair']>[]>();
  for (const event of record.events) {
    if (event.is !== 'byte' || !event.pair) continue;
    if (!calls.has(event.by)) calls.set(event.by, []);
    calls.get(event.by)?.push(event.pair);
  }
  const sides = new Map(
    [...calls].map(([name, pairs]) => {
      const sideWith = (flags: unknown[]): number | undefined =>
        [0, 1].find((side) => pairs.every((pair) => flags.includes(pair[side])));
      return [name, sideWith([0, 1]) ?? sideWith([0, 0x40, 0x80, 0xc0])];
    }),
  );
  return record.events.map((event) => {
    if (event.is !== 'byte' || !event.pair) return event;
    const { by, pair } = event;
    const side = sides.get(by);
    if (side === undefined)
      return {
        ...event,
        value: pair.find((value) => value instanceof Unknown) ?? new Unknown(`which argument of ${by} is the byte`),
      };
    // Set-up begins with a command.
    const command = calls.get(by)?.[0][side];
    if (!event.kind)
      record.take(by, `commands when argument ${side + 1} is ${command}, as in the first call, and otherwise data`);
    return {
      ...event,
      value: pair[1 - side],
      kind: event.kind ?? (pair[side] === command ? 'command' : 'data'),
    };
  });
}

/** Half an instruction would make the chip misread the next, so one with an unknown byte is left out whole. */
function withoutUnknowns(events: readonly PasteEvent[], record: PasteRecord, opcodes: OpcodeTable): PasteEvent[] {
  const dropped = new Set<PasteEvent>();
  let instruction: SentByte[] = [];
  let due = 0;
  for (const byte of events) {
    if (byte.is !== 'byte') continue;
    const { value, kind, line } = byte;
    if (due === 0 || kind === 'data') {
      instruction = [];
      due = kind === 'data' || value instanceof Unknown ? 1 : (matchOpcode(opcodes, value & 0xff)?.bits.length ?? 1);
    }
    instruction.push(byte);
    due--;
    if (!(value instanceof Unknown)) continue;
    const [{ value: opcode }] = instruction;
    const what =
      kind === 'data'
        ? 'data that rests on it is'
        : typeof opcode === 'number'
          ? `instruction ${hex(opcode & 0xff)}, whose operand rests on it, is`
          : 'command that rests on it is';
    record.doubt(line, `The paste does not give ${value.name}, so the ${what} left out.`, adviceFor(value));
    for (const part of instruction) dropped.add(part);
  }
  return events.filter((event) => !dropped.has(event));
}

export function statementsOf(record: PasteRecord, opcodes = USUAL_OPCODES): ScriptStatement[] {
  const events = withoutUnknowns(withFlagsRead(record), record, opcodes);
  // No source shows the pins at power-up, so the chip is taken to have had its reset.
  const statements: ScriptStatement[] = [{ kind: 'reset', line: events[0]?.line ?? 1 }];
  let runs: Repeat[] = [];
  let waited = 0;
  for (const event of events) {
    const { line } = event;
    const last = statements[statements.length - 1];
    if (event.is === 'reset' && runs.length > 0 && last.kind !== 'reset') statements.push({ kind: 'reset', line });
    if (event.is === 'wait' && waited < MAX_WAITS_PS) {
      waited += event.picoseconds;
      statements.push({ kind: 'wait', picoseconds: event.picoseconds, line });
    }
    if (event.is !== 'byte') continue;
    const { by, value } = event;
    if (!event.kind) record.take(by, 'commands, as nothing in the paste says which kind');
    const byte = Number(value) & 0xff;
    if (Number(value) > 0xff)
      record.doubt(line, `The value on line ${line} does not fit in a byte, so only its low eight bits are sent.`);
    const kind = event.kind === 'data' ? 'data' : 'cmd';
    if (last.kind !== kind || last.line !== line) {
      runs = [];
      statements.push({ kind, runs, line });
    }
    const run = runs.at(-1);
    if (run?.[0] === byte) runs[runs.length - 1] = [byte, run[1] + 1];
    else runs.push([byte, 1]);
  }
  return statements;
}
