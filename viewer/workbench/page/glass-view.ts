import { colourAt } from '../../../sim/glass/colours.js';
import { Bitmap } from '../../shared/bitmap.js';
import { el, setText } from '../../shared/dom.js';
import type { DriveView } from '../messages.js';

/** Anything fainter is less than one step of an 8-bit colour. */
const FAINTEST_SHADE = 1 / 255;

/** One input's picture, with the voltages that make it. */
export class GlassView {
  readonly element: HTMLElement;
  private readonly bitmap = new Bitmap();
  private readonly caption = el('figcaption');
  private readonly voltages = el('dl.voltages');
  private readonly facts = el('p.dim');

  constructor() {
    this.bitmap.element.role = 'img';
    const words = el('div', {}, this.caption, this.voltages, this.facts);
    this.element = el('figure', { hidden: true }, this.bitmap.element, words);
  }

  show({ glass, voltages, facts }: DriveView, title: string): void {
    const hasNoise = glass.undefinedRam.includes(1);
    const isBlank = !hasNoise && glass.shades.every((shade) => shade < FAINTEST_SHADE);
    const state = `${glass.width} × ${glass.height}${isBlank ? ', blank' : ''}`;
    const noise = hasNoise ? 'Pink is RAM that was never written, which is noise on a real glass.' : '';
    this.element.hidden = false;
    this.bitmap.draw(glass.width, glass.height, (x, y) => colourAt(glass, x, y));
    this.bitmap.element.ariaLabel = `The glass, ${state}`;
    this.caption.replaceChildren(el('b', {}, title), ' ', el('span.dim', {}, state));
    this.voltages.replaceChildren(
      ...voltages.map(([name, volts]) =>
        el('div', {}, el('dt.dim', {}, name), el('dd.mono', {}, `${volts.toFixed(2)} V`)),
      ),
    );
    setText(this.facts, [...facts, noise].filter(Boolean).join(' · '));
  }
}
