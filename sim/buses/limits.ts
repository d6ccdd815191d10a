import type { Bus, ChipDescription, Measure } from '../contract.js';

export interface Limit {
  readonly symbol: string;
  readonly ps: number;
  readonly source: string;
}

export const SHORTEST_STEP = 1000;

/** The AC limits in force on one bus at one VDD. */
export class Limits {
  readonly byMeasure = new Map<Measure, Limit>();

  constructor(description: ChipDescription, bus: Bus, vdd: number) {
    for (const table of description.timing.filter(({ buses }) => buses.includes(bus.name))) {
      // Use the column for the highest VDD that is not above the board's, or else the column for the lowest.
      const column = Math.max(
        0,
        table.vdd.findLastIndex((volts) => volts <= vdd),
      );
      const source = table.vdd.length > 1 ? `${table.source}, ${table.vdd[column]} V column` : table.source;
      for (const { measure, symbol, ns } of table.limits) {
        const cell = ns[column];
        if (cell !== null) this.byMeasure.set(measure, { symbol, ps: Math.round(cell * 1000), source });
      }
    }
  }

  /** The longest of these limits, in picoseconds. A blank cell is 0. */
  longest(...measures: Measure[]): number {
    return Math.max(0, ...measures.map((measure) => this.byMeasure.get(measure)?.ps ?? 0));
  }

  /**
   * Like `longest`, for one step of the host's waveform. It is never 0, so that a trace shows the order of the edges.
   */
  step(...measures: Measure[]): number {
    return Math.max(SHORTEST_STEP, this.longest(...measures));
  }
}
