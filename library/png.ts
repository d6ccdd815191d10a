import { refuse } from '../sim/arguments.js';
import type { Glass } from '../sim/glass/glass.js';
import { glassToPng as encode } from '../sim/glass/png.js';

/**
 * The picture that `stnsim run --png` writes.
 * @throws InputError for anything but what `Simulation.glass` gives.
 */
export function glassToPng(glass: Glass): Uint8Array {
  const { width = 0, height = 0, shades, undefinedRam }: Partial<Glass> = glass ?? {};
  const hasSize = [width, height].every((size) => Number.isInteger(size) && size > 0);
  if (!hasSize || shades?.length !== width * height || undefinedRam?.length !== width * height)
    refuse('the glass', 'what lcd.glass() gives', glass);
  return encode(glass);
}
