export const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/**
 * Makes rows of bits in which any two columns show all four pairs of values. The first row is all zeros. Each column
 * has its ones in a different set of just over half of the remaining rows, so any two of those sets overlap, and
 * neither contains the other.
 */
export function coveringArray(columns: number): number[][] {
  for (let rows = 4; ; rows++) {
    const ones = (set: number): number => set.toString(2).replaceAll('0', '').length;
    const sets = upTo(2 ** (rows - 1)).filter((set) => ones(set) === Math.ceil(rows / 2));
    if (sets.length >= columns) return upTo(rows).map((row) => upTo(columns).map((at) => ((2 * sets[at]) >> row) & 1));
  }
}
