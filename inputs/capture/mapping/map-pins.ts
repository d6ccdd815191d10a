import { findBus, isSameFraming } from '../../../sim/buses/index.js';
import type { Pinout } from '../../../sim/buses/pin-layout.js';
import type { Instruction } from '../../../sim/contract.js';
import { InputError, quote, suggest } from '../../../sim/text/input-error.js';
import type { Capture } from '../capture.js';
import { once } from '../once.js';
import { type Survey, surveyCapture } from '../survey.js';
import { NameMatcher } from './by-name.js';
import { wholeShare } from './by-traffic.js';
import { chooseBus, isSafe, sortByTraffic } from './choose-bus.js';
import { ANY_SERIAL_CHIP, carriedOver, exchanged, foreignBusOf, nineBitBySense } from './foreign-bus.js';
import { busyLines, guessMap } from './guess-map.js';
import { parseMap, wiresOn } from './map-option.js';
import { withModuleSelects } from './module-selects.js';
import { PinNames } from './names.js';
import { type BusOption, hasNinthClock, isSerial, missingFrom, type PinMap } from './pin-map.js';
import { pinNamesOf, terminalsOf } from './terminals.js';

export interface MapRequest {
  readonly bus?: string;
  /** Each as `--map` takes it. */
  readonly map?: readonly string[];
  /** The chip's, for telling a bus by the sense of its commands. */
  readonly instructions?: readonly Instruction[];
  /** Saves reading the capture again. */
  readonly survey?: Survey;
}

/** A clock, its data, and RS or a chip select. */
const LINES_OF_A_BUS = 3;

/** Finds the bus and its pins by the user's `--map`, then by names, then by traffic. What is left is guessed, and sets `doubt`. */
export function mapPins(capture: Capture, chip: Pinout, request: MapRequest = {}): PinMap {
  const survey = once(() => request.survey ?? surveyCapture(capture));
  const map = mapOwnBuses(capture, chip, request, survey);
  return (map.doubt && mapForeignBus(capture, chip, request, survey)) || map;
}

/**
 * Looks for the traffic of a bus that the chip is not on. No `--map` could mend that, so such a map counts as settled,
 * and the replay says what is wrong.
 */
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

function matchEachBus(capture: Capture, chip: Pinout, request: MapRequest): BusOption[] {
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
  const pins = pinNamesOf(wanted.flatMap(({ terminals }) => terminals));
  const stranger = entries.find((entry) => wanted.every((each) => !wiresOn(each.terminals, [entry], names)));
  if (!stranger) throw new InputError('--map mixes the pins of different buses.');
  const where = request.bus ? ` on the ${request.bus} bus` : '';
  throw new InputError(`--map: there is no pin ${quote(stranger.pin)}${where}. ${suggest(stranger.pin, pins)}`);
}
