import type { TimeWindow } from '../../../sim/trace/sampler.js';
import type { ColourName, Colours } from '../colours.js';
import type { Paint, Surface } from './surface.js';

/** Far enough off the canvas to be unseen, and near enough to draw exactly. */
const OFF_SCREEN = 20;

/** Draws on a surface whose width is a stretch of time. Lines land on whole pixels. */
export class Pen {
  readonly width: number;
  readonly height: number;
  /** Picoseconds to a pixel. */
  readonly scale: number;
  private paint: Paint = { colour: 'none', opacity: 1 };

  constructor(
    private readonly surface: Surface,
    readonly view: TimeWindow,
    private readonly colours: Colours,
  ) {
    this.width = surface.width;
    this.height = surface.height;
    this.scale = (view.to - view.from) / this.width;
  }

  x(time: number): number {
    return Math.floor(Math.max(-OFF_SCREEN, Math.min(this.width + OFF_SCREEN, (time - this.view.from) / this.scale)));
  }

  timeAt(x: number): number {
    return this.view.from + x * this.scale;
  }

  use(colour: ColourName, opacity = 1): this {
    this.paint = { colour: this.colours[colour], opacity };
    return this;
  }

  box(x: number, y: number, width: number, height: number): void {
    this.surface.box(this.paint, x, y, width, height);
  }

  dashes(x: number, top: number, bottom: number): void {
    for (let y = top; y < bottom; y += 7) this.box(x, y, 1, 4);
  }

  widthOf(text: string): number {
    return Math.ceil(text.length * this.surface.letterWidth);
  }

  text(text: string, x: number, y: number): void {
    this.surface.text(this.paint, text, x, y);
  }

  /** Centres text in what is on view between two places, cut short if need be. */
  caption(text: string, left: number, right: number, y: number): void {
    const [from, to] = [Math.max(0, left), Math.min(this.width, right)];
    const room = Math.floor((to - from - 3) / this.surface.letterWidth);
    if (room < Math.min(text.length, 5)) return;
    const shown = text.length > room ? `${text.slice(0, room - 1)}…` : text;
    this.text(shown, (from + to - this.widthOf(shown)) / 2 + 0.5, y);
  }

  /** Text on a solid label, kept on the canvas. */
  flag(text: string, centre: number, y: number, colour: ColourName): void {
    const width = this.widthOf(text) + 10;
    const left = Math.round(Math.max(0, Math.min(this.width - width, centre - width / 2)));
    this.use(colour).box(left, y - 8, width, 16);
    this.use('panel').text(text, left + 5, y);
  }
}
