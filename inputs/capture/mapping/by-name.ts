import type { CaptureSignal } from '../capture.js';
import { BORROWED_NAME, type NameReading, namesDisplay, type PinNames, wordsOf } from './names.js';
import {
  BYTE,
  type Connections,
  isSignalBit,
  netOf,
  netsOf,
  ownName,
  type SignalBit,
  type Source,
  type Terminal,
} from './terminals.js';

/** One way to wire a bus. */
export interface Match {
  readonly wires: Connections;
  /** The strobe has a name of its own, and not only that of the data pin that it shares. */
  readonly strobeNamed: boolean;
  /** How well the strobe's name fits, and how well those of the whole bus do. */
  readonly strobeScore: number;
  readonly score: number;
  /** Terminals that several signals fit equally well. */
  readonly ties: ReadonlyMap<Terminal, readonly SignalBit[]>;
}

interface Candidate {
  readonly probe: SignalBit;
  readonly reading: NameReading;
  readonly scopeScore: number;
}

/** A candidate for one terminal, scored by its name and scope alone. */
interface Fit extends Candidate {
  readonly score: number;
}

const GIVEN = 1000;
const SAME_SCOPE = 40;
const SAME_PREFIX = 25;
const BUS_SCOPE = 30;
const DISPLAY_SCOPE = 15;
/** Where a net appears at several depths, the shallowest is nearest to the pins. */
const DEPTH_COST = 1 / 64;
const STROBES_TRIED = 8;

/** Finds a bus's pins among a capture's signals by their names. */
export class NameMatcher {
  private readonly byStem = new Map<string, Candidate[]>();
  private readonly readings = new Map<string, NameReading | undefined>();

  constructor(
    signals: readonly CaptureSignal[],
    private readonly names: PinNames,
  ) {
    for (const signal of signals.filter(({ width }) => width === 1 || width === BYTE)) {
      let score: number | undefined;
      for (let offset = 0; offset < signal.width; offset++) {
        const reading = this.read(signal.width === 1 ? ownName(signal) : `${ownName(signal)}${offset}`);
        if (!reading || (signal.width > 1 && !/^d\D*\d$/.test(reading.stem))) break;
        score ??= scopeScore(signal.scope);
        if (!this.byStem.has(reading.stem)) this.byStem.set(reading.stem, []);
        this.byStem.get(reading.stem)?.push({ probe: { signal, offset }, reading, scopeScore: score });
      }
    }
  }

  /** Tries each likely strobe, since the other pins are most often beside it. */
  match(terminals: readonly Terminal[], given: Connections): Match {
    const [strobe] = terminals;
    const fits = new Map(terminals.map((terminal) => [terminal, given.has(terminal) ? [] : this.fitsOf(terminal)]));
    const taken = netsOf(given);
    const strobes = (fits.get(strobe) ?? []).filter(({ probe }) => !taken.has(netOf(probe)));
    const [best, ...others] = strobes
      .sort((a, b) => b.score - a.score)
      .slice(0, STROBES_TRIED)
      .map(({ probe, score }) => this.around(strobe, fits, new Map([...given, [strobe, probe]]), score))
      .sort((a, b) => b.score - a.score);
    if (!best) return this.around(strobe, fits, given, given.has(strobe) ? GIVEN : 0);
    const rivals = [best, ...others.filter(({ score }) => score === best.score)];
    const probes = distinct(rivals.map(({ wires }) => wires.get(strobe) as SignalBit));
    return probes.length > 1 ? { ...best, ties: new Map([[strobe, probes], ...best.ties]) } : best;
  }

  /** A design repeats its names in every instance, so each is taken apart once. */
  private read(name: string): NameReading | undefined {
    if (!this.readings.has(name)) this.readings.set(name, this.names.read(name));
    return this.readings.get(name);
  }

  private fitsOf(terminal: Terminal): Fit[] {
    const candidates = this.names.stemsOf(terminal).flatMap((stem) => this.byStem.get(stem) ?? []);
    return candidates.map(({ probe, reading, scopeScore }) => {
      return { probe, reading, scopeScore, score: this.names.score(reading, terminal) + scopeScore };
    });
  }

  private around(strobe: Terminal, fits: ReadonlyMap<Terminal, Fit[]>, known: Connections, strobeScore: number): Match {
    const wires = new Map<Terminal, Source>(known);
    const ties = new Map<Terminal, SignalBit[]>();
    const source = known.get(strobe);
    const signal = isSignalBit(source) ? source.signal : undefined;
    const reading = signal?.width === 1 ? this.read(ownName(signal)) : undefined;
    let score = strobeScore;
    for (const [terminal, candidates] of fits) {
      if (terminal === strobe) continue;
      const best = this.bestOf(terminal, candidates, netsOf(wires), signal?.scope, reading?.prefix ?? '');
      if (best.probes.length === 0) continue;
      if (best.probes.length > 1) ties.set(terminal, best.probes);
      wires.set(terminal, best.probes[0]);
      if (terminal.job !== 'reset' && terminal.job !== 'other') score += best.score;
    }
    const strobeNamed = strobeScore === GIVEN || (!!reading && this.names.score(reading, strobe) > BORROWED_NAME);
    return { wires, ties, strobeNamed, strobeScore, score };
  }

  /** The nets that fit best, beside a strobe with this scope and prefix. */
  private bestOf(
    { job, tie }: Terminal,
    fits: readonly Fit[],
    taken: ReadonlySet<number>,
    scope: string | undefined,
    prefix: string,
  ): { probes: SignalBit[]; score: number } {
    const clocked = job === 'reset' ? this.scopesWithOwnClock(taken) : undefined;
    let best = { probes: [] as SignalBit[], score: Number.NEGATIVE_INFINITY };
    for (const { probe, reading, score: nameScore } of fits) {
      const sameScope = probe.signal.scope === scope;
      const samePrefix = reading.prefix === prefix;
      const score = nameScore + (sameScope ? SAME_SCOPE : 0) + (samePrefix ? SAME_PREFIX : 0);
      if (score < best.score || taken.has(netOf(probe)) || (job === 'other' && !sameScope)) continue;
      // A pin that can be done without is better tied than taken from another device.
      const foreign = !samePrefix && reading.prefix !== '' && !reading.namesDisplay;
      if (foreign && tie !== undefined && !(job === 'select' && sameScope)) continue;
      // A plain `rst` beside a `clk` that is not our clock resets a design, not the display.
      if (clocked?.has(probe.signal.scope) && isPlainReset(reading)) continue;
      if (score > best.score) best = { probes: [], score };
      best.probes.push(probe);
    }
    return { probes: distinct(best.probes), score: best.score };
  }

  private scopesWithOwnClock(taken: ReadonlySet<number>): Set<string> {
    const clocks = ['clk', 'clock'].flatMap((stem) => this.byStem.get(stem) ?? []);
    return new Set(clocks.filter(({ probe }) => !taken.has(netOf(probe))).map(({ probe }) => probe.signal.scope));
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

function distinct(probes: readonly SignalBit[]): SignalBit[] {
  const seen = new Set<number>();
  return probes.filter((probe) => !seen.has(netOf(probe)) && seen.add(netOf(probe)));
}
