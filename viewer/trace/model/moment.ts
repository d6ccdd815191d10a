import type { Board } from '../../../sim/board/board.js';
import { look, type Sight } from '../../../sim/glass/sight.js';
import { Probes } from '../../../sim/trace/probes.js';
import type { Run } from './run.js';

/** The board at one time. */
export class Moment {
  readonly board: Board;
  readonly probes: Probes;
  readonly sight: Sight;
  /** Equal for two moments with the same RAM and control registers, and so the same glass. */
  private readonly state: string;

  constructor(
    run: Run,
    readonly time: number,
    earlier?: Moment,
  ) {
    this.board = run.boardAt(time);
    this.probes = new Probes(this.board);
    this.state = this.board.devices
      .map(({ core, description, index }) => [
        run.bus.writes[index].indexAt(time),
        description.registers.flatMap(({ name, group }) => (group === 'control' ? core.registers[name] : [])),
      ])
      .join();
    this.sight = earlier?.state === this.state ? earlier.sight : look(this.board);
  }
}
