// The selects of a module, which makers label in several ways and with either polarity.
import type { CaptureSignal } from '../capture.js';
import type { Match } from './by-name.js';
import { type Connections, isSignalBit, ownName, type Terminal } from './terminals.js';

/** `lcd_nCS_A` has a prefix, a mark of a low active level, and a letter or digit that says which chip. */
const SELECT_NAME = /^(|.*?[^a-z])([/~!]|n_?)?cs[_ ]?([\da-z])(#|_?[nb]|_l)?(?![\da-z])/i;

/** What follows CS in each way of labelling this many chips from the left, other than CS1 upwards. */
function labellings(chips: number): string[] {
  const sides = chips === 2 ? ['lr'] : chips === 3 ? ['lmr', 'lcr'] : [];
  return ['0123'.slice(0, chips), 'abcd'.slice(0, chips), ...sides];
}

function readSelect(signal: CaptureSignal): { group: string; label: string; isActiveLow: boolean } | undefined {
  const [whole, prefix, before, label, after] = SELECT_NAME.exec(ownName(signal)) ?? [];
  if (whole === undefined || signal.width !== 1) return undefined;
  return { group: `${signal.scope} ${prefix}`, label: label.toLowerCase(), isActiveLow: Boolean(before ?? after) };
}

/** A signal for each chip, all in one scope and with one prefix. */
function findFamily(signals: readonly CaptureSignal[], chips: number): CaptureSignal[] | undefined {
  const groups = new Map<string, Map<string, CaptureSignal>>();
  for (const signal of signals) {
    const { group, label } = readSelect(signal) ?? {};
    if (group && label) groups.set(group, (groups.get(group) ?? new Map()).set(label, signal));
  }
  for (const members of groups.values()) {
    for (const labels of labellings(chips)) {
      const family = [...labels].flatMap((label) => members.get(label) ?? []);
      if (family.length === chips) return family;
    }
  }
}

/** Completes the selects that were found by name, and inverts those marked active low if the module's are active high. */
export function withModuleSelects(
  match: Match,
  terminals: readonly Terminal[],
  given: Connections,
  signals: readonly CaptureSignal[],
): Match {
  const named = match.wires;
  const selects = terminals.filter(({ isModuleSelect }) => isModuleSelect);
  const isOpen = selects.some((select) => !named.has(select)) && !selects.some((select) => given.has(select));
  const family = isOpen ? findFamily(signals, selects.length) : undefined;
  const wires = new Map(named);
  for (const [index, select] of selects.entries()) {
    const source = family ? { signal: family[index], offset: 0 } : named.get(select);
    if (given.has(select) || !isSignalBit(source)) continue;
    wires.set(select, { ...source, inverted: select.idle === 0 && readSelect(source.signal)?.isActiveLow });
  }
  const ties = new Map([...match.ties].filter(([terminal]) => !(family && terminal.isModuleSelect)));
  return { ...match, wires, ties };
}

/**
 * The first lines that act as the selects: some line is active at every strobe, and each is the only one at some.
 * Each of `patterns` has a bit for each line that is active at a strobe. Gives the numbers of those bits.
 */
export function selectsByActivity(patterns: readonly number[], lines: readonly number[], chips: number): number[] {
  const search = (chosen: readonly number[], from: number): readonly number[] | undefined => {
    const mask = chosen.reduce((all, line) => all | (1 << line), 0);
    if (!chosen.every((line) => patterns.some((pattern) => (pattern & mask) === 1 << line))) return undefined;
    if (chosen.length === chips) return patterns.every((pattern) => pattern & mask) ? chosen : undefined;
    for (let next = from; next < lines.length; next++) {
      const found = search([...chosen, lines[next]], next + 1);
      if (found) return found;
    }
  };
  return [...(search([], 0) ?? [])];
}
