// Guesses a whole map, its bus included, where the names settle none.
import type { Capture } from '../capture.js';
import type { Survey } from '../survey.js';
import { guessStrobe, guessWires, spareSignals } from './guess-wires.js';
import { type BusOption, hasAddressPin, hasNinthClock, isSerial, missingFrom, type PinMap } from './pin-map.js';
import { BYTE, type Connections, pinNamesOf, type Terminal } from './terminals.js';

/** Eight data lines and a strobe. RS does not move in a set-up. */
const PARALLEL_LINES = 9;

export function guessMap(capture: Capture, options: readonly BusOption[], survey: Survey): PinMap {
  const named = options.filter((option) => option.strobeNamed).sort((a, b) => b.strobeScore - a.strobeScore);
  const option = named.find(({ bus }) => hasAddressPin(bus)) ?? guessBus(capture, options, survey);
  // An analyser's own D0, D1… say nothing about the pins, unless all eight are there beside a named strobe.
  const dataNamed = option.strobeNamed && missingFrom(option).every(({ job }) => job !== 'data');
  const trusted = (terminal: Terminal): boolean =>
    option.given.has(terminal) ||
    (terminal.job === 'data' ? dataNamed : terminal.job !== 'strobe' || option.strobeNamed);
  const known = new Map([...option.wires].filter(([terminal]) => trusted(terminal)));
  const missing = pinNamesOf(missingFrom({ ...option, wires: known }));
  const doubt = `the signals' names do not say which is ${missing.join(', ') || 'the bus'}.`;
  const guessed = option.terminals.filter((terminal) => !known.has(terminal));
  const guess = { ...option, doubt, guessed, wires: guessWires(capture, survey, option.terminals, known) };
  const withoutAddress = options.find(
    ({ bus }) => !hasAddressPin(bus) && !hasNinthClock(bus) && bus.protocol === option.bus.protocol,
  );
  const lacksOnlyAddress = missingFrom(guess).every(({ job }) => job === 'address') && missingFrom(guess).length > 0;
  return withoutAddress && lacksOnlyAddress ? { ...guess, bus: withoutAddress.bus } : guess;
}

/** How many lines change, other than those in `wires`. A vector of a byte counts as eight. */
export function busyLines(capture: Capture, survey: Survey, wires: Connections = new Map()): number {
  const busy = spareSignals(capture, survey, wires);
  return busy.reduce((sum, { width }) => sum + (width === 1 || width === BYTE ? width : 0), 0);
}

function guessBus(capture: Capture, options: readonly BusOption[], survey: Survey): BusOption {
  const lines = busyLines(capture, survey);
  const strobe = guessStrobe(spareSignals(capture, survey, new Map()), survey);
  const idlesHigh = strobe !== undefined && survey.idleLevels[strobe.channel] === 1;
  const fits = ({ bus, terminals }: BusOption): boolean =>
    lines < PARALLEL_LINES ? isSerial(bus) : !isSerial(bus) && terminals[0].idle === Number(idlesHigh);
  return options.find((option) => fits(option) && hasAddressPin(option.bus)) ?? options[0];
}
