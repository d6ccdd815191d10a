// Finds the clock edges without which a serial capture's bytes would be whole.
import type { Clocked, Selection } from './selections.js';

/** More clocks left over than this are a byte that lacks some, and not strays. */
const MOST_STRAYS = 3;
/** Each place for a stray is tried only where few stretches have one, and only this far into a stretch. */
const MOST_SEARCHED = 4;
const CLOCKS_SEARCHED = 512;

/** Splits a selection where RS changes, which a host does between bytes. */
function stretchesOf(selection: Selection): Clocked[][] {
  const stretches: Clocked[][] = [];
  for (const clock of selection) {
    if (clock.isData !== stretches.at(-1)?.[0].isData) stretches.push([]);
    stretches[stretches.length - 1].push(clock);
  }
  return stretches;
}

/** The `count` neighbouring clocks whose loss leaves the best bytes. Of places that are equally good, it takes the last. */
function bestStrays(stretch: Selection, count: number, oddsOf: (clocks: Selection) => number): Selection {
  const head = stretch.slice(0, 2 * CLOCKS_SEARCHED);
  let best = { odds: oddsOf(head), at: stretch.length - count };
  for (let at = Math.min(stretch.length - count, CLOCKS_SEARCHED); at >= 0; at--) {
    const odds = oddsOf(head.toSpliced(at, count));
    if (odds > best.odds) best = { odds, at };
  }
  return stretch.slice(best.at, best.at + count);
}

/** The sets of clocks that may be the strays, the simplest explanation first. */
export function possibleStrays(
  selections: readonly Selection[],
  clocksPerByte: number,
  oddsOf: (clocks: Selection) => number,
): Set<Clocked>[] {
  const spareOf = ({ length }: Selection): number => length % clocksPerByte;
  const inReset = selections.flatMap((selection) => {
    const clocks = selection.filter(({ isInReset }) => isInReset);
    return spareOf(clocks) > 0 && clocks.length < selection.length ? clocks : [];
  });
  const broken = selections
    .map((selection) => selection.filter(({ isInReset }) => !isInReset))
    .filter((selection, index) => spareOf(selection) > 0 || index === selections.length - 1)
    .flatMap((selection) => {
      const stretches = stretchesOf(selection);
      // Where RS itself comes early or late, what one stretch gains the next one lacks.
      const isAddressOff = stretches.slice(0, -1).some((stretch) => spareOf(stretch) > MOST_STRAYS);
      return isAddressOff ? [] : stretches;
    })
    .filter((stretch) => spareOf(stretch) > 0 && spareOf(stretch) <= MOST_STRAYS);
  const leading = (stretch: Selection): Selection => stretch.slice(0, spareOf(stretch));
  const searched = (stretch: Selection): Selection =>
    stretch[0].isData ? leading(stretch) : bestStrays(stretch, spareOf(stretch), oddsOf);
  return [[], broken.flatMap(leading), broken.length <= MOST_SEARCHED ? broken.flatMap(searched) : []]
    .map((strays) => new Set([...inReset, ...strays]))
    .filter(({ size }) => size > 0);
}
