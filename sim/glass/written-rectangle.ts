const NONE = { width: 0, height: 0 };

/** `3..7` for a row with one run of written pixels, `gaps` for one with several, and nothing for one with none. */
function runOf(undefinedRow: Uint8Array): string {
  const [first, last] = [undefinedRow.indexOf(0), undefinedRow.lastIndexOf(0)];
  if (first < 0) return '';
  return undefinedRow.subarray(first, last).includes(1) ? 'gaps' : `${first}..${last}`;
}

/**
 * The size of what is written on these rows, if that is one full rectangle, and otherwise 0 by 0. The rows may wrap round
 * from the last to the first, as a start line makes them do.
 */
export function writtenRectangle(
  undefinedRam: Uint8Array,
  segCount: number,
  coms: readonly number[],
): { width: number; height: number } {
  const runs = coms.map((com) => runOf(undefinedRam.subarray(com * segCount, (com + 1) * segCount)));
  const written = runs.filter(Boolean);
  const tops = runs.filter((run, y) => run && !runs.at(y - 1));
  if (written.length === 0 || tops.length > 1 || written.some((run) => run === 'gaps' || run !== written[0]))
    return NONE;
  const [first, last] = written[0].split('..').map(Number);
  return { width: last - first + 1, height: written.length };
}
