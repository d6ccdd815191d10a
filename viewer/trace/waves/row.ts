import type { ColourName } from '../colours.js';
import type { ShownSignal } from '../model/signals.js';
import type { Track } from '../model/track.js';
import type { Pen } from './pen.js';
import type { Band } from './shapes.js';

export const ROW_HEIGHT = 20;

/** One lane of the waveforms. */
export interface Row {
  readonly label: string;
  /** What the capture calls this pin, if that is not its label. */
  readonly captureName?: string;
  /** The chosen finding is about this row. */
  readonly isCulprit?: boolean;
  readonly height: number;
  readonly colour: ColourName;
  /** Set if the user may take the row away. */
  readonly signal?: ShownSignal;
  /** Names for evenly spaced heights, from the top. */
  readonly scale?: readonly string[];
  /** What the cursor steps between and snaps to. */
  edges(): Track | undefined;
  valueAtCursor(): string;
  draw(pen: Pen, band: Band): void;
}
