import { PARTS } from '../parts.js';

const [NEXT_PART, SCENARIOS, COST] = [0, 1, 2];
/** Atomics only add whole numbers. */
const COST_SCALE = 1e6;

/** What the threads of one run share: which part is next, and how much they have done. */
export class Ledger {
  constructor(readonly cells = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT))) {}

  /** The indexes of the parts that this thread is the first to ask for. */
  *claims(): Generator<number> {
    for (;;) {
      const index = Atomics.add(this.cells, NEXT_PART, 1);
      if (index >= PARTS.length) return;
      yield index;
    }
  }

  addScenario(cost: number): void {
    Atomics.add(this.cells, SCENARIOS, 1);
    Atomics.add(this.cells, COST, Math.round(cost * COST_SCALE));
  }

  get scenarios(): number {
    return Atomics.load(this.cells, SCENARIOS);
  }

  get cost(): number {
    return Atomics.load(this.cells, COST) / COST_SCALE;
  }
}
