import { colourAt } from '../../../sim/glass/colours.js';
import type { Sight } from '../../../sim/glass/sight.js';
import { formatHz, formatTime, round } from '../../../sim/text/quantities.js';
import { Bitmap } from '../../shared/bitmap.js';
import { button, el, panel, setText } from '../../shared/dom.js';
import { type Pixel, pixelAt } from '../model/pixel.js';
import { formatVolts } from '../model/signals.js';
import type { Review } from '../review.js';

function figures(...pairs: [label: string, value: string][]): HTMLElement {
  const cells = pairs.map(([label, value]) => el('div', {}, el('dt.dim', {}, label), el('dd.mono', {}, value)));
  return el('dl.figures', {}, ...cells);
}

function driveFigures({ moment }: Review): HTMLElement {
  const [{ lines, frameHz, driven, onRms, offRms }] = moment.sight.pictures;
  const [v0, v1] = ['V0', 'V1'].map((name) => moment.board.primary.core.value(name));
  return figures(
    ['V0', formatVolts(v0)],
    ['Bias', v0 > v1 && v1 > 0 ? `1/${round(v0 / (v0 - v1), 1)}` : '–'],
    ['Duty', lines > 0 ? `1/${lines}` : '–'],
    ['Frame', lines > 0 ? formatHz(frameHz) : '–'],
    ['RMS off, on', driven ? `${offRms.toFixed(2)}, ${formatVolts(onRms)}` : '–'],
  );
}

function pixelCard(review: Review, pixel: Pixel): HTMLElement[] {
  const { addresses, writtenAt, selected, time } = pixel;
  const { ramColumns } = review.run.chip.description;
  const [com, seg] = review.pixelSignals;
  const place = `Page ${Math.floor(addresses[0] / ramColumns)}, ${addresses.length > 1 ? 'bytes' : 'byte'} ${addresses.map((each) => each % ramColumns).join(' and ')}`;
  const origin =
    addresses.length === 0
      ? 'No RAM byte decides it: its row is not scanned, or it is forced.'
      : `${place}: ${writtenAt === undefined ? 'no write so far on this page' : `written at ${formatTime(writtenAt)}`}.`;
  const showLine = (from: number, to: number): void => {
    review.frame({ from, to }, 3);
    review.setCursor(from);
  };
  return [
    figures(
      [`Pixel at ${formatTime(time)}`, `${com.label} × ${seg.label}`],
      ['RMS', `${pixel.rms.toFixed(3)} V`],
      ['DC', `${round(pixel.dc * 1000, 1)} mV`],
      ['Drive', `${round(pixel.share * 100, 0)}%`],
    ),
    el('p.dim', {}, origin),
    el(
      'p.actions',
      {},
      writtenAt !== undefined &&
        button('Its write', 'Zoom in on the byte that set it', () => review.showByte(writtenAt)),
      selected &&
        button('Its line', 'Zoom in on a time when its row is selected', () => showLine(selected.from, selected.to)),
      button(`Back to ${formatTime(time)}`, 'Go to the time of these figures', () => {
        review.goTo(time);
        review.showPixel(pixel);
      }),
    ),
  ];
}

/** The glass at the cursor, how it is driven, and the chosen pixel. */
export function glassPanel(review: Review): HTMLElement {
  const hover = el('span.dim.mono');
  const bitmap = new Bitmap((x, y, isClick) => {
    setText(hover, `${x},${y}`);
    const pixel = isClick && pixelAt(review.run, review.moment, x, y);
    if (pixel) review.showPixel(pixel);
  });
  bitmap.element.onmouseleave = () => setText(hover, '');
  const size = el('span.dim');
  const drive = el('div.strip');
  const card = el(
    'div.strip',
    { id: 'pixel' },
    el('p.dim', {}, 'Click a pixel for its waveforms, its RMS and DC voltage, and the write that set it.'),
  );
  let shown: { sight?: Sight; pixel?: Pixel } = {};
  review.onChange(() => {
    const { pixel, moment } = review;
    const { glass } = moment.sight;
    if (moment.sight !== shown.sight) {
      bitmap.draw(glass.width, glass.height, (x, y) => colourAt(glass, x, y));
      setText(size, `${glass.width} × ${glass.height}${glass.undefinedRam.includes(1) ? ' · pink is unwritten' : ''}`);
      drive.replaceChildren(driveFigures(review));
    }
    if (pixel && pixel !== shown.pixel) card.replaceChildren(...pixelCard(review, pixel));
    bitmap.mark(pixel);
    shown = { sight: moment.sight, pixel };
  });
  const body = el('div.glass-body', {}, el('div.bezel', {}, bitmap.element), el('div.facts', {}, drive, card));
  return panel('glass', 'Glass', [size, el('span.grow'), hover], body);
}
