import type { Device } from '../board/device.js';
import type { GlassSettings } from '../board/settings.js';
import type { PictureFacts } from '../contract.js';
import type { Picture } from './picture.js';
import { type Response, responseOf } from './response.js';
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
  readonly response: Response;
  readonly facts: PictureFacts;
  readonly rowsWithoutGlass: readonly number[];
  readonly rowsNotScanned: readonly number[];
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** `rowsFrom` is the chip whose COM pins cross this one's SEG pins. `glasses` has an entry for each chip. */
export function makePane(device: Device, picture: Picture, rowsFrom: Device, glasses: readonly GlassSettings[]): Pane {
  const glass = glasses[device.index];
  const { segCount, comCount, iconCom } = device.description;
  const rows = upTo(comCount).filter((com) => com !== iconCom);
  const isScanned = (com: number): boolean => picture.selectedSteps[com] > 0;
  const wiredComs = glasses[rowsFrom.index].coms;
  const { segs = upTo(segCount) } = glass;
  const coms = wiredComs ?? (isScanned(iconCom) ? upTo(comCount) : rows);
  const response = responseOf(glass, picture, device.core);
  const { shade } = response;
  const shades = new Float32Array(segs.length * coms.length);
  const undefinedRam = new Uint8Array(shades.length);
  let [dataShown, undefinedPixels, dc, lightest, darkest] = [0, 0, 0, Infinity, -Infinity];

  const { rms, share, undefinedRam: isUndefined } = picture;
  for (let y = 0, at = 0; y < coms.length; y++) {
    const counts = isScanned(coms[y]);
    const first = coms[y] * segCount;
    for (let x = 0; x < segs.length; x++, at++) {
      const pixel = first + segs[x];
      shades[at] = shade(rms[pixel]);
      if (isUndefined[pixel]) {
        undefinedRam[at] = 1;
        undefinedPixels++;
      } else if (counts) {
        dataShown |= picture.dataShown[pixel];
        dc = Math.max(dc, Math.abs(picture.dc[pixel]));
        lightest = Math.min(lightest, share[pixel]);
        darkest = Math.max(darkest, share[pixel]);
      }
    }
  }

  const judgesRows = wiredComs !== undefined && picture.lines > 0 && rowsFrom === device;
  const rowsWithoutGlass = judgesRows ? rows.filter((com) => isScanned(com) && !coms.includes(com)) : [];
  const rowsNotScanned = judgesRows ? coms.filter((com) => com !== iconCom && !isScanned(com)) : [];
  const isWholeChip = !wiredComs && !glass.segs;
  const scannedRows = rows.filter(isScanned);
  const written = writtenRectangle(picture.undefinedRam, segCount, isWholeChip ? scannedRows : []);
  const writtenSegs = upTo(segCount).filter((seg) =>
    scannedRows.some((com) => !picture.undefinedRam[com * segCount + seg]),
  );
  const [firstSeg, lastSeg] = [Math.min(...segs), Math.max(...segs)];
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
    glass_first_seg: firstSeg,
    glass_last_seg: lastSeg,
    written_first_seg: writtenSegs[0] ?? firstSeg,
    written_last_seg: writtenSegs.at(-1) ?? lastSeg,
    glass_v0: response.bestV0,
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
    response,
    facts,
    rowsWithoutGlass,
    rowsNotScanned,
  };
}
