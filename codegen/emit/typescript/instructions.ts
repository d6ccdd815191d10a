import type { TableRow } from '../../declarations.js';
import { origin } from '../../diagnostics/source.js';
import { reference } from '../../language/build.js';
import { fieldFrom } from '../../lower/fields.js';
import type { Netlist } from '../../lower/netlist.js';
import type { OutputFile } from '../writer.js';
import { ExpressionSpeller } from './expression.js';
import { dataLiteral, hexLiteral, startFile, stringLiteral } from './syntax.js';

function encodedByte({ fields, opcode }: TableRow, index: number): string {
  const parts = fields.flatMap(({ name, width: total, pieces }) => {
    let below = total;
    return pieces.flatMap(({ byte, low, width }) => {
      below -= width;
      const bits = `(${below ? `(${name} >> ${below})` : name} & ${hexLiteral(2 ** width - 1)})`;
      return byte === index ? [low ? `(${bits} << ${low})` : bits] : [];
    });
  });
  if (index === 0) return [hexLiteral(opcode), ...parts].join(' | ');
  return parts.length === 1 ? parts[0].slice(1, -1) : parts.join(' | ') || '0x00';
}

/** The instruction table, with an encoder and a disassembler for each row. */
export function emitInstructions(netlist: Netlist): OutputFile {
  const out = startFile(netlist, 'the instruction table, with an encoder and a disassembler for each row.');
  const spell = new ExpressionSpeller(() => undefined);
  out.gap();
  out.line("import type { Instruction } from 'stnsim/contract';", '');
  out.block(
    'export const instructions: readonly Instruction[] = [',
    () => {
      for (const instruction of netlist.instructions) {
        const { name, title, source, bits, mask, opcode, fields, legalText } = instruction;
        const uses = (byte: number): boolean =>
          fields.some(({ pieces }) => pieces.some((piece) => piece.byte === byte));
        const bytes = uses(1) ? [uses(0) ? 'first' : '_first', 'second'] : uses(0) ? ['first'] : [];
        const decoded = fields
          .map(
            (field) =>
              `${field.name}: ${spell.value(
                fieldFrom(
                  field,
                  bytes.map((byte) => reference({ name: byte, width: 8 }, 'local', instruction.at)),
                ),
              )}`,
          )
          .join(', ');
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
              ...(legalText ? [`legal: ${stringLiteral(legalText)},`] : []),
              `encode: (${fields.length > 0 ? `{ ${fields.map((field) => field.name).join(', ')} }` : ''}) => [${bits.map((_, index) => encodedByte(instruction, index)).join(', ')}],`,
              `decode: (${bytes.join(', ')}) => (${decoded ? `{ ${decoded} }` : '{}'}),`,
            ),
          '},',
        );
      }
    },
    '];',
  );
  return { path: 'instructions.ts', text: out.toString() };
}
