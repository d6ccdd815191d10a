import type { Goal } from '../goal.js';
import type { Happening, OpenBus } from '../model/bus.js';
import { Reachable } from '../reachable.js';
import { Unrolling } from '../search/unrolling.js';
import { FALSE, or } from '../smt/term.js';
import { heardIn, memoryIn, seenIn, unlike } from './observed.js';

/** Every script of some length, on a chip and on its mutant. Their unknowns have the same names, so both get one script. */
export class PairUnrolling extends Unrolling {
  private readonly twin: Unrolling;

  constructor(reachable: Reachable, movesBusPins: boolean, twin: OpenBus) {
    super(reachable, movesBusPins);
    // The helpers may be false of the mutant. That can only cost a script, since each one is replayed.
    this.twin = new Unrolling(new Reachable(twin, reachable.helpers), movesBusPins);
  }

  override lengthen(): void {
    super.lengthen();
    this.twin.lengthen();
  }

  /** That the two can be seen to differ in one of the goal's events. */
  override ending(goal: Goal): ReturnType<Unrolling['ending']> {
    const endings: [OpenBus, Happening][] = [];
    this.twin.ending({
      ...goal,
      isMet(bus, happening) {
        endings.push([bus, happening]);
        return FALSE;
      },
    });
    return super.ending({
      ...goal,
      isMet(bus, ours) {
        const [twin, theirs] = endings.shift() as [OpenBus, Happening];
        return or(
          unlike(heardIn(bus, ours), heardIn(twin, theirs)),
          ...[seenIn, memoryIn].map((look) => unlike(look(bus, ours.state), look(twin, theirs.state))),
        );
      },
    });
  }
}
