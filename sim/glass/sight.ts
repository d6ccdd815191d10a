import type { Board } from '../board/board.js';
import type { GlassSettings } from '../board/settings.js';
import { type Glass, makePane, type Pane } from './glass.js';
import { measurePictures, type Picture } from './picture.js';

/** One chip's pane, with its top left corner on the whole glass. */
interface PlacedPane extends Pane {
  readonly left: number;
  readonly top: number;
}

/** What the glass would go on showing. `pictures` and `panes` have an entry for each chip. */
export interface Sight {
  readonly pictures: readonly Picture[];
  readonly panes: readonly PlacedPane[];
  readonly glass: Glass;
}

function join(panes: readonly PlacedPane[]): Glass {
  const width = Math.max(...panes.map((pane) => pane.left + pane.width));
  const height = Math.max(...panes.map((pane) => pane.top + pane.height));
  const glass = {
    width,
    height,
    shades: new Float32Array(width * height),
    undefinedRam: new Uint8Array(width * height),
  };
  for (const pane of panes) {
    for (let y = 0; y < pane.height; y++) {
      for (const layer of ['shades', 'undefinedRam'] as const)
        glass[layer].set(
          pane[layer].subarray(y * pane.width, (y + 1) * pane.width),
          (pane.top + y) * width + pane.left,
        );
    }
  }
  return glass;
}

const standIns = new WeakMap<Board, readonly GlassSettings[]>();

/** Runs `work` with these glasses, one for each chip, instead of those that the board's settings describe. */
export function withGlasses<T>(board: Board, glasses: readonly GlassSettings[], work: () => T): T {
  standIns.set(board, glasses);
  try {
    return work();
  } finally {
    standIns.delete(board);
  }
}

/** Measures the glass. It changes nothing, so the run can go on. */
export function look(board: Board): Sight {
  const glasses = standIns.get(board) ?? board.devices.map(({ settings }) => settings.glass);
  const pictures = measurePictures(board);
  const panes: PlacedPane[] = [];
  for (const device of board.devices) {
    const { left = 0, top = 0, width = 0, height = 0 } = panes.at(-1) ?? {};
    const corner = device.plan.place === 'right' ? { left: left + width, top } : { left: 0, top: top + height };
    panes.push({ ...makePane(device, pictures[device.index], board.rowDriverOf(device), glasses), ...corner });
  }
  return { pictures, panes, glass: join(panes) };
}
