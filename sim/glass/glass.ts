import type { Device } from '../board/device.js';
import type { PictureFacts } from '../contract.js';
import type { Picture } from './picture.js';
import { writtenRectangle } from './written-rectangle.js';

/** The glass as a person sees it, row by row from the top left. */
export interface Glass {
  readonly width: number;
  readonly height: number;
  /** 0 is clear and 1 is black. */
  readonly shades: Float32Array;
  /** 1 where the pixel shows RAM that was never written. */
  readonly undefinedRam: Uint8Array;
}

/** The part of the glass that one chip drives. */
export interface Pane extends Glass {
  /** The pin of each column and row. */
  readonly segs: readonly number[];
  readonly coms: readonly number[];
  readonly facts: PictureFacts;
  readonly rowsWithoutGlass: readonly number[];
  readonly rowsNotScanned: readonly number[];
}

/**
 * The glass is taken to be made for the bias and duty in use, at `glass-v0`. It is clear up to the RMS voltage of an
 * off pixel there, black from that of an on pixel, and linear in the square of the voltage between the two.
 */
function shadeCurve({ driven, onRms, offRms }: Picture, v0: number, glassV0: number): (rms: number) => number {
  const scale = glassV0 > 0 ? glassV0 / v0 : 1;
  const [clear, black] = [(offRms * scale) ** 2, (onRms * scale) ** 2];
  if (!driven || black <= clear) return () => 0;
  return (rms) => Math.min(1, Math.max(0, (rms * rms - clear) / (black - clear)));
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** `rowsFrom` is the chip whose COM pins cross this one's SEG pins. */
export function makePane(device: Device, picture: Picture, rowsFrom: Device): Pane {
  const { segCount, comCount, iconCom } = device.description;
  const rows = upTo(comCount).filter((com) => com !== iconCom);
  const isScanned = (com: number): boolean => picture.selectedSteps[com] > 0;
  const wiredComs = rowsFrom.settings.glass.coms;
  const { segs = upTo(segCount), v0: glassV0 } = device.settings.glass;
  const coms = wiredComs ?? (isScanned(iconCom) ? upTo(comCount) : rows);
  const shade = shadeCurve(picture, device.core.value('V0'), glassV0);
  const shades = new Float32Array(segs.length * coms.length);
  const undefinedRam = new Uint8Array(shades.length);
  let [dataShown, undefinedPixels, dc, lightest, darkest] = [0, 0, 0, Infinity, -Infinity];

  for (let y = 0; y < coms.length; y++) {
    for (let x = 0; x < segs.length; x++) {
      const pixel = coms[y] * segCount + segs[x];
      shades[y * segs.length + x] = shade(picture.rms[pixel]);
      if (picture.undefinedRam[pixel]) {
        undefinedRam[y * segs.length + x] = 1;
        undefinedPixels++;
      } else if (isScanned(coms[y])) {
        dataShown |= picture.dataShown[pixel];
        dc = Math.max(dc, Math.abs(picture.dc[pixel]));
        lightest = Math.min(lightest, picture.share[pixel]);
        darkest = Math.max(darkest, picture.share[pixel]);
      }
    }
  }

  const judgesRows = wiredComs !== undefined && picture.lines > 0 && rowsFrom === device;
  const rowsWithoutGlass = judgesRows ? rows.filter((com) => isScanned(com) && !coms.includes(com)) : [];
  const rowsNotScanned = judgesRows ? coms.filter((com) => com !== iconCom && !isScanned(com)) : [];
  const isWholeChip = !wiredComs && !device.settings.glass.segs;
  const written = writtenRectangle(picture.undefinedRam, segCount, isWholeChip ? rows.filter(isScanned) : []);
  const facts: PictureFacts = {
    frame_hz: picture.frameHz,
    data_shown: dataShown,
    undefined_pixels: undefinedPixels,
    scanned_pixels: coms.filter(isScanned).length * segs.length,
    written_width: written.width,
    written_height: written.height,
    glass_dc: picture.driven ? dc : 0,
    lightest: lightest <= darkest ? lightest : 0,
    darkest: lightest <= darkest ? darkest : 1,
    rows_without_glass: rowsWithoutGlass.length,
    glass_rows_not_scanned: rowsNotScanned.length,
    glass_v0: glassV0,
    on_shade: picture.driven ? shade(picture.onRms) : 1,
    off_shade: shade(picture.offRms),
  };
  return {
    width: segs.length,
    height: coms.length,
    shades,
    undefinedRam,
    segs,
    coms,
    facts,
    rowsWithoutGlass,
    rowsNotScanned,
  };
}
