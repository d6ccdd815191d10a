import type { Board } from '../../../sim/board/board.js';
import { type Glass, joinPanes, makePane, type Pane } from '../../../sim/glass/glass.js';
import { measurePictures, type Picture } from '../../../sim/glass/picture.js';
import { Probes } from '../../../sim/trace/probes.js';
import type { Run } from './run.js';

/** What the glass would go on showing. `pictures` and `panes` have an entry for each chip. */
export interface Sight {
  readonly pictures: readonly Picture[];
  readonly panes: readonly Pane[];
  readonly glass: Glass;
}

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

function look(board: Board): Sight {
  const place = board.options.slave?.place;
  const pictures = measurePictures(board);
  const panes = board.devices.map((device, index) =>
    makePane(device, pictures[index], place === 'right' ? board.master : device),
  );
  return { pictures, panes, glass: joinPanes(panes, place) };
}
