import type { TableRow } from '../../declarations.js';
import { origin } from '../../diagnostics/source.js';
import { reference } from '../../language/build.js';
import { constantOf } from '../../language/types.js';
import { namesIn } from '../../language/walk.js';
import { fieldFrom } from '../../lower/fields.js';
import type { Netlist } from '../../lower/netlist.js';
import { termsOfByte } from '../encoding.js';
import type { OutputFile } from '../writer.js';
import { ExpressionSpeller } from './expression.js';
import { dataLiteral, hexLiteral, startFile, stringLiteral, unionType, variable } from './syntax.js';

const BYTE_NAMES = ['first', 'second', 'third', 'fourth'];

function encodedByte(row: TableRow, index: number): string {
  const terms = termsOfByte(row, index, variable);
  return terms.length === 1 ? terms[0].replace(/^\((.*)\)$/, '$1') : terms.join(' | ');
}

/** The type of an object that has a number under each name. */
const numbersNamed = (names: readonly string[]): string => `Record<${unionType(names)}, number>`;

function encoder(row: TableRow): string {
  const names = row.fields.map(({ name }) => (variable(name) === name ? name : `${name}: ${variable(name)}`));
  const bytes = row.bits.map((_, index) => encodedByte(row, index));
  const type = numbersNamed(row.fields.map(({ name }) => name));
  return `(${names.length > 0 ? `{ ${names.join(', ')} }: ${type}` : ''}) => [${bytes.join(', ')}]`;
}

function decoder({ fields, at }: TableRow, spell: ExpressionSpeller): string {
  const used = fields.flatMap(({ pieces }) => pieces.map(({ byte }) => byte));
  const names = Array.from(
    { length: Math.max(-1, ...used) + 1 },
    (_, byte) => (used.includes(byte) ? '' : '_') + (BYTE_NAMES[byte] ?? `byte${byte + 1}`),
  );
  const bytes = names.map((name) => reference({ name, width: 8 }, 'local', at));
  const values = fields.map((field) => `${field.name}: ${spell.value(fieldFrom(field, bytes))}`);
  return `(${names.join(', ')}) => (${values.length > 0 ? `{ ${values.join(', ')} }` : '{}'})`;
}

function modeOf({ when, whenText = '' }: TableRow, netlist: Netlist, spell: ExpressionSpeller): string | undefined {
  if (!when) return undefined;
  const read = [...namesIn([when], 'register')];
  const parameter = read.length > 0 ? `registers: ${numbersNamed(read)}` : '';
  return `{ text: ${stringLiteral(withNumbers(whenText, netlist))}, holds: (${parameter}) => Boolean(${spell.test(when)}) }`;
}

/** Users of a chip never see its params, so a condition gives them the values. */
function withNumbers(condition: string, { params }: Netlist): string {
  return condition.replace(/\w+/g, (word) => {
    const param = params.find(({ name }) => name === word);
    return String((param && constantOf(param.value)) ?? word);
  });
}

/** What an operand must keep to: the spec's condition, and the fixed bits of the later bytes. */
function limitsOf({ bits, fixed, legalText }: TableRow, netlist: Netlist): string {
  const patterns = bits.flatMap(({ text }, index) => (index > 0 && fixed[index].mask ? `the pattern ${text}` : []));
  return [...patterns, ...(legalText ? [withNumbers(legalText, netlist)] : [])].join(' and ');
}

/** The instruction table, with an encoder and a disassembler for each row. */
export function emitInstructions(netlist: Netlist): OutputFile {
  const out = startFile(netlist, 'the instruction table, with an encoder and a disassembler for each row.');
  const spell = new ExpressionSpeller((expr) => {
    if (expr.op !== 'name' || expr.role === 'local') return undefined;
    return expr.role === 'register' ? `registers.${expr.name}` : String(constantOf(expr));
  });
  out.gap();
  out.line("import type { Instruction } from 'stnsim/contract';", '');
  out.block(
    'export const instructions: readonly Instruction[] = [',
    () => {
      for (const instruction of netlist.instructions) {
        const { name, title, source, bits, mask, opcode, fields } = instruction;
        const legal = limitsOf(instruction, netlist);
        const mode = modeOf(instruction, netlist, spell);
        out.comment(origin(instruction.at));
        out.block(
          '{',
          () =>
            out.line(
              `name: ${stringLiteral(name)},`,
              `title: ${stringLiteral(title)},`,
              `source: ${stringLiteral(source)},`,
              `bits: ${dataLiteral(bits.map(({ text }) => text))},`,
              `mask: ${hexLiteral(mask)},`,
              `opcode: ${hexLiteral(opcode)},`,
              `fields: ${dataLiteral(fields.map((field) => ({ name: field.name, width: field.width })))},`,
              ...(legal ? [`legal: ${stringLiteral(legal)},`] : []),
              ...(mode ? [`mode: ${mode},`] : []),
              `encode: ${encoder(instruction)},`,
              `decode: ${decoder(instruction, spell)},`,
            ),
          '},',
        );
      }
    },
    '];',
  );
  return { path: 'instructions.ts', text: out.toString() };
}
