import { type Colour, colourAt } from '../../sim/glass/colours.js';
import type { Glass } from '../../sim/glass/glass.js';
import { usesColour } from '../terminal.js';

const SHADES = ' ░▒▓█';
/** For output that is not a terminal: room for the widest single chip. */
const DEFAULT_COLUMNS = 140;

/** The pixels of the block whose top left corner is at x, y. */
function block(glass: Glass, x: number, y: number, width: number, height: number): [number, number][] {
  const points = Array.from({ length: width * height }, (_, index): [number, number] => [
    x + (index % width),
    y + Math.floor(index / width),
  ]);
  return points.filter(([column, row]) => column < glass.width && row < glass.height);
}

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function colourCell(glass: Glass, x: number, y: number, scale: number): string {
  const paint = (layer: 38 | 48, top: number): string => {
    const colours: Colour[] = block(glass, x, top, scale, scale).map(([column, row]) => colourAt(glass, column, row));
    return colours.length > 0
      ? `\x1b[${layer};2;${[0, 1, 2].map((channel) => Math.round(mean(colours.map((colour) => colour[channel])))).join(';')}m`
      : '\x1b[49m';
  };
  return `${paint(38, y)}${paint(48, y + scale)}▀`;
}

function plainCell(glass: Glass, x: number, y: number, scale: number): string {
  const pixels = block(glass, x, y, scale, 2 * scale).map(([column, row]) => row * glass.width + column);
  const defined = pixels.filter((pixel) => !glass.undefinedRam[pixel]);
  if (defined.length === 0) return '?';
  const shade = mean(defined.map((pixel) => glass.shades[pixel]));
  return SHADES[Math.max(shade > 0.03 ? 1 : 0, Math.round(shade * (SHADES.length - 1)))];
}

/** The glass as text, two rows to a line, shrunk to fit the terminal. */
export function drawGlass(glass: Glass): string[] {
  const scale = Math.ceil(glass.width / Math.max(20, (process.stdout.columns || DEFAULT_COLUMNS) - 2));
  const width = Math.ceil(glass.width / scale);
  const inColour = usesColour();
  const lines = Array.from({ length: Math.ceil(glass.height / (2 * scale)) }, (_, line) =>
    Array.from({ length: width }, (_, cell) =>
      (inColour ? colourCell : plainCell)(glass, cell * scale, line * 2 * scale, scale),
    ).join(''),
  );
  if (inColour) return lines.map((line) => `${line}\x1b[0m`);
  return [`┌${'─'.repeat(width)}┐`, ...lines.map((line) => `│${line}│`), `└${'─'.repeat(width)}┘`];
}
