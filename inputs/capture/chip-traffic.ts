// The bytes of a capture whose chip is not known.
import { Board } from '../../sim/board/board.js';
import type { Chip } from '../../sim/contract.js';
import { InputError } from '../../sim/text/input-error.js';
import { senseFor } from '../identify/sense.js';
import { type ChipTraffic, trafficOfBoard } from '../identify/traffic.js';
import type { Capture } from './capture.js';
import { mapFlags } from './mapping/describe.js';
import { type MapRequest, mapPins } from './mapping/map-pins.js';
import type { PinMap } from './mapping/pin-map.js';
import { Replay } from './replay/replay.js';
import { surveyCapture } from './survey.js';

/** Enough for a set-up and a few frames on a serial bus. */
const INSTANTS_READ = 200_000;
const FEWEST_COMMANDS = 4;

function startOf(capture: Capture): Capture {
  return {
    ...capture,
    play(sink) {
      let instants = 0;
      return capture.play({
        get done() {
          return sink.done || instants >= INSTANTS_READ;
        },
        change: (...change) => sink.change(...change),
        instant(timePs) {
          instants++;
          sink.instant(timePs);
        },
      });
    },
  };
}

/** Finds each chip's pins. Chips whose pins are only guessed are left out, unless that is true of all. */
function mapEach(capture: Capture, chips: readonly Chip[], request: MapRequest): { chip: Chip; map: PinMap }[] {
  const refusals: InputError[] = [];
  const maps = chips.flatMap((chip) => {
    try {
      return [{ chip, map: mapPins(capture, chip.description, request) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (maps.length === 0) throw refusals[0];
  const settled = maps.filter(({ map }) => !map.doubt && !map.foreign);
  return settled.length > 0 ? settled : maps;
}

/** What one chip makes of the capture, how many bytes that is, and how much sense they make to it. */
function hear(capture: Capture, chip: Chip, map: PinMap): { traffic: ChipTraffic; bytes: number; odds: number } {
  const board = new Board(chip, { bus: map.bus.name });
  const replay = new Replay(board, capture, map);
  replay.play();
  const { miswiring, coarseness } = replay;
  const notes = [
    map.doubt && `The signals' names do not settle the pins, so these are a guess: ${mapFlags(map)}`,
    coarseness?.message,
    miswiring?.finding.message,
    miswiring?.meant && 'The ranking is of the bytes as they were meant.',
  ].filter((note) => note !== undefined);
  const taken = trafficOfBoard(board);
  const found = miswiring ? (miswiring.meant ?? []) : taken.runs;
  // Guessed pins get some bytes out of any capture, even one with no display in it.
  const isChance = map.doubt !== undefined && new Set(found.flatMap(({ commands }) => commands)).size < FEWEST_COMMANDS;
  const runs = isChance ? [] : found;
  // A chip that is slow to leave its reset loses the bytes that say most. A module is busy after every access.
  const missedSetUp = !chip.description.module && board.findings.all.some(({ rule }) => rule === 'busy');
  return {
    traffic: { ...taken, bus: miswiring?.bus ?? taken.bus, runs, notes },
    bytes: runs.reduce((sum, { commands, data }) => sum + commands.length + data, 0),
    odds: missedSetUp ? Number.MIN_SAFE_INTEGER : senseFor(chip.instructions)(runs).odds,
  };
}

/** Plays the start of the capture into each of `listeners`, and gives the traffic of the chip that makes most sense of it. */
export function trafficOfCapture(whole: Capture, listeners: readonly Chip[], request: MapRequest = {}): ChipTraffic {
  const capture = startOf(whole);
  const maps = mapEach(capture, listeners, { ...request, survey: surveyCapture(capture) });
  const heard = maps.map(({ chip, map }) => hear(capture, chip, map));
  // A chip that was hardly ever selected finds nothing wrong either. One chip of a module gets a half or a third.
  const enough = Math.max(...heard.map(({ bytes }) => bytes)) / 4;
  return heard.filter(({ bytes }) => bytes >= enough).sort((a, b) => b.odds - a.odds || b.bytes - a.bytes)[0].traffic;
}
