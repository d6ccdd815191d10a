import type { Board } from '../board/board.js';
import type { Device } from '../board/device.js';
import { describePins } from '../board/glass-wiring.js';
import { bySeverity, type Finding } from '../findings/findings.js';
import { wordRule } from '../findings/wording.js';
import { type Glass, joinPanes, makePane, type Pane } from '../glass/glass.js';
import { measurePictures, type Picture } from '../glass/picture.js';
import { adviseContrast } from './contrast.js';

/** How things stand if the input ends now. `pictures` and `panes` have an entry for each chip. */
export interface Outcome {
  readonly pictures: readonly Picture[];
  readonly panes: readonly Pane[];
  readonly glass: Glass;
  readonly findings: readonly Finding[];
}

/** The rows, and the columns unless it is all of them, that show RAM that was never written. */
function placeUndefined({ coms, segs, undefinedRam, width }: Pane, icons: number): string {
  const rows = coms.filter((_, y) => undefinedRam.subarray(y * width, (y + 1) * width).includes(1));
  const columns = segs.filter((_, x) => coms.some((_com, y) => undefinedRam[y * width + x]));
  return describePins('COM', rows, icons) + (columns.length < width ? ` at ${describePins('SEG', columns)}` : '');
}

function judgeEnd(board: Board, device: Device, pane: Pane): Finding[] {
  let advice: string | undefined;
  const phrases = {
    ...device.rules.phrases(),
    contrast: () => (advice ??= adviseContrast(board, pane.facts.glass_v0)),
    undefined_pixels: () => placeUndefined(pane, device.description.comCount - 1),
    rows_without_glass: () => describePins('COM', pane.rowsWithoutGlass),
    glass_rows_not_scanned: () => describePins('COM', pane.rowsNotScanned),
  };
  return device.description.rules.flatMap(({ at }, index) =>
    at === 'end' && device.core.breaks(index, pane.facts)
      ? { ...wordRule(device, index, phrases, pane.facts), count: 1, timeNs: board.now / 1000 }
      : [],
  );
}

/** Measures the glass and judges the final state. It changes nothing, so the run can go on. */
export function conclude(board: Board): Outcome {
  const place = board.options.slave?.place;
  const pictures = measurePictures(board);
  const panes = board.devices.map((device, index) =>
    makePane(device, pictures[index], place === 'right' ? board.master : device),
  );
  const atEnd = board.devices.flatMap((device, index) => judgeEnd(board, device, panes[index]));
  // What the slave only repeats of the master, such as a supply out of range, is said once.
  const said = new Set(atEnd.map(({ message }) => message));
  const fresh = atEnd.filter(
    ({ message }) =>
      !(board.slave && message.startsWith(board.slave.label) && said.has(message.slice(board.slave.label.length))),
  );
  return { pictures, panes, glass: joinPanes(panes, place), findings: bySeverity([...board.findings.all, ...fresh]) };
}
