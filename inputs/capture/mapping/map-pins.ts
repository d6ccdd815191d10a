import { findBus, framingOf, isSameFraming } from '../../../sim/buses/index.js';
import type { Pinout } from '../../../sim/buses/pin-layout.js';
import type { Bus, Instruction } from '../../../sim/contract.js';
import { InputError, quote, suggest } from '../../../sim/text/input-error.js';
import type { Capture } from '../capture.js';
import { type Survey, surveyCapture } from '../survey.js';
import { type Match, NameMatcher } from './by-name.js';
import { wholeShare } from './by-traffic.js';
import {
  ANY_SERIAL_CHIP,
  carriedOver,
  exchanged,
  type ForeignBus,
  foreignBusOf,
  nineBitBySense,
} from './foreign-bus.js';
import { guessStrobe, guessWires, spareSignals } from './guess.js';
import { parseMap, wiresOn } from './map-option.js';
import { withModuleSelects } from './module-selects.js';
import { PinNames } from './names.js';
import { type Connections, isSignalBit, ownName, type Terminal, terminalsOf } from './terminals.js';

export interface MapRequest {
  readonly bus?: string;
  /** Each as `--map` takes it. */
  readonly map?: readonly string[];
  /** The chip's, for telling a bus by the sense of its commands. */
  readonly instructions?: readonly Instruction[];
  /** Saves reading the capture again. */
  readonly survey?: Survey;
}

/** Which signal is on which pin. */
export interface PinMap {
  readonly bus: Bus;
  readonly terminals: readonly Terminal[];
  readonly wires: Connections;
  /** The part of `wires` that the user gave. */
  readonly given: Connections;
  /** Why names and `--map` do not settle it, if they do not, and the terminals whose wires are then guesses. */
  readonly doubt?: string;
  readonly guessed: readonly Terminal[];
  /** Set if the traffic is certainly of another bus than `bus`. */
  readonly foreign?: ForeignBus;
}

type Option = PinMap & Match;

/** A name that fits this much better than another settles which bus it is. */
const CLEAR_LEAD = 15;
/** Eight data lines and a strobe. RS does not move in a set-up. */
const PARALLEL_LINES = 9;
/** A clock, its data, and RS or a chip select. */
const LINES_OF_A_BUS = 3;

/** A bus whose bytes make up no more than this share of the transfers is not the one. */
const MOSTLY = 0.5;

const hasNinthClock = (bus: Bus): boolean => framingOf(bus).clocksPerByte > 8;
const isSerial = (bus: Bus): boolean => framingOf(bus).clocksPerByte > 1;
const hasAddressPin = (bus: Bus): boolean => framingOf(bus).hasAddressPin;

export function mapPins(capture: Capture, chip: Pinout, request: MapRequest = {}): PinMap {
  let surveyed = request.survey;
  const survey = (): Survey => {
    surveyed ??= surveyCapture(capture);
    return surveyed;
  };
  const map = mapOwnBuses(capture, chip, request, survey);
  return (map.doubt && mapForeignBus(capture, chip, request, survey)) || map;
}

/** No choice of signals suits the traffic of a bus that the chip is not on. So the map is settled, and the replay says why it fails. */
function mapForeignBus(capture: Capture, chip: Pinout, request: MapRequest, survey: () => Survey): PinMap | undefined {
  let lines: PinMap;
  try {
    lines = mapOwnBuses(capture, ANY_SERIAL_CHIP, { map: request.map }, survey);
  } catch (error) {
    // The user has mapped pins that no serial bus has.
    if (error instanceof InputError) return undefined;
    throw error;
  }
  // Where more lines move, the display may be on those: a parallel bus, or SPI beside a sensor's I2C.
  if (!lines.given.has(lines.terminals[0]) && busyLines(capture, survey(), lines.wires) >= LINES_OF_A_BUS)
    return undefined;
  const { instructions } = request;
  const foreign = foreignBusOf(capture, lines) ?? (instructions && nineBitBySense(capture, lines, instructions));
  const bus = findBus(chip, request.bus);
  const allowed = request.bus === undefined ? chip.buses : [bus];
  if (!foreign || allowed.some((each) => isSameFraming(each, foreign.bus))) return undefined;
  const terminals = terminalsOf(chip, bus);
  const wires = isSerial(bus) ? carriedOver(foreign, terminals).wires : new Map();
  return { bus, terminals, wires, given: new Map(), guessed: [], foreign };
}

function mapOwnBuses(capture: Capture, chip: Pinout, request: MapRequest, survey: () => Survey): PinMap {
  const options = matchEachBus(capture, chip, request);
  const complete = options.filter((option) => missingFrom(option).length === 0);
  const shareOf = (option: PinMap): number | undefined => wholeShare(capture, chip, option);
  const { proved, possible } =
    options.length === 1 ? { proved: complete, possible: [] } : sortByTraffic(complete, shareOf);
  const usable = proved.length > 0 ? proved : possible.filter((each) => isSafe(each, possible, capture, survey));
  // A bus with its clock and data exchanged is still that bus, and the replay says what is wrong with it.
  const chosen =
    usable.length > 1
      ? chooseBus(usable, survey)
      : (usable[0] ?? sortByTraffic(complete, (option) => shareOf(exchanged(option))).proved[0]);
  if (!chosen) {
    const guesses = options
      .filter(({ bus }) => hasNinthClock(bus))
      .map((option) => guessMap(capture, [option], survey()));
    const [fitting] = sortByTraffic(
      guesses.filter((guess) => missingFrom(guess).length === 0),
      shareOf,
    ).proved;
    return fitting ?? guessMap(capture, options, survey());
  }
  const [tie] = chosen.ties;
  if (!tie) return chosen;
  const rivals = tie[1].slice(0, 3).map(({ signal }) => signal.name);
  return { ...chosen, guessed: [...chosen.ties.keys()], doubt: `${tie[0].name} could be ${rivals.join(' or ')}.` };
}

/**
 * Traffic in nine-clock bytes proves a bus, whatever else the names fit. Other traffic under a chip select rules those
 * buses out. Otherwise the names decide.
 */
function sortByTraffic<Each extends PinMap>(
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

function matchEachBus(capture: Capture, chip: Pinout, request: MapRequest): Option[] {
  const all = chip.buses.map((bus) => ({ bus, terminals: terminalsOf(chip, bus) }));
  const wanted = all.filter(({ bus }) => request.bus === undefined || bus === findBus(chip, request.bus));
  const names = new PinNames(all.flatMap(({ terminals }) => terminals));
  const entries = parseMap(request.map ?? [], capture.signals);
  const matcher = new NameMatcher(capture.signals, names);
  const options = wanted.flatMap(({ bus, terminals }) => {
    const given = wiresOn(terminals, entries, names);
    if (!given) return [];
    const match = withModuleSelects(matcher.match(terminals, given), terminals, given, capture.signals);
    // A whole data bus puts something on SCLK's pin, without saying that the bus is serial.
    const borrowed = isSerial(bus) && entries.some(({ pin }) => pin === 'DB0');
    return { bus, terminals, given, guessed: [], ...match, ...(borrowed && { strobeNamed: false, strobeScore: 0 }) };
  });
  if (options.length > 0) return options;
  const pins = [
    ...new Set(wanted.flatMap(({ terminals }) => terminals.map(({ name }) => name.replace(/^DB\d$/, 'DB')))),
  ];
  const stranger = entries.find((entry) => wanted.every((each) => !wiresOn(each.terminals, [entry], names)));
  if (!stranger) throw new InputError('--map mixes the pins of different buses.');
  const where = request.bus ? ` on the ${request.bus} bus` : '';
  throw new InputError(`--map: there is no pin ${quote(stranger.pin)}${where}. ${suggest(stranger.pin, pins)}`);
}

function missingFrom({ terminals, wires }: PinMap): Terminal[] {
  return terminals.filter((terminal) => terminal.tie === undefined && !wires.has(terminal));
}

function strobeChanges({ terminals, wires }: PinMap, { changes }: Survey): number {
  const strobe = wires.get(terminals[0]);
  return isSignalBit(strobe) ? changes[strobe.signal.channel] : 0;
}

/** Rules out a bus that the names fit only because something else was not recognised. */
function isSafe(option: Option, complete: readonly Option[], capture: Capture, survey: () => Survey): boolean {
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

function chooseBus(usable: readonly Option[], survey: () => Survey): Option {
  const ranked = usable.toSorted((a, b) => b.strobeScore - a.strobeScore || b.score - a.score);
  const busy = ranked.filter((option) => strobeChanges(option, survey()) > 1);
  const [best, ...others] = busy.length > 0 ? busy : ranked;
  const close = [best, ...others.filter(({ strobeScore }) => strobeScore > best.strobeScore - CLEAR_LEAD)];
  return close.sort((a, b) => strobeChanges(b, survey()) - strobeChanges(a, survey()))[0];
}

function guessMap(capture: Capture, options: readonly Option[], survey: Survey): PinMap {
  const named = options.filter((option) => option.strobeNamed).sort((a, b) => b.strobeScore - a.strobeScore);
  const option = named.find(({ bus }) => hasAddressPin(bus)) ?? guessBus(capture, options, survey);
  // An analyser's own D0, D1… say nothing about the pins, unless all eight are there beside a named strobe.
  const dataNamed = option.strobeNamed && missingFrom(option).every(({ job }) => job !== 'data');
  const trusted = (terminal: Terminal): boolean =>
    option.given.has(terminal) ||
    (terminal.job === 'data' ? dataNamed : terminal.job !== 'strobe' || option.strobeNamed);
  const known = new Map([...option.wires].filter(([terminal]) => trusted(terminal)));
  const missing = missingFrom({ ...option, wires: known }).map(({ name }) => name.replace(/^DB\d$/, 'DB'));
  const doubt = `the signals' names do not say which is ${[...new Set(missing)].join(', ') || 'the bus'}.`;
  const guessed = option.terminals.filter((terminal) => !known.has(terminal));
  const guess = { ...option, doubt, guessed, wires: guessWires(capture, survey, option.terminals, known) };
  const withoutAddress = options.find(
    ({ bus }) => !hasAddressPin(bus) && !hasNinthClock(bus) && bus.protocol === option.bus.protocol,
  );
  const lacksOnlyAddress = missingFrom(guess).every(({ job }) => job === 'address') && missingFrom(guess).length > 0;
  return withoutAddress && lacksOnlyAddress ? { ...guess, bus: withoutAddress.bus } : guess;
}

function busyLines(capture: Capture, survey: Survey, wires: Connections = new Map()): number {
  const busy = spareSignals(capture, survey, wires);
  return busy.reduce((sum, { width }) => sum + (width === 1 || width === 8 ? width : 0), 0);
}

function guessBus(capture: Capture, options: readonly Option[], survey: Survey): Option {
  const lines = busyLines(capture, survey);
  const strobe = guessStrobe(spareSignals(capture, survey, new Map()), survey);
  const idlesHigh = strobe !== undefined && survey.idleLevels[strobe.channel] === 1;
  const fits = ({ bus, terminals }: Option): boolean =>
    lines < PARALLEL_LINES ? isSerial(bus) : !isSerial(bus) && terminals[0].idle === Number(idlesHigh);
  return options.find((option) => fits(option) && hasAddressPin(option.bus)) ?? options[0];
}
