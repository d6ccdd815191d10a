import { RAM } from '../../codegen/language/reads.js';
import type { Board } from '../../sim/board/board.js';
import type { Listener } from '../../sim/board/listener.js';
import { round } from '../../sim/text/quantities.js';
import { comName } from '../../sim/trace/drivers.js';
import { ALL_TIME } from '../../sim/trace/sampler.js';
import type { BrokenClaim, Invariant } from '../contract.js';
import { cellName, ramDifference } from './differences.js';
import type { Failure } from './property.js';
import { Watch } from './watch.js';

type Breach = Pick<Failure, 'message' | 'reads' | 'signals'>;

/** The RAM byte that changed, to show when `unchanged(ram)` fails. */
function movedCell({ now, past, description }: Watch): BrokenClaim['values'] {
  const cell = ramDifference(now.core, past.core);
  if (!cell) return {};
  const name = cellName(description, cell.address);
  return { [name]: cell.bytes[0], [`past(${name})`]: cell.bytes[1] };
}

/** The pins that values such as `SEG(n)` and `share(com, seg)` are about. */
function driversIn(values: BrokenClaim['values'], { description }: Watch): string[] {
  const numberOf = (text: string): number => Number(values[text.trim()] ?? text);
  const com = (text: string): string => `levels.${comName(numberOf(text), description.iconCom)}`;
  const seg = (text: string): string => `levels.SEG${numberOf(text)}`;
  return Object.keys(values).flatMap((text) => {
    const [, name, first, second] = /\b(SEG|COM|scanned|share|rms|dc)\(([^,()]+),?([^()]*)\)/.exec(text) ?? [];
    return name ? [name === 'SEG' ? seg(first) : com(first), ...(second ? [seg(second)] : [])] : [];
  });
}

function breachOf({ name, signals = [] }: Invariant, broken: BrokenClaim, watch: Watch): Breach {
  const { claim, origin } = broken;
  const values = { ...broken.values, ...(claim.includes('unchanged(ram)') && movedCell(watch)) };
  // A branch that was not taken may read outside the glass, and so have no value.
  const shown = Object.entries(values).flatMap(([text, value]) =>
    value === undefined ? [] : `${text}=${typeof value === 'number' ? round(value, 6) : value}`,
  );
  const words = Object.keys(values).flatMap((text) => text.match(/[A-Za-z_]\w*/g) ?? []);
  const reads = words.map((word) => (['ram', 'written'].includes(word) ? RAM : word));
  return {
    message: `${name} is broken. It claims ${claim}${shown.length > 0 ? `, but ${shown.join(', ')}` : ''}.${origin ? ` See ${origin}.` : ''}`,
    reads,
    signals: [...signals, ...words, ...driversIn(values, watch)],
  };
}

/** How the invariant is broken, or else whether it applied. */
export function judge(invariant: Invariant, watch: Watch): Breach | boolean {
  const verdict = invariant.check(watch);
  return typeof verdict === 'boolean' ? verdict : breachOf(invariant, verdict, watch);
}

/** Judges invariants after each step of the display clock, and keeps the first failure of each. */
export class ScanJudge implements Listener {
  readonly scanWindow = ALL_TIME;
  readonly failures = new Map<string, Breach>();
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
      if (typeof verdict === 'object' && !this.failures.has(invariant.name)) this.failures.set(invariant.name, verdict);
    }
    this.watch.before('');
  }
}
