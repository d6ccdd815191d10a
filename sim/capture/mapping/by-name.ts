import type { CaptureSignal } from '../capture.js';
import { BORROWED_NAME, type NameReading, namesDisplay, type PinNames, wordsOf } from './names.js';
import { isProbe, netOf, netsOf, ownName, type Probe, type Source, type Terminal, type Wires } from './terminals.js';

/** One way to wire a bus. */
export interface Match {
  readonly wires: Wires;
  /** The strobe has a name of its own, and not only that of the data pin that it shares. */
  readonly strobeNamed: boolean;
  /** How well the strobe's name fits, and how well those of the whole bus do. */
  readonly strobeScore: number;
  readonly score: number;
  /** Terminals that several signals fit equally well. */
  readonly ties: ReadonlyMap<Terminal, readonly Probe[]>;
}

interface Candidate extends Probe {
  readonly reading: NameReading;
}

const GIVEN = 1000;
const SAME_SCOPE = 40;
const SAME_PREFIX = 25;
const BUS_SCOPE = 30;
const DISPLAY_SCOPE = 15;
/** Where a net appears at several depths, the shallowest is nearest to the pins. */
const DEPTH_COST = 1 / 64;
const STROBES_TRIED = 16;
const BYTE = 8;

/** Finds a bus's pins among a capture's signals by their names. */
export class NameMatcher {
  private readonly candidates: Candidate[];

  constructor(
    signals: readonly CaptureSignal[],
    private readonly names: PinNames,
  ) {
    this.candidates = signals.flatMap((signal) => {
      const offsets = Array.from(
        { length: signal.width === 1 || signal.width === BYTE ? signal.width : 0 },
        (_, i) => i,
      );
      return offsets.flatMap((offset) => {
        const reading = names.read(signal.width === 1 ? ownName(signal) : `${ownName(signal)}${offset}`);
        const bitOfBus = signal.width === 1 || /^d\D*\d$/.test(reading?.stem ?? '');
        return reading && bitOfBus ? { signal, offset, reading } : [];
      });
    });
  }

  /** Tries each likely strobe, since the other pins are most often beside it. */
  match(terminals: readonly Terminal[], given: Wires): Match {
    const [strobe] = terminals;
    const strobes = given.has(strobe) ? [] : this.rank(strobe, netsOf(given)).slice(0, STROBES_TRIED);
    const matches = strobes.map(({ probe, score }) =>
      this.around(terminals, new Map([...given, [strobe, probe]]), score),
    );
    const [best, ...others] = matches.sort((a, b) => b.score - a.score);
    if (!best) return this.around(terminals, given, given.has(strobe) ? GIVEN : 0);
    const rivals = [best, ...others.filter(({ score }) => score === best.score)];
    const probes = distinct(rivals.map(({ wires }) => wires.get(strobe) as Probe));
    return probes.length > 1 ? { ...best, ties: new Map([[strobe, probes], ...best.ties]) } : best;
  }

  private around(terminals: readonly Terminal[], given: Wires, strobeScore: number): Match {
    const wires = new Map<Terminal, Source>(given);
    const ties = new Map<Terminal, Probe[]>();
    const strobe = given.get(terminals[0]);
    let score = strobeScore;
    for (const terminal of terminals.slice(1).filter((each) => !given.has(each))) {
      const ranked = this.rank(terminal, netsOf(wires), isProbe(strobe) ? strobe : undefined);
      if (ranked.length === 0) continue;
      const equal = distinct(ranked.filter((each) => each.score === ranked[0].score).map(({ probe }) => probe));
      if (equal.length > 1) ties.set(terminal, equal);
      wires.set(terminal, ranked[0].probe);
      if (terminal.job !== 'reset' && terminal.job !== 'other') score += ranked[0].score;
    }
    const reading = isProbe(strobe) && strobe.signal.width === 1 && this.names.read(ownName(strobe.signal));
    const strobeNamed = strobeScore === GIVEN || (!!reading && this.names.score(reading, terminals[0]) > BORROWED_NAME);
    return { wires, ties, strobeNamed, strobeScore, score };
  }

  private rank(terminal: Terminal, taken: ReadonlySet<number>, strobe?: Probe): { probe: Probe; score: number }[] {
    const strobePrefix = strobe && this.names.read(ownName(strobe.signal))?.prefix;
    const clocked = terminal.job === 'reset' ? this.scopesWithOwnClock(taken) : new Set<string>();
    const ranked = this.candidates.flatMap((candidate) => {
      const { signal, offset, reading } = candidate;
      const fit = this.names.score(reading, terminal);
      if (fit <= 0 || taken.has(netOf(candidate))) return [];
      const sameScope = signal.scope === strobe?.signal.scope;
      const samePrefix = reading.prefix === (strobePrefix ?? '');
      const foreign = !samePrefix && reading.prefix !== '' && !reading.namesDisplay;
      // A pin that can be done without is better tied than taken from another device.
      if (foreign && terminal.tie !== undefined && !(terminal.job === 'select' && sameScope)) return [];
      if (terminal.job === 'other' && !sameScope) return [];
      // A plain `rst` beside a `clk` that is not our clock resets a design, not the display.
      if (clocked.has(signal.scope) && isPlainReset(reading)) return [];
      const nearness = (sameScope ? SAME_SCOPE : 0) + (strobe && samePrefix ? SAME_PREFIX : 0);
      return { probe: { signal, offset }, score: fit + nearness + scopeScore(signal.scope) };
    });
    return ranked.sort((a, b) => b.score - a.score);
  }

  private scopesWithOwnClock(taken: ReadonlySet<number>): Set<string> {
    const clocks = this.candidates.filter((each) => /^(clk|clock)$/.test(each.reading.stem) && !taken.has(netOf(each)));
    return new Set(clocks.map(({ signal }) => signal.scope));
  }
}

function isPlainReset({ stem, prefix, namesDisplay }: NameReading): boolean {
  return /^(rst|reset)$/.test(stem) && !prefix && !namesDisplay;
}

function scopeScore(scope: string): number {
  const path = scope.split('.');
  const named = path.at(-1) === 'bus' ? BUS_SCOPE : namesDisplay(wordsOf(scope)) ? DISPLAY_SCOPE : 0;
  return named - path.length * DEPTH_COST;
}

function distinct(probes: readonly Probe[]): Probe[] {
  return [...new Map(probes.map((probe) => [netOf(probe), probe])).values()];
}
