import type { Encoding } from '../declarations.js';
import { hexLiteral } from './typescript/syntax.js';

/**
 * The terms that give one byte of an instruction when they are joined with `|`. They read the same in C and in
 * TypeScript. `spell` gives the text for a field's value.
 */
export function termsOfByte({ fields, fixed }: Encoding, index: number, spell: (field: string) => string): string[] {
  const placed = fields.flatMap(({ name, width: total, pieces }) => {
    let below = total;
    return pieces.flatMap(({ byte, low, width }) => {
      below -= width;
      const bits = `(${below ? `(${spell(name)} >> ${below})` : spell(name)} & ${hexLiteral(2 ** width - 1)})`;
      return byte === index ? [low ? `(${bits} << ${low})` : bits] : [];
    });
  });
  const { value } = fixed[index];
  return index === 0 || value || placed.length === 0 ? [hexLiteral(value), ...placed] : placed;
}
