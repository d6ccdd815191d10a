import { escapeHtml } from '../../page.js';

export const FONT_SIZE = 10.5;

export interface Paint {
  readonly colour: string;
  readonly opacity: number;
}

/** What a pen draws on: a canvas for the screen, or SVG for a file. Text is placed by its left end and its middle. */
export interface Surface {
  readonly width: number;
  readonly height: number;
  readonly letterWidth: number;
  box(paint: Paint, x: number, y: number, width: number, height: number): void;
  text(paint: Paint, text: string, x: number, y: number): void;
}

/** Sizes a canvas to its box at the screen's density, and clears it. */
function freshContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.reset();
  context.scale(devicePixelRatio, devicePixelRatio);
  context.textBaseline = 'middle';
  return context;
}

export function canvasSurface(canvas: HTMLCanvasElement, font: string): Surface {
  const context = freshContext(canvas);
  context.font = `${FONT_SIZE}px ${font}`;
  let current: Paint | undefined;
  const using = (paint: Paint): CanvasRenderingContext2D => {
    if (paint !== current) [context.fillStyle, context.globalAlpha] = [paint.colour, paint.opacity];
    current = paint;
    return context;
  };
  return {
    width: canvas.clientWidth,
    height: canvas.clientHeight,
    letterWidth: context.measureText('0').width,
    box: (paint, x, y, width, height) => using(paint).fillRect(x, y, width, height),
    text: (paint, text, x, y) => using(paint).fillText(text, x, y + 0.5),
  };
}

/** XML has no way to write control characters. */
export function xmlText(text: string): string {
  return escapeHtml(text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '?'));
}

const fillOf = ({ colour, opacity }: Paint): string =>
  `fill="${colour}"${opacity < 1 ? ` fill-opacity="${opacity}"` : ''}`;

export class SvgSurface implements Surface {
  /** That of the common monospaced fonts. */
  readonly letterWidth = 0.602 * FONT_SIZE;
  private readonly elements: string[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  box(paint: Paint, x: number, y: number, width: number, height: number): void {
    // Some programs do not clip what lies outside a nested picture.
    const [left, right] = [x, x + width].map((edge) => Math.max(0, Math.min(this.width, edge)));
    if (left !== right) this.elements.push(`<path ${fillOf(paint)} d="M${left} ${y}H${right}v${height}H${left}z"/>`);
  }

  text(paint: Paint, text: string, x: number, y: number): void {
    const baseline = y + 0.35 * FONT_SIZE;
    this.elements.push(`<text ${fillOf(paint)} x="${x}" y="${baseline.toFixed(1)}">${xmlText(text)}</text>`);
  }

  /** What has been drawn, as a part of a larger picture. */
  placedAt(x: number, y: number): string {
    return `<svg x="${x}" y="${y}" width="${this.width}" height="${this.height}">\n${this.elements.join('\n')}\n</svg>`;
  }
}
