// What a miswired bus is called, and what mends it.
import type { Board } from '../../../../sim/board/board.js';
import type { CommandRun } from '../../../../sim/board/command-history.js';
import { framingOf, isSameFraming } from '../../../../sim/buses/index.js';
import type { Bus } from '../../../../sim/contract.js';
import type { FindingText } from '../../../../sim/findings/findings.js';
import { hex } from '../../../../sim/text/quantities.js';
import type { Clocked } from './selections.js';

const BYTES_QUOTED = 8;

function error({ pins }: Board, rule: string, message: string, fix: string): FindingText {
  return { rule, severity: 'error', message, fix, source: pins.bus.source };
}

const commandsOf = (runs: readonly CommandRun[]): number[] => runs.flatMap(({ commands }) => commands);

function quoted(bytes: readonly number[]): string {
  return bytes.slice(0, BYTES_QUOTED).map(hex).join(' ') + (bytes.length > BYTES_QUOTED ? ' …' : '');
}

/** Quotes both readings from the first byte in which they differ. */
function contrast(taken: readonly CommandRun[], meant: readonly CommandRun[]): string {
  const [got, wanted] = [commandsOf(taken), commandsOf(meant)];
  const from = Math.max(
    0,
    wanted.findIndex((byte, index) => byte !== got[index]),
  );
  return `The chip takes ${quoted(got.slice(from)) || 'nothing'} where ${quoted(wanted.slice(from))} is meant.`;
}

export function wrongBus(board: Board, found: Bus): FindingText {
  const { name, buses } = board.chip.description;
  const own = buses.find((bus) => isSameFraming(bus, found));
  const traffic = framingOf(found).hasSelectPin
    ? '9-bit SPI, with a data/command bit ahead of each byte'
    : 'I2C, with a START, an address and nine clocks to a byte';
  const why = own ? `the chip is on its ${board.pins.bus.name} bus` : `the ${name} has no such bus`;
  const fix = own
    ? `Give --bus ${own.name}, and check that the module's straps choose that bus.`
    : `Send on one of its buses (${buses.map((bus) => bus.name).join(', ')}). Pins marked SCL and SDA are often SPI. If the module works, it has another controller: try 'stnsim identify'.`;
  return error(board, 'wrong-bus', `The capture is ${traffic}, and ${why}.`, fix);
}

export function linesSwapped(board: Board, meant: readonly CommandRun[] = []): FindingText {
  const { pins } = board;
  const [clock, data] = [pins.nameOf(pins.strobe), pins.nameOf(pins.data)];
  const bytes = meant.length > 0 ? ` The commands are then ${quoted(commandsOf(meant))}` : '';
  return error(
    board,
    'lines-swapped',
    `The traffic makes sense only with ${clock} and ${data} exchanged: the clock is on ${data}.${bytes}${bytes.endsWith('…') || !bytes ? '' : '.'}`,
    "Exchange the two wires, or the two pins in the firmware. If only the analyser's probes are crossed, exchange the signals with --map.",
  );
}

export function bitOrder(board: Board, taken: readonly CommandRun[], meant: readonly CommandRun[]): FindingText {
  const { isSerial, data } = board.pins;
  const [how, fix] = isSerial
    ? ['with the low bit first', 'Send the high bit first: MSBFIRST, or clear the LSB-first bit of the SPI port.']
    : [
        'with the eight data lines in reverse order',
        `Check the order of the wires to ${board.pins.nameOf(data)}. If only the analyser's probes are reversed, turn the range round in --map.`,
      ];
  return error(board, 'bit-order', `The commands make sense only ${how}. ${contrast(taken, meant)}`, fix);
}

export function bitsSlipped(
  board: Board,
  strays: readonly Clocked[],
  taken: readonly CommandRun[],
  meant: readonly CommandRun[],
): FindingText {
  const { pins } = board;
  const clock = pins.nameOf(pins.strobe);
  const edges = strays.length === 1 ? `one stray rise of ${clock}` : `${strays.length} stray rises of ${clock}`;
  const isInReset = strays.every((stray) => stray.isInReset);
  const cure = isInReset
    ? `Bring ${clock} to its idle level before the reset, or keep the chip deselected until then.`
    : `Bring ${clock} to its idle level before selecting the chip, and look for ringing on it.`;
  return error(
    board,
    'bits-slipped',
    `The commands make sense only without ${edges}${isInReset ? ' during reset' : ''}. ${contrast(taken, meant)}`,
    `${cure} A pulse on chip select starts a new byte.`,
  );
}
