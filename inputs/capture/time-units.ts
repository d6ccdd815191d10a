// Times are counted in picoseconds.
export const NANOSECOND = 1e3;
export const MILLISECOND = 1e9;
export const SECOND = 1e12;

/** A second with each prefix, in picoseconds. Micro has three spellings: the letter u, the micro sign and the Greek mu. */
export const PREFIXED_SECONDS: Readonly<Record<string, number>> = {
  '': SECOND,
  m: MILLISECOND,
  u: 1e6,
  µ: 1e6,
  μ: 1e6,
  n: NANOSECOND,
  p: 1,
  f: 1e-3,
};
