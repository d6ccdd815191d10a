const UNITS: readonly (readonly [string, number])[] = [
  ['s', 1e12],
  ['ms', 1e9],
  ['µs', 1e6],
  ['ns', 1e3],
];

/** A time with enough places to tell it from one `resolution` away, in the unit that suits `scale`. */
export function timeText(time: number, resolution: number, scale = time): string {
  const [unit, size] = UNITS.find(([, each]) => Math.abs(scale) >= each) ?? UNITS[3];
  return `${(time / size).toFixed(Math.max(0, Math.ceil(Math.log10(size / resolution) - 1e-9)))} ${unit}`;
}

/** To the picosecond, without trailing zeros. */
export function exactTime(time: number): string {
  return timeText(time, 1).replace(/\.?0+ /, ' ');
}
