import type { Review } from '../review.js';
import { markCulprit } from './finding-rows.js';
import { drawCursors, drawGrid } from './overlays.js';
import type { Pen } from './pen.js';
import type { Row } from './row.js';

const ROW_PADDING = 3;

/** A row in its place. */
export interface Lane {
  readonly row: Row;
  readonly top: number;
  readonly height: number;
}

export function stack(rows: readonly Row[], heightOf: (row: Row) => number): Lane[] {
  let bottom = 0;
  return rows.map((row) => {
    const lane = { row, top: bottom, height: heightOf(row) };
    bottom += lane.height;
    return lane;
  });
}

/** Everything under the ruler, for the screen and for a saved picture alike. */
export function drawLanes(pen: Pen, review: Review, lanes: readonly Lane[], selected?: string): void {
  drawGrid(pen, review);
  for (const { row, top, height } of lanes) {
    if (row.label === selected) pen.use('accent', 0.06).box(0, top, pen.width, height);
    row.draw(pen, { top: top + ROW_PADDING, bottom: top + height - ROW_PADDING + 1 });
    if (row.isCulprit) markCulprit(pen, review, { top, bottom: top + height });
  }
  drawCursors(pen, review);
}
