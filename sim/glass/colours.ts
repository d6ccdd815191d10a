import type { Glass } from './glass.js';

export type Colour = readonly [red: number, green: number, blue: number];

const CLEAR: Colour = [203, 214, 184];
const BLACK: Colour = [24, 34, 38];
const UNDEFINED: readonly Colour[] = [
  [214, 190, 178],
  [194, 164, 156],
];

/** A pixel's colour. RAM that was never written is a reddish chequer, since it is noise on a real glass. */
export function colourAt({ width, shades, undefinedRam }: Glass, x: number, y: number): Colour {
  if (undefinedRam[y * width + x]) return UNDEFINED[(x + y) & 1];
  const mix = (channel: number): number =>
    Math.round(CLEAR[channel] + (BLACK[channel] - CLEAR[channel]) * shades[y * width + x]);
  return [mix(0), mix(1), mix(2)];
}
