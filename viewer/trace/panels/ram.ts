import type { Colour } from '../../../sim/glass/colours.js';
import { capitalised, hex } from '../../../sim/text/quantities.js';
import type { ColourName, Colours } from '../colours.js';
import { el, panel, setText } from '../dom.js';
import type { Review } from '../review.js';
import { Bitmap } from './bitmap.js';

const PAGE_ROWS = 8;

/** One chip's RAM at the cursor, a dot for each bit, with the latest write marked. */
export function ramPanel(review: Review, device: number): HTMLElement {
  const { ramPages, ramColumns } = review.run.chip.description;
  const { bus } = review.run;
  const readout = el('span.dim.mono');
  const addressAt = (x: number, y: number): number => Math.floor(y / PAGE_ROWS) * ramColumns + x;
  const describe = (address: number): void => {
    const { ram, written } = review.moment.board.devices[device].core;
    const value = written[address] ? `${hex(ram[address])}h` : 'unwritten';
    setText(readout, `page ${Math.floor(address / ramColumns)}, byte ${address % ramColumns}: ${value}`);
  };
  const bitmap = new Bitmap((x, y, isClick) => {
    describe(addressAt(x, y));
    const time = isClick ? bus.lastWrite(device, [addressAt(x, y)], review.cursor) : undefined;
    if (time !== undefined) review.showByte(time);
  });
  bitmap.element.title = 'Click a byte to go to its write';
  let shown: { write?: number; colours?: Colours } = {};
  review.onChange(() => {
    const { colours, cursor } = review;
    const write = bus.writes[device].indexAt(cursor);
    if (write === shown.write && colours === shown.colours) return;
    shown = { write, colours };
    const rgb = (name: ColourName): Colour => (colours[name].match(/\d+/g) ?? []).map(Number) as unknown as Colour;
    const [set, clear, blank] = [rgb('dim'), rgb('panel'), rgb('line')];
    const { ram, written } = review.moment.board.devices[device].core;
    bitmap.draw(ramColumns, ramPages * PAGE_ROWS, (x, y) => {
      const address = addressAt(x, y);
      if (!written[address]) return (x + y) % 4 === 0 ? blank : clear;
      return (ram[address] >> (y % PAGE_ROWS)) & 1 ? set : clear;
    });
    const address = bus.writes[device].values[write];
    const y = (Math.floor(address / ramColumns) + 0.5) * PAGE_ROWS;
    bitmap.mark(write < 0 ? undefined : { x: address % ramColumns, y });
    if (write < 0) setText(readout, '');
    else describe(address);
  });
  const title = capitalised(`${review.moment.board.devices[device].plan.title} RAM`.trim());
  const element = panel(`ram-${device}`, title, [el('span.grow'), readout], bitmap.element);
  element.classList.add('ram');
  return element;
}
