// What the glass of any display must do: each bit of RAM that is shown moves one pixel, and each pixel has its own bits.
import type { Board } from '../../sim/board/board.js';
import type { ChipDescription } from '../../sim/contract.js';
import { type Exposure, Integrator } from '../../sim/glass/integrator.js';
import { comName } from '../../sim/trace/drivers.js';
import { playScenario } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { cellName } from './differences.js';
import { lightUp } from './lighting.js';
import { type Check, type PropertyResult, replayable, skip } from './property.js';

export const ONE_PIXEL = 'cell-moves-one-pixel';
/** Each bit that seems to move two pixels costs a picture of its own. */
const MOST_SUSPECTS = 8;
const MOST_OPEN_DIGITS = 3;

/** Takes a picture of the glass with only some RAM bits set: those whose number, 8 x address + bit, passes the test. */
type Camera = (isSet: (bit: number) => boolean) => Exposure;

function cameraOn({ primary, scan }: Board, steps: number): Camera {
  const { core, description } = primary;
  core.written.fill(1);
  return (isSet) => {
    core.ram.fill(0);
    for (let bit = 0; bit < core.ram.length * 8; bit++) if (isSet(bit)) core.ram[bit >> 3] |= 1 << (bit & 7);
    core.loadLatch();
    const integrator = new Integrator(description, core, core);
    for (let step = 0; step < steps; step++) {
      integrator.sample();
      scan.step();
    }
    return integrator.finish();
  };
}

/** Every number that has the binary digits in `set`, and either value in each of the digits in `open`. */
function numbersLike(set: number, open: number): number[] {
  const lowest = open & -open;
  return open === 0 ? [set] : [set, set | lowest].flatMap((number) => numbersLike(number, open ^ lowest));
}

/**
 * Finds which RAM bit controls each pixel. The bits are numbered, and two pictures are taken for each binary digit of
 * that number: one with the bits that have the digit set, and one with the others. The pictures in which a pixel
 * changes then spell out the number of its bit. If a pixel changes in both pictures, several bits control it, and that
 * digit is left open.
 */
function faultOfGlass(description: ChipDescription, photograph: Camera, frames: number): string | undefined {
  const { segCount, comCount, iconCom, ramPages, ramColumns, segDataValues } = description;
  const clear = photograph(() => false);
  const isScanned = (com: number): boolean => clear.selectedSteps[com] > 0;
  const rows = clear.selectedSteps.filter((steps) => steps > 0).length;
  const lines = Math.round(clear.lines / frames);
  // The frame may include an icon line even though COMS is never selected.
  const spare = Number(iconCom >= 0 && !isScanned(iconCom));
  if (rows + spare < Math.min(lines, comCount))
    return `A frame has ${lines} lines, but they select only ${rows} of the ${comCount} COM pins`;

  const movedBy = (isSet: (bit: number) => boolean): number[] => {
    const moved: number[] = [];
    const { share } = photograph(isSet);
    for (let pixel = 0; pixel < share.length; pixel++) if (share[pixel] !== clear.share[pixel]) moved.push(pixel);
    return moved;
  };
  const bits = ramPages * ramColumns * 8;
  const digits = Math.ceil(Math.log2(bits));
  const [zeros, ones] = [0, 1].map((value) => {
    const seen = new Int32Array(clear.share.length);
    for (let digit = 0; digit < digits; digit++)
      for (const pixel of movedBy((bit) => ((bit >> digit) & 1) === value)) seen[pixel] |= 1 << digit;
    return seen;
  });

  const pixelName = (pixel: number): string =>
    `${comName(Math.floor(pixel / segCount), iconCom)}/SEG${pixel % segCount}`;
  const isGray = segDataValues > 2 || bits >= 2 * segCount * comCount;
  const claimed = new Set<number>();
  const suspects = new Set<number>();
  for (let pixel = 0; pixel < ones.length; pixel++) {
    const com = Math.floor(pixel / segCount);
    const open = ~(ones[pixel] ^ zeros[pixel]) & (2 ** digits - 1);
    if ((ones[pixel] | zeros[pixel]) === 0) {
      if (isScanned(com) && com !== iconCom)
        return `The pixel ${pixelName(pixel)} is scanned, but no bit of RAM moves it`;
    } else if (open !== 0 && !isGray) return `The pixel ${pixelName(pixel)} follows more than one bit of RAM`;
    else if (open.toString(2).replaceAll('0', '').length <= MOST_OPEN_DIGITS)
      for (const bit of numbersLike(ones[pixel] & ~open, open)) (claimed.has(bit) ? suspects : claimed).add(bit);
  }
  for (const suspect of [...suspects].slice(0, MOST_SUSPECTS)) {
    const moved = movedBy((bit) => bit === suspect);
    if (moved.length > 1)
      return `Bit ${suspect & 7} of ${cellName(description, suspect >> 3)} moves ${moved.length} pixels, such as ${pixelName(moved[0])} and ${pixelName(moved[1])}`;
  }
}

/** Judges the glass of the first chip, as the scenario leaves it set up. */
export function movesOnePixel({ chip }: Subject): Check {
  return (scenario) => {
    const board = playScenario(chip, scenario);
    const cycle = board.scan.period > 0 ? board.scan.findCycle().cycle : undefined;
    const fault = cycle
      ? faultOfGlass(chip.description, cameraOn(board, cycle.steps), cycle.frames)
      : 'The scan never repeats, so there is no picture. FR must rise in every frame, or every other one';
    return fault ? { scenario, message: `${fault}.`, reads: ['COM', 'SEG'] } : undefined;
  };
}

export function* checkPixels(subject: Subject): Generator<PropertyResult> {
  const lit = lightUp(subject);
  yield lit
    ? replayable(ONE_PIXEL, 1, movesOnePixel(subject)(lit))
    : skip(
        ONE_PIXEL,
        "No commands were found that make the SEG pins follow the RAM. Put them in the corner 'light-up' under 'stimulus'.",
      );
}
