import { colourAt } from '../../sim/glass/colours.js';
import type { Glass } from '../../sim/glass/glass.js';
import { reportStream, usesColour } from '../terminal.js';

const SHADES = ' ░▒▓█';
/** For output that is not a terminal: room for the widest single chip. */
const DEFAULT_COLUMNS = 140;

/** The mean colour of the square whose top left corner is at x, y, for an escape sequence. */
function meanColour(glass: Glass, x: number, y: number, size: number): string {
  const [right, bottom] = [Math.min(x + size, glass.width), Math.min(y + size, glass.height)];
  const sums = [0, 0, 0];
  for (let row = y; row < bottom; row++) {
    for (let column = x; column < right; column++) {
      const colour = colourAt(glass, column, row);
      for (let channel = 0; channel < 3; channel++) sums[channel] += colour[channel];
    }
  }
  return sums.map((sum) => Math.round(sum / ((right - x) * (bottom - y)))).join(';');
}

function colourCell(glass: Glass, x: number, y: number, scale: number): string {
  const lower = y + scale < glass.height ? `48;2;${meanColour(glass, x, y + scale, scale)}` : '49';
  return `\x1b[38;2;${meanColour(glass, x, y, scale)}m\x1b[${lower}m▀`;
}

function plainCell({ width, height, shades, undefinedRam }: Glass, x: number, y: number, scale: number): string {
  let sum = 0;
  let defined = 0;
  for (let row = y; row < y + 2 * scale && row < height; row++) {
    for (let column = x; column < x + scale && column < width; column++) {
      if (undefinedRam[row * width + column]) continue;
      sum += shades[row * width + column];
      defined++;
    }
  }
  if (defined === 0) return '?';
  const shade = sum / defined;
  return SHADES[Math.max(shade > 0.03 ? 1 : 0, Math.round(shade * (SHADES.length - 1)))];
}

/** The glass as text, two rows to a line, shrunk to fit the terminal. */
function drawGlass(glass: Glass): string[] {
  const scale = Math.ceil(glass.width / Math.max(20, (reportStream().columns || DEFAULT_COLUMNS) - 2));
  const width = Math.ceil(glass.width / scale);
  const inColour = usesColour();
  const cellAt = inColour ? colourCell : plainCell;
  const lines = Array.from({ length: Math.ceil(glass.height / (2 * scale)) }, (_, line) => {
    let text = '';
    for (let cell = 0; cell < width; cell++) text += cellAt(glass, cell * scale, line * 2 * scale, scale);
    return text;
  });
  if (inColour) return lines.map((line) => `${line}\x1b[0m`);
  return [`┌${'─'.repeat(width)}┐`, ...lines.map((line) => `│${line}│`), `└${'─'.repeat(width)}┘`];
}

/** The drawing, or one line if there is nothing to see. */
export function showGlass(glass: Glass): string[] {
  const isBlank = !glass.undefinedRam.includes(1) && glass.shades.every((shade) => shade < 0.004);
  return isBlank ? [`The glass (${glass.width} x ${glass.height}) is blank.`] : drawGlass(glass);
}
