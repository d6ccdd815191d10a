import type { Colour } from '../../../sim/glass/colours.js';
import { capitalised, hex } from '../../../sim/text/quantities.js';
import { Bitmap } from '../../shared/bitmap.js';
import { el, panel, setText } from '../../shared/dom.js';
import type { ColourName, Colours } from '../colours.js';
import type { Review } from '../review.js';

const PAGE_ROWS = 8;

/** One chip's RAM at the cursor, a square dot for each pixel, with the latest write marked. */
export function ramPanel(review: Review, device: number): HTMLElement {
  const { ramPages, ramColumns, segDataValues } = review.run.chip.description;
  const { bus } = review.run;
  // A gray chip keeps a column in several bytes, the high bits first.
  const depth = ramColumns % Math.log2(segDataValues) === 0 ? Math.log2(segDataValues) : 1;
  const columns = ramColumns / depth;
  const readout = el('span.dim.mono');
  const firstAddress = (x: number, y: number): number => Math.floor(y / PAGE_ROWS) * ramColumns + x * depth;
  const addressesAt = (x: number, y: number): number[] =>
    Array.from({ length: depth }, (_, plane) => firstAddress(x, y) + plane);
  const describe = (x: number, y: number): void => {
    const { ram, written } = review.moment.board.devices[device].core;
    const bytes = addressesAt(x, y).map((address) => (written[address] ? `${hex(ram[address])}h` : 'unwritten'));
    setText(
      readout,
      `page ${Math.floor(y / PAGE_ROWS)}, column ${x}: ${bytes.some((byte) => byte !== 'unwritten') ? bytes.join(' ') : bytes[0]}`,
    );
  };
  const bitmap = new Bitmap((x, y, isClick) => {
    describe(x, y);
    const time = isClick ? bus.lastWrite(device, addressesAt(x, y), review.cursor) : undefined;
    if (time !== undefined) review.showByte(time);
  });
  bitmap.element.title = 'Click a byte to go to its write';
  let shown: { write?: number; colours?: Colours } = {};
  review.onChange(() => {
    const { colours, cursor } = review;
    const write = bus.writes[device].indexAt(cursor);
    if (write === shown.write && colours === shown.colours) return;
    shown = { write, colours };
    const rgb = (name: ColourName): number[] => (colours[name].match(/\d+/g) ?? []).map(Number);
    const [ground, hatch] = [rgb('panel'), rgb('line')];
    // A bit that is set is dark in both themes, as it is on the glass.
    const [set, clear] = [rgb('text'), ground].sort((a, b) => a[0] - b[0]);
    const shades = Array.from({ length: 2 ** depth }, (_, level) =>
      clear.map((channel, index) => channel + ((set[index] - channel) * level) / (2 ** depth - 1)),
    );
    const { ram, written } = review.moment.board.devices[device].core;
    const colourAt = (x: number, y: number): number[] => {
      const first = firstAddress(x, y);
      if (!written[first]) return (x + y) % 4 === 0 ? hatch : ground;
      let level = 0;
      for (let plane = 0; plane < depth; plane++) level = 2 * level + ((ram[first + plane] >> (y % PAGE_ROWS)) & 1);
      return shades[level];
    };
    bitmap.draw(columns, ramPages * PAGE_ROWS, (x, y) => colourAt(x, y) as unknown as Colour);
    const address = bus.writes[device].values[write];
    const [x, y] = [Math.floor((address % ramColumns) / depth), (Math.floor(address / ramColumns) + 0.5) * PAGE_ROWS];
    bitmap.mark(write < 0 ? undefined : { x, y });
    if (write < 0) setText(readout, '');
    else describe(x, y);
  });
  const title = capitalised(`${review.moment.board.devices[device].plan.title} RAM`.trim());
  const element = panel(`ram-${device}`, title, [el('span.grow'), readout], el('div.bezel', {}, bitmap.element));
  element.classList.add('ram');
  return element;
}
