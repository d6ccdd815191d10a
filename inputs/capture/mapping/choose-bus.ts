// Chooses among the buses whose pins the names all find.
import { framingOf } from '../../../sim/buses/index.js';
import type { Capture } from '../capture.js';
import type { Survey } from '../survey.js';
import { spareSignals } from './guess-wires.js';
import { type BusOption, hasAddressPin, hasNinthClock, isSerial, type PinMap } from './pin-map.js';
import { isSignalBit, ownName } from './terminals.js';

/** A name that fits this much better than another settles which bus it is. */
const CLEAR_LEAD = 15;
/** A bus whose bytes make up no more than this share of the transfers is not the one. */
const MOSTLY = 0.5;

/**
 * Traffic in nine-clock bytes proves a bus, whatever else the names fit. Other traffic under a chip select rules those
 * buses out. Otherwise the names decide.
 */
export function sortByTraffic<Each extends PinMap>(
  options: readonly Each[],
  shareOf: (option: PinMap) => number | undefined,
): Record<'proved' | 'possible', Each[]> {
  if (!options.some(({ bus }) => hasNinthClock(bus))) return { proved: [], possible: [...options] };
  const shares = new Map(options.filter(({ bus }) => isSerial(bus)).map((option) => [option, shareOf(option)]));
  const rivals = [...shares].map(([{ bus }, share = 0]) => (hasNinthClock(bus) ? 0 : share));
  const hasSelections = [...shares].some(([{ bus }, share]) => framingOf(bus).hasSelectPin && share !== undefined);
  return {
    proved: options.filter((option) => (shares.get(option) ?? 0) > Math.max(MOSTLY, ...rivals)),
    possible: options.filter(({ bus }) => !hasNinthClock(bus) || !hasSelections),
  };
}

function strobeChanges({ terminals, wires }: PinMap, { changes }: Survey): number {
  const strobe = wires.get(terminals[0]);
  return isSignalBit(strobe) ? changes[strobe.signal.channel] : 0;
}

/** Rules out a bus that the names fit only because something else was not recognised. */
export function isSafe(
  option: BusOption,
  complete: readonly BusOption[],
  capture: Capture,
  survey: () => Survey,
): boolean {
  const { bus, terminals, wires } = option;
  if (!isSerial(bus)) return true;
  const spare = (): string[] => spareSignals(capture, survey(), wires).map(ownName);
  // D6 and D7 are SCLK and SID only if nothing else moves, or a parallel bus's strobes are there to compare.
  const strobe = wires.get(terminals[0]);
  const inVector = isSignalBit(strobe) && strobe.signal.width > 1;
  const rivalled = complete.some((other) => !isSerial(other.bus));
  if (!option.strobeNamed && !rivalled && (inVector || spare().length > 0)) return false;
  if (hasAddressPin(bus)) return true;
  // With no RS in sight, any other busy line might be it.
  if (complete.some((other) => isSerial(other.bus) && hasAddressPin(other.bus))) return false;
  return spare().every((name) => /miso|cipo|poci/i.test(name));
}

/** Of the buses whose strobes are named about as well as the best, takes the one whose strobe is busiest. */
export function chooseBus(usable: readonly BusOption[], survey: () => Survey): BusOption {
  const ranked = usable.toSorted((a, b) => b.strobeScore - a.strobeScore || b.score - a.score);
  const busy = ranked.filter((option) => strobeChanges(option, survey()) > 1);
  const [best, ...others] = busy.length > 0 ? busy : ranked;
  const close = [best, ...others.filter(({ strobeScore }) => strobeScore > best.strobeScore - CLEAR_LEAD)];
  return close.sort((a, b) => strobeChanges(b, survey()) - strobeChanges(a, survey()))[0];
}
