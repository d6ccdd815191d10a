import type { Board } from '../../sim/board/board.js';
import type { Listener } from '../../sim/board/listener.js';
import { round } from '../../sim/text/quantities.js';
import { ALL_TIME } from '../../sim/trace/sampler.js';
import type { Invariant } from '../contract.js';
import { Watch } from './watch.js';
/** Why the invariant is broken, or else whether it applied. */
export function judge(invariant: Invariant, watch: Watch): string | boolean {
  const verdict = invariant.check(watch);
  if (typeof verdict === 'boolean') return verdict;
  const values = Object.entries(verdict.values).map(
    ([name, value]) =>
      `${name.replace(/^(\w+)\$(.+)/, '$1($2)')}=${typeof value === 'number' ? round(value, 6) : value}`,
  );
  return `${invariant.name} is broken. It claims ${verdict.claim}${values.length > 0 ? `, but ${values.join(', ')}` : ''}.`;
}

/** Judges invariants after each step of the display clock, and keeps the first failure of each. */
export class ScanJudge implements Listener {
  readonly scanWindow = ALL_TIME;
  readonly failures = new Map<string, string>();
  private readonly watch: Watch;

  /** It adds the invariants that applied to `fired`. */
  constructor(
    board: Board,
    private readonly invariants: readonly Invariant[],
    private readonly fired = new Set<string>(),
  ) {
    this.watch = new Watch(board);
    this.watch.before('');
    if (invariants.length > 0) board.listeners.push(this);
  }

  pins(): void {
    this.watch.before('');
  }

  tick(): void {
    this.watch.after();
    for (const invariant of this.invariants) {
      const verdict = judge(invariant, this.watch);
      if (verdict) this.fired.add(invariant.name);
      if (typeof verdict === 'string' && !this.failures.has(invariant.name)) this.failures.set(invariant.name, verdict);
    }
    this.watch.before('');
  }
}
