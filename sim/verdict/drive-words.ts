import type { Board } from '../board/board.js';
import type { Picture } from '../glass/picture.js';
import { biasOf } from '../glass/response.js';
import { formatHz, round } from '../text/quantities.js';
import { indicatorsOf } from './result.js';

/** How the first chip drives its glass, and what it shows beside the picture, in short phrases. */
export function wordDrive({ primary }: Board, picture: Picture): { scan: string[]; indicators: string[] } {
  const bias = biasOf(primary.core);
  return {
    scan: [
      ...(bias > 0 ? [`bias 1/${round(bias, 1)}`] : []),
      picture.lines > 0 ? `duty 1/${picture.lines}, ${formatHz(picture.frameHz)}` : 'not scanning',
      ...(picture.driven ? [`RMS ${round(picture.onRms)} V on, ${round(picture.offRms)} V off`] : []),
    ],
    indicators: Object.entries(indicatorsOf(primary)).map(([heading, state]) => `${heading}: ${state}`),
  };
}
