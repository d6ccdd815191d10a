// What a replay tells the user about the capture itself.
import { framingOf } from '../../../sim/buses/index.js';
import type { FindingText } from '../../../sim/findings/findings.js';
import { formatTime } from '../../../sim/text/quantities.js';
import type { Capture } from '../capture.js';
import { mapText } from '../mapping/describe.js';
import type { PinMap } from '../mapping/pin-map.js';
import { isSignalBit } from '../mapping/terminals.js';

const INIT_ADVICE = 'If the capture begins after the set-up, play that first with --init FILE.lcd.';

function note(rule: string, message: string, fix = ''): FindingText {
  return { rule, severity: 'note', message, fix, source: '' };
}

/** Modules come with selects of either polarity. With two chips the wrong one only swaps the halves of the picture. */
function selectAdvice({ terminals, wires }: PinMap): string {
  const selects = terminals.filter(({ isModuleSelect }) => isModuleSelect);
  if (selects.length === 0 || !selects.every((select) => isSignalBit(wires.get(select)))) return '';
  return ` The selects are taken to be active ${selects[0].idle ? 'low' : 'high'}. If parts of the picture are swapped or repeated, invert them with ~SIGNAL.`;
}

/** What was assumed before the first pin moved. `startPs` is the board's time at the capture's time 0. */
export function openingNotes(capture: Capture, map: PinMap, startPs: number): FindingText[] {
  const named = new Map([...map.wires].filter(([terminal]) => !map.given.has(terminal)));
  const tied = map.terminals.filter((terminal) => terminal.job !== 'other' && !map.wires.has(terminal));
  const { hasAddressPin, hasSelectPin } = framingOf(map.bus);
  const lacksAddress = hasAddressPin || !hasSelectPin ? '' : ', since there is no RS';
  const { levelAssumptions = [] } = capture;
  const assumptions = capture.assumptions.filter((text) => !levelAssumptions.includes(text));
  if (startPs > 0) assumptions.push(`The capture follows the script, so ${formatTime(startPs)} is added to its times.`);
  return [
    named.size > 0 &&
      note(
        'pins-assumed',
        `The bus is ${map.bus.name}${lacksAddress}, and by their names the pins are ${mapText({ ...map, wires: named }, ', ')}.`,
        `If that is wrong, give --bus or --map PIN=SIGNAL.${selectAdvice(map)}`,
      ),
    tied.length > 0 &&
      note(
        'pins-tied',
        `No signal was taken for these pins, so they are tied: ${tied.map(({ name, tie }) => `${name} ${tie ? 'high' : 'low'}`).join(', ')}.`,
      ),
    levelAssumptions.length > 0 && note('levels-assumed', levelAssumptions.join(' ')),
    assumptions.length > 0 && note('times-assumed', assumptions.join(' ')),
  ].filter((text) => text !== false);
}

export function strayBitsNote(bits: number): FindingText {
  const count = bits === 1 ? 'bit was' : `${bits} bits were`;
  return note('starts-mid-byte', `The capture starts inside a byte, so its first ${count} skipped.`);
}

export function lateStartNote(): FindingText {
  return note('starts-late', 'The capture holds no reset, and does not switch the drive voltages on.', INIT_ADVICE);
}

export function lossWarning(loss: string): FindingText {
  return {
    rule: 'capture-incomplete',
    severity: 'warning',
    message: `${loss} The result is what the rest of the capture gives.`,
    fix: 'Save or copy the capture again.',
    source: '',
  };
}

export function earlyEndNote(): FindingText {
  return note('ends-mid-transfer', 'The capture ends while the chip is selected, so the last transfer may be short.');
}

export function silenceWarning(map: PinMap): FindingText {
  return {
    rule: 'no-traffic',
    severity: 'warning',
    message: `No byte of the capture reached the chip: ${map.terminals[0].name} made none while the chip was ${framingOf(map.bus).hasSelectPin ? 'selected' : 'addressed'} and out of reset.`,
    fix: 'Check the pins with stnsim signals. In --map, ~SIGNAL inverts a signal, and low or high ties a pin.',
    source: '',
  };
}
