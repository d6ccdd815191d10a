/** The rules that the simulator raises itself, so that no spec lists them. */
export const SIMULATOR_RULES = [
  'bus-contention',
  'expect',
  'mixed-radix',
  'no-acknowledge',
  'picture-not-checked',
  'read-conflict',
  'read-mismatch',
  'read-too-early',
  'reads-not-listed',
  'rs-inside-byte',
  'timing',
  'undersampled',
] as const;
