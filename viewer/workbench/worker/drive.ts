import type { Board } from '../../../sim/board/board.js';
import { withGlasses } from '../../../sim/glass/sight.js';
import { controlOf, scratchHost } from '../../../sim/host/trials.js';
import { wordDrive } from '../../../sim/verdict/drive-words.js';
import { contrastLadder, contrastSettings } from '../../../sim/verdict/ladder.js';
import type { Outcome } from '../../../sim/verdict/outcome.js';
import { VOLTAGES } from '../../../sim/verdict/outcome.js';
import type { ContrastChoices, DriveView } from '../messages.js';

interface EndedRun {
  readonly board: Board;
  readonly outcome: Outcome;
  conclude(board: Board): Outcome;
}

export function driveOf(board: Board, { glass, pictures }: Outcome): DriveView {
  const { width, height, shades, undefinedRam } = glass;
  const { scan, indicators } = wordDrive(board, pictures[0]);
  return {
    glass: { width, height, shades, undefinedRam },
    voltages: VOLTAGES.map((name) => [name, board.primary.core.value(name)]),
    facts: [...scan, ...indicators],
  };
}

export function contrastOf({ board, outcome: { pictures } }: EndedRun): ContrastChoices {
  const [{ lines, driven }] = pictures;
  const settings = driven ? contrastSettings(board, lines) : [];
  return {
    settings: settings.some(({ v0 }) => v0 !== settings[0].v0) ? settings : [],
    ladder: driven ? contrastLadder(board, lines) : [],
    isGlassKnown: board.primary.settings.glass.v0 > 0,
  };
}

/** The drive as it would be if the input ended with these commands. The board is put back as it was. */
export function tryContrast({ board, outcome, conclude }: EndedRun, bytes: readonly number[]): DriveView {
  const before = controlOf(board);
  const host = scratchHost(board);
  host.command(...bytes);
  const changes = Object.entries(controlOf(host.board)).filter(([name, value]) => value !== before[name]);
  const saved = board.devices.map(({ core }) => changes.map(([name]) => [name, core.registers[name]]));
  // Left to itself, a glass of unknown voltage would suit every setting, and the picture would never change.
  const glasses = board.devices.map(({ settings, index }) => ({
    ...settings.glass,
    ...outcome.panes[index].response.madeFor,
  }));
  for (const { core } of board.devices) core.load(Object.fromEntries(changes));
  try {
    return driveOf(
      board,
      withGlasses(board, glasses, () => conclude(board)),
    );
  } finally {
    for (const { core, index } of board.devices) core.load(Object.fromEntries(saved[index]));
  }
}
