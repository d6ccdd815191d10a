import type { Columns } from './columns.js';
import type { Layout } from './layouts/layout.js';

/** How a row's stamp, or its number where there are no stamps, becomes a time. */
export interface TimeScale {
  readonly origin: number;
  readonly unitPs: number;
}

/** All that was worked out about a table before its rows are read. */
export interface CsvTable {
  readonly delimiter: number;
  readonly layout: Layout;
  readonly columns: Columns;
  readonly scale: TimeScale;
}
