import { encode } from 'fast-png';
import { colourAt } from './colours.js';
import type { Glass } from './glass.js';

/** Each pixel of the glass is a square this many wide in the image. */
const SCALE = 4;

export function glassToPng(glass: Glass): Uint8Array {
  const [width, height] = [glass.width * SCALE, glass.height * SCALE];
  const data = new Uint8Array(width * height * 3);
  for (let y = 0; y < height; y += SCALE) {
    for (let x = 0; x < width; x++) data.set(colourAt(glass, Math.floor(x / SCALE), y / SCALE), (y * width + x) * 3);
    for (let copy = 1; copy < SCALE; copy++)
      data.copyWithin((y + copy) * width * 3, y * width * 3, (y + 1) * width * 3);
  }
  return encode({ width, height, data, channels: 3, depth: 8 });
}
