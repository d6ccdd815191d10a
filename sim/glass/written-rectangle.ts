const NONE = { width: 0, height: 0 };

/**
 * The size of what is written on these rows, if that is one full rectangle, and otherwise 0 by 0. The rows may wrap round
 * from the last to the first, as a start line makes them do.
 */
export function writtenRectangle(
  undefinedRam: Uint8Array,
  segCount: number,
  coms: readonly number[],
): { width: number; height: number } {
  const rows = coms.map((com) => undefinedRam.subarray(com * segCount, (com + 1) * segCount).join(''));
  const written = rows.filter((row) => row.includes('0'));
  const run = /^1*(0+)1*$/.exec(written[0] ?? '')?.[1];
  const tops = rows.filter((row, y) => row.includes('0') && !rows.at(y - 1)?.includes('0'));
  if (!run || tops.length > 1 || written.some((row) => row !== written[0])) return NONE;
  return { width: run.length, height: written.length };
}
