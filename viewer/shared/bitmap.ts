import type { Colour } from '../../sim/glass/colours.js';
import { el } from './dom.js';

const LEAST_SIDE = 500;

/** A grid of coloured cells that fills its box, with one spot marked. */
export class Bitmap {
  readonly element: HTMLElement;
  private readonly canvas = el('canvas');
  private readonly spot = el('i.spot', { hidden: true });
  private width = 1;
  private height = 1;

  constructor(onPoint?: (x: number, y: number, isClick: boolean) => void) {
    const { canvas } = this;
    const cell = (offset: number, size: number, cells: number): number =>
      Math.max(0, Math.min(cells - 1, Math.floor((offset * cells) / size)));
    const point = (isClick: boolean) => (event: MouseEvent) => {
      const { left, top, width, height } = canvas.getBoundingClientRect();
      onPoint?.(cell(event.clientX - left, width, this.width), cell(event.clientY - top, height, this.height), isClick);
    };
    canvas.onclick = point(true);
    canvas.onmousemove = point(false);
    this.element = el('div.bitmap', {}, canvas, this.spot);
  }

  draw(width: number, height: number, colourAt: (x: number, y: number) => Colour): void {
    const image = new ImageData(width, height);
    const { data } = image;
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const colour = colourAt(x, y);
        data[at++] = colour[0];
        data[at++] = colour[1];
        data[at++] = colour[2];
        data[at++] = 255;
      }
    }
    [this.width, this.height] = [width, height];
    const cells = new OffscreenCanvas(width, height);
    cells.getContext('2d')?.putImageData(image, 0, 0);
    // Enlarged by a whole number and then smoothed to fit, so that all cells come out the same size.
    const scale = Math.ceil((LEAST_SIDE * devicePixelRatio) / width);
    const context = Object.assign(this.canvas, { width: scale * width, height: scale * height }).getContext('2d');
    if (context)
      Object.assign(context, { imageSmoothingEnabled: false }).drawImage(cells, 0, 0, scale * width, scale * height);
    this.element.style.setProperty('--ratio', String(width / height));
  }

  mark(spot: { x: number; y: number } | undefined): void {
    this.spot.hidden = !spot;
    if (!spot) return;
    this.spot.style.left = `${(100 * (spot.x + 0.5)) / this.width}%`;
    this.spot.style.top = `${(100 * (spot.y + 0.5)) / this.height}%`;
  }
}
