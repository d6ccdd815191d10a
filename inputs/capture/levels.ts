export const HIGH = 1;
export const UNKNOWN = 2;
const FLOATING = 4;
export const NOT_A_LEVEL = 8;

/** What each character means as a bit, in Verilog's four states and VHDL's nine. */
export const LEVELS = new Uint8Array(256).fill(NOT_A_LEVEL);
for (const [characters, level] of [
  ['0lL', 0],
  ['1hH', HIGH],
  ['xXuUwW-', UNKNOWN],
  ['zZ', UNKNOWN | FLOATING],
] as const) {
  for (const character of characters) LEVELS[character.charCodeAt(0)] = level;
}
