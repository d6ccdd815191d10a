import { quote } from '../../../sim/text/input-error.js';
import { ZERO } from '../characters.js';
import type { ColumnSurvey } from './column-survey.js';
import { DIGITS, wordAt } from './numbers.js';

const NAMES: Readonly<Record<number, string>> = { 2: 'binary', 10: 'decimal', 16: 'hex' };

/** Works out the radix of a bus column that states none, from the look of all its values. */
export class RadixSurvey implements ColumnSurvey {
  private shortest = Number.POSITIVE_INFINITY;
  private longest = 0;
  private highestDigit = 0;
  private hasLeadingZero = false;

  constructor(readonly index: number) {}

  take(bytes: Uint8Array, start: number, end: number): void {
    let highest = 0;
    for (let at = start; at < end; at++) highest = Math.max(highest, DIGITS[bytes[at]]);
    // Values with a prefix, and unknown ones, say nothing of the rest.
    if (start === end || highest > 15) return;
    if (highest === 0xb && end - start > 4 && !Number.isNaN(wordAt(bytes, start, end, 2))) return;
    this.highestDigit = Math.max(this.highestDigit, highest);
    this.shortest = Math.min(this.shortest, end - start);
    this.longest = Math.max(this.longest, end - start);
    this.hasLeadingZero ||= bytes[start] === ZERO && end > start + 1;
  }

  /** The radix for a bus of this width, with what the user must be told if the values leave room for doubt. */
  judge(name: string, width: number): { radix: number; assumption?: string } {
    const { shortest, longest, highestDigit } = this;
    if (highestDigit > 9) return { radix: 16 };
    if (longest <= 1) return { radix: 10 };
    if (highestDigit <= 1 && (longest === width || longest > String(2 ** width).length)) return { radix: 2 };
    // Hex is padded to the width of the bus, and seldom has more digits than that. Decimal is not padded.
    const hexDigits = Math.ceil(width / 4);
    const radix = longest <= hexDigits && (shortest === hexDigits || this.hasLeadingZero) ? 16 : 10;
    const other = radix === 16 ? 'dec' : 'hex';
    const advice = longest > hexDigits ? '' : ` If they are not, give --set radix=${other}.`;
    return {
      radix,
      assumption: `The file gives no radix for ${quote(name)}, and its values are taken as ${NAMES[radix]}.${advice}`,
    };
  }

  /** The bits that the longest value needs, in a column that does not say how wide it is. */
  get width(): number {
    if (this.highestDigit <= 1 && this.longest >= 8) return this.longest;
    const isByte = this.longest <= (this.highestDigit > 9 ? 2 : 3);
    return isByte ? 8 : 32;
  }
}
